using IconBlazor.Catalog;
using Microsoft.AspNetCore.Components.Rendering;

namespace IconBlazor.Rendering;

/// <summary>Writes one icon's render tree. The outer element is the same for every delivery; only its content differs.</summary>
internal readonly struct IconRenderer(IconEntry? icon, string? idPrefix, CatalogSnapshot catalog, IconLog log)
{
    private static readonly string[] Loadings = ["Eager", "Lazy"];

    public IconLog Log => log;

    public bool IsEmpty => icon is null;

    /// <summary>Whether to ask for the icon's font at once.</summary>
    public bool Preloads { get; init; }

    public void Render(RenderTreeBuilder builder, IconOptions? options)
    {
        if (icon is null)
        {
            return;
        }

        if (options is null)
        {
            var markup = icon.DefaultMarkup(idPrefix);
            builder.AddMarkupContent(0, Preloads ? markup.Insert(markup.Length - "</span>".Length, FontLink(icon)) : markup);
            return;
        }

        if (icon.StyleSheet is not null)
        {
            builder.OpenElement(1, "span");
            builder.AddAttribute(2, "class", IconMarkup.FontWrapperClass);
        }

        RenderSvg(builder, icon, options);
        if (icon.StyleSheet is not null)
        {
            if (Preloads)
            {
                builder.AddMarkupContent(19, FontLink(icon));
            }

            builder.CloseElement();
        }
    }

    private static string FontLink(IconEntry icon) => $"<link rel=\"preload\" as=\"font\" href=\"{System.Net.WebUtility.HtmlEncode(icon.Url)}\" crossorigin>";

    private static void AddText(RenderTreeBuilder builder, string element, string? text)
    {
        if (!string.IsNullOrEmpty(text))
        {
            builder.OpenElement(16, element);
            builder.AddContent(17, text);
            builder.CloseElement();
        }
    }

    private void RenderSvg(RenderTreeBuilder builder, IconEntry icon, IconOptions options)
    {
        var size = IconSize.Of(icon, options.Width, options.Height ?? options.Size ?? (options.Width is null ? catalog.Defaults?.Size : null), log);
        var style = new IconStyle(icon, options, catalog.Defaults, size, log);
        var isLazy = log.Choose("Loading", options.Loading, Loadings) == "Lazy" && catalog.HasLoader && icon.Url is not null;
        var title = string.IsNullOrWhiteSpace(options.Title) ? null : options.Title;
        var isNamed = !options.IsDecoration && (title ?? options.Attributes.Find("aria-label") ?? options.Attributes.Find("aria-labelledby")) is not null;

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
        builder.AddMarkupContent(18, icon.Body(idPrefix, isLazy));
        builder.CloseElement();
    }
}
