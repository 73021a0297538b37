using IconBlazor.Catalog;
using IconBlazor.Rendering;
using IconBlazor.Shared;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace IconBlazor;

/// <summary>Links IconBlazor's style sheets. An app needs this tag in its head if it uses font mode, icon classes or CSS variables.</summary>
public sealed class IconHead : ComponentBase
{
    private const string LibraryStyles = "_content/IconBlazor/IconBlazor.bundle.scp.css";

    private string? _fontLinks;

    /// <summary>Namespaces whose files are to be fetched at once, separated by commas. A lone <c>:</c> is the root namespace.</summary>
    [Parameter]
    public string? Preload { get; set; }

    [Inject]
    private IServiceProvider? Services { get; set; }

    /// <inheritdoc />
    protected override void OnInitialized()
    {
        IconLog.Remember(Services);
        _fontLinks = FontPreloads.StartPage(Services);
    }

    /// <inheritdoc />
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        var catalog = CatalogSnapshot.Current;
#if NET9_0_OR_GREATER
        var libraryStyles = Assets[LibraryStyles];
#else
        var libraryStyles = LibraryStyles;
#endif
        foreach (var url in catalog.StyleSheets.Prepend(libraryStyles))
        {
            builder.OpenElement(0, "link");
            builder.AddAttribute(1, "rel", "stylesheet");
            builder.AddAttribute(2, "href", ViewScope.Locate(url));
            builder.CloseElement();
        }

        builder.AddMarkupContent(3, _fontLinks + ViewScope.LoaderTag(catalog.LoaderUrl));
        var namespaces = IconName.ListNamespaces(Preload);
        if (namespaces.Length == 0)
        {
            return;
        }

        foreach (
            var icon in catalog
                .Icons.Where(icon => icon.Url is not null && namespaces.Contains(icon.Namespace))
                .DistinctBy(icon => icon.Url)
        )
        {
            // A preload is only used if it is made just as the real request will be. None matches that of <use>, so a sprite goes by the cache.
            var kind =
                icon.Delivery == IconDelivery.Font ? "font"
                : icon.NeedsLoader ? "fetch"
                : "image";
            builder.OpenElement(4, "link");
            builder.AddAttribute(5, "rel", icon.Delivery == IconDelivery.Sprite && !icon.NeedsLoader ? "prefetch" : "preload");
            builder.AddAttribute(6, "as", kind);
            builder.AddAttribute(7, "href", ViewScope.Locate(icon.Url!));
            builder.AddAttribute(8, "crossorigin", kind != "image");
            builder.CloseElement();
        }
    }
}
