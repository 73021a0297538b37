using System.Globalization;
using System.Text;
using IconBlazor.Compiler.Cleaning;
using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Fonts;
using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Bundling;

/// <summary>The CSS that draws an icon before an element, as icon fonts do.</summary>
internal static class ClassRules
{
    private const string Plain = "letter-spacing:0;text-transform:none;-webkit-font-smoothing:antialiased";

    // Print and forced colours remove backgrounds. A browser that lacks the last value takes the one before it.
    private const string KeepBackground =
        "-webkit-print-color-adjust:exact;print-color-adjust:exact;forced-color-adjust:none;forced-color-adjust:preserve-parent-color";

    public static string Class(string name) =>
        "." + (char.IsAsciiDigit(name[0]) ? $"\\3{name[0]} " + FontFace.Escape(name[1..]) : FontFace.Escape(name));

    /// <param name="font">The font.</param>
    /// <param name="family">The name of its face.</param>
    /// <param name="uses">Its icons, each with a selector of the element.</param>
    /// <param name="layout">Where they stand.</param>
    /// <param name="more">Further declarations for all of them.</param>
    public static string ForGlyphs(
        FontPart font,
        string family,
        List<(CompiledIcon Icon, string Selector)> uses,
        ClassLayout layout,
        string more = ""
    )
    {
        var reset = $"font-style:normal;font-weight:400;line-height:{Numbers.Format(1 / layout.Height)};{Plain}";
        var size = layout.Height == 1 ? "" : $";font-size:{Numbers.Format(layout.Height)}em";
        var baseline = font.Font.Settings.Descent == 0 ? $";vertical-align:{Numbers.Format(-layout.Drop / layout.Height)}em" : "";
        var css = new StringBuilder(ForElements(uses.Select(use => use.Selector), layout))
            .AppendJoin(",\n", uses.Select(use => use.Selector + "::before"))
            .Append(CultureInfo.InvariantCulture, $"{{font-family:{FontFace.Quote(family)};{reset}{size}{baseline}{more}}}\n");
        uses.ForEach(use =>
            css.Append(CultureInfo.InvariantCulture, $"{use.Selector}::before{{content:\"\\{font.CodePointOf(use.Icon):x}\"}}\n")
        );
        return css.ToString();
    }

    /// <summary>For an icon that cannot be a glyph. As a mask, one in the text colour still follows it.</summary>
    public static string ForImage(CleanIcon icon, string selector, string url, ClassLayout layout)
    {
        var (height, width) = (Numbers.Format(layout.Height), Numbers.Format(layout.Height * icon.ViewBox.AspectRatio));
        var overhang = layout.Height == 1 ? "" : $";margin-block:{Numbers.Format((1 - layout.Height) / 2)}em";
        var box = $"display:inline-block;vertical-align:-.125em;height:{height}em;width:{width}em{overhang}";
        var paint = icon.Colors is [CssColor.Current] ? "background:currentColor;mask" : "background";
        return ForElements([selector], layout)
            + $"{selector}::before{{content:\"\";{box};{KeepBackground};{paint}:url({url}) 0/100% 100%}}\n";
    }

    // These rules have no specificity, so the app's CSS wins, as it did over the font's own style sheet.
    private static string ForElements(IEnumerable<string> selectors, ClassLayout layout) =>
        layout.OnElement is null ? "" : $":where({string.Join(',', selectors)}){{{layout.OnElement}}}\n";
}
