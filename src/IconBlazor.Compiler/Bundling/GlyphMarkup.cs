using System.Globalization;
using System.Text;
using IconBlazor.Compiler.Cleaning.Colors;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Fonts;
using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Bundling;

/// <summary>
/// Stacks glyphs as spans of one SVG <c>text</c>, each set back to the origin. The icon then has the same box as in
/// sprite mode, needs no inline style, and has no run of characters for spacing or direction to act on.
/// </summary>
internal static class GlyphMarkup
{
    public static Placement Place(CompiledIcon icon, FontPart font, string owner)
    {
        var tones = icon.Layers.Select(layer => layer.Tone).Distinct().ToList();
        string PaintOf(GlyphLayer layer) =>
            Tones.Variable(
                icon.Tones > 1 ? tones.IndexOf(layer.Tone) : 0,
                icon.OuterPaint == OuterPaint.Fill ? OuterPaints.Inheriting : Palette.Variable(layer.Color, icon.Colors[layer.Color])
            );

        // Chromium and WebKit fade a colour glyph twice. So where the text's colour may be translucent, the glyph only masks it.
        var followsText = icon.Layers.Count == 1 && icon.OuterPaint == OuterPaint.Fill;
        var isMask = followsText && icon.Layers[0].Glyph.IsFine;

        // Firefox does so to a plain glyph in a font that has colour glyphs, unless it draws it as a path, which any opacity makes it do.
        // Paths are slower than glyphs, so only Firefox gets that opacity, from the style sheet.
        var asPaths = followsText && !isMask && font.Font.ColorGlyphs.Count > 0;
        var layers = icon
            .Layers.Select(
                (layer, index) =>
                    new SvgElement(icon.Layers.Count == 1 ? "text" : "tspan")
                    {
                        ["x"] = index == 0 ? null : "0",
                        ["fill"] = isMask ? null : PaintOf(layer),
                        ["fill-opacity"] = layer.Opacity < 1 ? Numbers.Format(Math.Round(layer.Opacity, 3)) : null,
                        Children = [new(SvgElement.TextNode) { Text = char.ConvertFromUtf32(font.Font.CodePointOf(layer)) }],
                    }
            )
            .ToList();
        var text = layers is [var only] ? only : new("text") { Children = layers };

        // After a deployment, retry-fonts.js finds the icon's new characters by this key, or by its start if the layers have changed.
        var name = Hash.Short($"{owner}/{icon.Name}", 8);
        var key = name + Hash.Short(string.Join(' ', layers.Select(layer => $"{layer["fill"]}/{layer["fill-opacity"]}")), 3);
        text.Attributes.InsertRange(0, [("id", CatalogFormat.IdPlaceholder), ("class", "ib-t"), ("data-ib", key)]);

        // The font is set on the <use>: when a style sheet arrives late, Chromium does not restyle the copy inside one by itself.
        var use = new SvgElement("use")
        {
            ["class"] = (asPaths ? "ib-f ib-p " : "ib-f ") + ClassOf(font),
            ["href"] = "#" + CatalogFormat.IdPlaceholder,
        };
        var settings = font.Font.Settings;
        var box = new Box(0, -settings.Top, settings.UnitsPerEm * icon.ViewBox.AspectRatio, settings.UnitsPerEm);

        // The text is drawn through <use>, because text that is laid out in the page itself shows in innerText.
        // Chromium lays out <defs> and hidden groups too, but not <metadata>.
        List<SvgElement> content = [new("metadata") { Children = [text] }, .. isMask ? Mask(use, box, PaintOf(icon.Layers[0])) : [use]];
        var markup = SvgWriter.Write(icon.HasFrame ? [Frames.Around(content, box)] : content);

        // Chromium adds a line break to the clipboard when it steps out of a text element, unless the last child is not laid out.
        return new(icon, font.Woff2, box, markup.Replace("</text>", "<!----></text>"))
        {
            Glyphs =
            [
                (key, [ClassOf(font), .. layers.Select(layer => layer.Children[0].Text!)]),
                (name, [ClassOf(font), char.ConvertFromUtf32(font.CodePointOf(icon))]),
            ],
        };
    }

    public static string WriteStyleSheet(List<FontPart> fonts)
    {
        var css = new StringBuilder(Resource.Text("glyphs.css"));
        foreach (var family in fonts.GroupBy(font => font.Font.Family))
        {
            foreach (var font in family)
            {
                // Layers have a family to themselves, as each part numbers its layers from the start.
                var name = ClassOf(font);
                css.Append(font.WriteFace(font.Woff2.HashedName, family.Count() > 1))
                    .Append(FontFace.Write(name, font.Woff2.HashedName))
                    .Append(CultureInfo.InvariantCulture, $".{name}{{font:{font.Font.Settings.UnitsPerEm}px {name},ib-blank!important}}\n")
                    .Append(AvoidMinimumFontSize(name, font));
            }
        }

        return css.ToString();
    }

    // WebKit raises SVG text to the user's minimum font size, which would crop a small glyph. So there the font is four times as large,
    // and its face a quarter. The second condition holds from Safari 17, as size-adjust does.
    private static string AvoidMinimumFontSize(string name, FontPart font) =>
        "@supports (background:-webkit-named-image(i)) and (font-size-adjust:from-font){"
        + FontFace.Write(name + "w", font.Woff2.HashedName).TrimEnd('\n', '}')
        + FormattableString.Invariant(
            $";size-adjust:25%}}.{name}{{font:{4 * font.Font.Settings.UnitsPerEm}px {name}w,ib-blank!important}}}}\n"
        );

    private static SvgElement[] Mask(SvgElement glyph, Box box, string paint)
    {
        var (id, area) = (CatalogFormat.IdPlaceholder + "m", box.Inflate(box.Height / 4).ToRect());
        (area["fill"], area["mask"], area["class"]) = (paint, Reference.To(id), "ib-m");

        // Firefox thickens a glyph in a mask, and fades it only once, so the style sheet shows it the plain one.
        var plain = new SvgElement("use")
        {
            ["class"] = glyph["class"] + " ib-u",
            ["href"] = glyph["href"],
            ["fill"] = paint,
        };
        glyph["fill"] = CssColor.White;
        return [new("mask") { ["id"] = id, Children = [glyph] }, area, plain];
    }

    // It follows the font's content, so that the style sheets of two releases can be in one page.
    private static string ClassOf(FontPart font) => "ib" + Hash.Short(font.Woff2.HashedName, 6);
}
