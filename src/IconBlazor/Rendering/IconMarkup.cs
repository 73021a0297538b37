using IconBlazor.Catalog;

namespace IconBlazor.Rendering;

/// <summary>An icon as one string. Nothing in it needs encoding: sizes have been checked, and the rest is the compiler's.</summary>
internal static class IconMarkup
{
    public const string FontWrapperClass = "ib-glyphs";

    public static string Standalone(IconEntry icon, IconSize size, string? idPrefix)
    {
        var svg = "<svg class=\"ib\"" + Attribute("width", size.Width) + Attribute("height", size.Height) + Attribute("style", size.Style)
            + Attribute("viewBox", size.NeedsViewBox(icon) ? icon.ViewBox : null) + Rest(icon, idPrefix);
        return icon.StyleSheet is null ? svg : $"<span class=\"{FontWrapperClass}\">{svg}</span>";
    }

    /// <summary>With no size, an <c>svg</c> inside another fills it.</summary>
    public static string ForSlot(IconEntry icon, string? idPrefix) => "<svg" + Attribute("viewBox", icon.ViewBox) + Rest(icon, idPrefix);

    private static string Rest(IconEntry icon, string? idPrefix) =>
        Attribute("fill", icon.Fill) + Attribute("stroke", icon.Stroke) + " aria-hidden=\"true\">" + icon.Body(idPrefix) + "</svg>";

    private static string? Attribute(string name, string? value) => value is null ? null : $" {name}=\"{value}\"";
}
