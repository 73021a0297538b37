using IconBlazor.Catalog;
using IconBlazor.Shared;
using Microsoft.AspNetCore.Components.Rendering;

namespace IconBlazor.Rendering;

/// <summary>Writes one icon's render tree. A new name changes attributes and content, and never an element: a click on a replaced element is lost.</summary>
internal readonly struct IconRenderer(IconEntry? icon, string? idPrefix, CatalogSnapshot catalog, IServiceProvider? services)
{
    // Each opacity is zero, since a chart's CSS may set any one of them for all of its rectangles.
    private static readonly KeyValuePair<string, object>[] CoverAttributes =
    [
        new("width", "100%"),
        new("height", "100%"),
        new("fill", "#000"),
        new("stroke", "none"),
        new("opacity", "0"),
        new("fill-opacity", "0"),
    ];

    public IconLog Log => new(services);

    public bool IsEmpty => icon is null;

    /// <summary>Whether the component's first icon was of a font set.</summary>
    public bool IsWrapped { get; init; }

    /// <summary>Whether the component has drawn another icon before.</summary>
    public bool HasChanged { get; init; }

    public void Render(RenderTreeBuilder builder, IconOptions options)
    {
        if (icon is null)
        {
            return;
        }

        var isLazy =
            Log.Choose("Loading", options.Loading, IconValues.Loadings) == "Lazy" && catalog.LoaderUrl is not null && icon.Url is not null;
        var element = new IconElement(icon, options, catalog.Defaults, Log) { IsLazy = isLazy, HasChanged = HasChanged };
        if (IsWrapped)
        {
            builder.OpenElement(0, IconElement.Wrapper);
            builder.AddAttribute(1, "class", IconElement.WrapperClass);
            RenderSvg(builder, element, options);
            AddMarkup(builder, 30, isLazy ? null : FontPreloads.TakeLink(services, icon));
            builder.CloseElement();
        }
        else
        {
            RenderSvg(builder, element, options);
        }

        AddMarkup(builder, 31, isLazy || icon.NeedsLoader ? ViewScope.LoaderTag(catalog.LoaderUrl) : null);
    }

    private static void AddMarkup(RenderTreeBuilder builder, int sequence, string? markup)
    {
        if (markup is not null)
        {
            builder.AddMarkupContent(sequence, markup);
        }
    }

    private static void AddText(RenderTreeBuilder builder, int sequence, string element, string? text)
    {
        if (!string.IsNullOrEmpty(text))
        {
            builder.OpenElement(sequence, element);
            builder.AddContent(0, text);
            builder.CloseElement();
        }
    }

    private static void AddCover(RenderTreeBuilder builder, string[]? origin)
    {
        if (origin is not null)
        {
            builder.OpenElement(26, "rect");
            builder.AddAttribute(27, "x", origin[0]);
            builder.AddAttribute(28, "y", origin[1]);
            builder.AddMultipleAttributes(29, CoverAttributes);
            builder.CloseElement();
        }
    }

    private static bool IsOther(KeyValuePair<string, object> attribute) =>
        !attribute.Key.Equals("class", StringComparison.OrdinalIgnoreCase)
        && !attribute.Key.Equals("style", StringComparison.OrdinalIgnoreCase);

    private void RenderSvg(RenderTreeBuilder builder, in IconElement element, IconOptions options)
    {
        builder.OpenElement(2, "svg");
        element.WriteAttributes(builder, static (builder, sequence, name, value) => builder.AddAttribute(2 + sequence, name, value));

        // This makes Blazor search the element for repeated attributes, which takes as long as all the rest.
        if (Array.Exists(options.Attributes.Items, IsOther))
        {
            builder.AddMultipleAttributes(22, options.Attributes.Items.Where(IsOther));
        }

        AddText(builder, 23, "title", element.Title);
        AddText(builder, 24, "desc", options.Description);
        builder.AddMarkupContent(25, element.Content(idPrefix));
        AddCover(builder, element.CoverOrigin);
        builder.CloseElement();
    }
}
