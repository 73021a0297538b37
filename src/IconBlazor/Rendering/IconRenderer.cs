using IconBlazor.Catalog;
using Microsoft.AspNetCore.Components.Rendering;

namespace IconBlazor.Rendering;

/// <summary>Writes one icon's render tree. The outer element is the same for every delivery; only its content differs.</summary>
internal readonly struct IconRenderer(IconEntry? icon, string? idPrefix, CatalogSnapshot catalog, IServiceProvider? services)
{
    private static readonly string[] Loadings = ["Eager", "Lazy"];

    public IconLog Log => new(services);

    public bool IsEmpty => icon is null;

    public void Render(RenderTreeBuilder builder, IconOptions? options)
    {
        if (icon is null)
        {
            return;
        }

        var isLazy = Log.Choose("Loading", options?.Loading, Loadings) == "Lazy" && catalog.LoaderUrl is not null && icon.Url is not null;
        var fontLink = isLazy ? null : FontPreloads.TakeLink(services, icon);
        if (options is null)
        {
            var markup = icon.DefaultMarkup(idPrefix);
            builder.AddMarkupContent(0, fontLink is null ? markup : markup.Insert(markup.Length - "</span>".Length, fontLink));
        }
        else if (icon.StyleSheet is null)
        {
            RenderSvg(builder, icon, options, isLazy);
        }
        else
        {
            builder.OpenElement(1, "span");
            builder.AddAttribute(2, "class", IconMarkup.FontWrapperClass);
            RenderSvg(builder, icon, options, isLazy);
            AddMarkup(builder, 19, fontLink);
            builder.CloseElement();
        }

        AddMarkup(builder, 20, isLazy || icon.NeedsLoader ? ViewScope.LoaderTag(catalog.LoaderUrl) : null);
    }

    // A view gives an empty string for a null value.
    private static string? OrNull(string? text) => string.IsNullOrWhiteSpace(text) ? null : text;

    private static void AddMarkup(RenderTreeBuilder builder, int sequence, string? markup)
    {
        if (markup is not null)
        {
            builder.AddMarkupContent(sequence, markup);
        }
    }

    private static void AddText(RenderTreeBuilder builder, string element, string? text)
    {
        if (!string.IsNullOrEmpty(text))
        {
            builder.OpenElement(16, element);
            builder.AddContent(17, text);
            builder.CloseElement();
        }
    }

    private void RenderSvg(RenderTreeBuilder builder, IconEntry icon, IconOptions options, bool isLazy)
    {
        var (width, title) = (OrNull(options.Width), OrNull(options.Title));
        var height = OrNull(options.Height) ?? OrNull(options.Size) ?? (width is null ? catalog.Defaults?.Size : null);
        var size = IconSize.Of(icon, width, height, Log);
        var style = new IconStyle(icon, options, catalog.Defaults, size, Log);
        var isNamed =
            !options.IsDecoration
            && (title ?? options.Attributes.Find("aria-label") ?? options.Attributes.Find("aria-labelledby")) is not null;

        builder.OpenElement(3, "svg");

        // A new element starts a new clock.
        builder.SetKey(icon.IsAnimated ? icon : null);
        builder.AddAttribute(4, "width", size.Width);
        builder.AddAttribute(5, "height", size.Height);
        builder.AddAttribute(6, "viewBox", size.NeedsViewBox(icon) ? icon.ViewBox : null);
        builder.AddAttribute(7, "color", style.Color);
        builder.AddAttribute(8, "fill", icon.Fill);
        builder.AddAttribute(9, "stroke", icon.Stroke);
        builder.AddAttribute(10, isNamed ? "role" : "aria-hidden", isNamed ? "img" : "true");
        builder.AddAttribute(11, "aria-label", isNamed ? title : null);
        builder.AddAttribute(12, "data-ib-lazy", isLazy);

        // This makes Blazor search the element for repeated attributes, which takes as long as all the rest.
        if (Array.Exists(options.Attributes.Items, attribute => attribute.Key is not ("class" or "style")))
        {
            builder.AddMultipleAttributes(13, options.Attributes.Items);
        }

        builder.AddAttribute(14, "class", options.Attributes.Append("class", style.Class, ' '));
        builder.AddAttribute(15, "style", options.Attributes.Append("style", style.Declarations, ';'));
        AddText(builder, "title", title);
        AddText(builder, "desc", options.Description);
        builder.AddMarkupContent(18, icon.Body(idPrefix, isLazy, style));
        builder.CloseElement();
    }
}
