using System.Reflection;
using IconBlazor.Catalog;

namespace IconBlazor.Rendering;

/// <summary>An icon as one string. Nothing in it needs encoding: sizes have been checked, and the rest is the compiler's.</summary>
internal static class IconMarkup
{
    public const string FontWrapperClass = "ib-glyphs";

    /// <summary>An <c>svg</c> element for a page.</summary>
    public static string Element(Assembly caller, string? name, string? size)
    {
        var catalog = CatalogSnapshot.Current;
        if (catalog.Resolve(new(name, default) { Caller = caller }) is not { } icon)
        {
            return "";
        }

        var idPrefix = icon.HasIds ? IconEntry.NewIdPrefix() : null;
        var markup = size is null ? ForSlot(icon, idPrefix) : Standalone(icon, IconSize.Of(icon, null, size, default), idPrefix);
        return icon.NeedsLoader ? markup + ViewScope.LoaderTag(catalog.LoaderUrl) : markup;
    }

    /// <summary>An SVG file. If no assembly carries the icon's markup, it shows the question mark.</summary>
    public static string Document(Assembly caller, string? name) =>
        CatalogSnapshot.Current.Resolve(new(name, default) { Caller = caller, IsInline = true }) is not { } icon
            ? ""
            : icon.Document ?? ForSlot(IconEntry.Unknown, null).Insert("<svg".Length, " xmlns=\"http://www.w3.org/2000/svg\"");

    public static string Standalone(IconEntry icon, IconSize size, string? idPrefix)
    {
        var svg =
            "<svg class=\"ib\""
            + Attribute("width", size.Width)
            + Attribute("height", size.Height)
            + Attribute("style", size.Style)
            + Attribute("viewBox", size.NeedsViewBox(icon) ? icon.ViewBox : null)
            + Rest(icon, idPrefix);
        return icon.StyleSheet is null ? svg : $"<span class=\"{FontWrapperClass}\">{svg}</span>";
    }

    /// <summary>With no size, an <c>svg</c> inside another fills it.</summary>
    private static string ForSlot(IconEntry icon, string? idPrefix) => "<svg" + Attribute("viewBox", icon.ViewBox) + Rest(icon, idPrefix);

    private static string Rest(IconEntry icon, string? idPrefix) =>
        Attribute("fill", icon.Fill) + Attribute("stroke", icon.Stroke) + " aria-hidden=\"true\">" + icon.Body(idPrefix) + "</svg>";

    private static string? Attribute(string name, string? value) => value is null ? null : $" {name}=\"{value}\"";
}
