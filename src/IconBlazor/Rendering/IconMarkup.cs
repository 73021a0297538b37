using System.Net;
using System.Reflection;
using System.Text;
using IconBlazor.Catalog;

namespace IconBlazor.Rendering;

/// <summary>An icon as one string.</summary>
internal static class IconMarkup
{
    /// <summary>An <c>svg</c> element for a page.</summary>
    public static string Element(Assembly caller, string? name, string? size)
    {
        var catalog = CatalogSnapshot.Current;
        if (catalog.Resolve(new(name, default) { Caller = caller }) is not { } icon)
        {
            return "";
        }

        var markup = Write(icon, size, catalog.Defaults);
        return icon.NeedsLoader ? markup + ViewScope.LoaderTag(catalog.LoaderUrl) : markup;
    }

    /// <summary>An SVG file. If no assembly carries the icon's markup, it shows the question mark.</summary>
    public static string Document(Assembly caller, string? name) =>
        CatalogSnapshot.Current.Resolve(new(name, default) { Caller = caller, IsInline = true }) is not { } icon
            ? ""
            : icon.Document ?? Write(IconEntry.Unknown, null, null).Insert("<svg".Length, " xmlns=\"http://www.w3.org/2000/svg\"");

    private static string Write(IconEntry icon, string? size, IconDefaults? defaults)
    {
        var element = new IconElement(icon, IconOptions.None with { Size = size, FillsSlot = size is null }, defaults, default)
        {
            IsMarkup = true,
        };
        var svg = new StringBuilder("<svg");
        element.WriteAttributes(svg, static (svg, _, name, value) => svg.Append(" " + name + "=\"" + WebUtility.HtmlEncode(value) + "\""));
        svg.Append('>').Append(element.Content(icon.HasIds ? IconEntry.NewIdPrefix() : null)).Append("</svg>");
        return icon.StyleSheet is null || size is null
            ? svg.ToString()
            : $"<{IconElement.Wrapper} class=\"{IconElement.WrapperClass}\">{svg}</{IconElement.Wrapper}>";
    }
}
