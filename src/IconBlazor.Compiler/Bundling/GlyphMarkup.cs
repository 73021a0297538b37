using System.Globalization;
using System.Text;
using IconBlazor.Compiler.Cleaning.Colors;
using IconBlazor.Compiler.Cleaning.Passes;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Fonts;

namespace IconBlazor.Compiler.Bundling;

/// <summary>
/// Stacks glyphs as spans of one SVG <c>text</c>, each set back to the origin. The icon then has the same box as in
/// sprite mode, needs no inline style, and has no run of characters for spacing or direction to act on.
/// </summary>
internal static class GlyphMarkup
{
    public static Placement Place(CompiledIcon icon, FontPart font, string owner)
    {
        var layers = icon.Layers.Select((layer, index) => new SvgElement(icon.Layers.Count == 1 ? "text" : "tspan")
        {
            ["x"] = index == 0 ? null : "0",
            ["fill"] = Palette.Variable(layer.Color, icon.Colors[layer.Color]),
            ["fill-opacity"] = layer.Opacity < 1 ? Numbers.Format(Math.Round(layer.Opacity, 3)) : null,
            Children = [new(SvgElement.TextNode) { Text = char.ConvertFromUtf32(font.Font.CodePointOf(layer)) }],
        }).ToList();
        var text = layers is [var only] ? only : new("text") { Children = layers };
        text.Attributes.InsertRange(0, [("id", RenameIds.Prefix), ("class", "ib-t")]);

        // The font is set on the <use>: when a style sheet arrives late, Chromium does not restyle the copy inside one by itself.
        var use = new SvgElement("use") { ["class"] = "ib-f " + ClassOf(font, owner), ["href"] = "#" + RenameIds.Prefix };

        // Drawn through <use>, as text that is laid out in the page itself adds a line break to what is copied.
        // Chromium lays out <defs> and hidden groups too, but not <metadata>.
        var markup = SvgWriter.Write([new("metadata") { Children = [text] }, use]);
        var settings = font.Font.Settings;
        return new(icon, font.Woff2, new(0, -settings.Top, settings.UnitsPerEm * icon.ViewBox.AspectRatio, settings.UnitsPerEm), markup);
    }

    public static string WriteStyleSheet(List<FontPart> fonts, string owner)
    {
        var css = new StringBuilder(Resource.Text("glyphs.css"));
        foreach (var family in fonts.GroupBy(font => font.Font.Family))
        {
            foreach (var font in family)
            {
                // Layers have a family to themselves, as each part numbers its layers from the start.
                var name = ClassOf(font, owner);
                css.Append(font.WriteFace(font.Woff2.HashedName, family.Count() > 1))
                    .Append(FontFace.Write(name, font.Woff2.HashedName))
                    .Append(CultureInfo.InvariantCulture, $".{name}{{font:{font.Font.Settings.UnitsPerEm}px {name},ib-blank!important}}\n");
            }
        }

        return css.ToString();
    }

    private static string ClassOf(FontPart font, string owner) => "ib" + Hash.Short($"{owner}/{font.Woff2.Stem}", 6);
}
