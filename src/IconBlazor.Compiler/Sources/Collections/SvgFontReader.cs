using IconBlazor.Compiler.Markup.Paths;

namespace IconBlazor.Compiler.Sources.Collections;

/// <summary>An SVG font, whose glyphs stand on a baseline with y pointing up.</summary>
internal static class SvgFontReader
{
    private static readonly Transform Flip = new(1, 0, 0, -1, 0, 0);

    public static IconCollection? TryRead(SvgElement root)
    {
        var fonts = root.All().FindAll(element => element.Name == "font" && !element.IsHtml);
        if (fonts.Count == 0 || root.Children.Exists(SpriteSheetReader.Draws))
        {
            return null;
        }

        var (collection, taken) = (new IconCollection(null, []), new HashSet<string>());
        var ligatures = fonts.SelectMany(font => Add(font, collection, taken)).ToList();

        // These come last, so that none takes a name from another glyph.
        foreach (var (ligature, icon) in ligatures.Where(glyph => taken.Add(glyph.Ligature)))
        {
            collection.FormerNames.Add(collection.Icons[icon].Name);
            collection.Icons.Add((ligature, collection.Icons[icon].Svg));
        }

        return collection;
    }

    /// <returns>The ligatures of two letters, whose glyphs have been added under their code points.</returns>
    private static List<(string Ligature, int Icon)> Add(SvgElement font, IconCollection collection, HashSet<string> taken)
    {
        var ligatures = new List<(string, int)>();
        var face = font.Children.Find(child => child.Name == "font-face") ?? new("font-face");
        var em = face.Number("units-per-em", 1000);
        var descent = Math.Abs(face.Number("descent"));
        var ascent = face.Number("ascent", em - descent);
        var glyphs = font.Children.Where(child => child.Name == "glyph");
        foreach (
            var glyph in glyphs.Where(glyph => !string.IsNullOrWhiteSpace(glyph["d"]) || glyph.Children.Exists(SpriteSheetReader.Draws))
        )
        {
            var advance = glyph.Number("horiz-adv-x", font.Number("horiz-adv-x", em));
            var (name, cell) = (NameOf(glyph, taken), new Box(0, -ascent, advance > 0 ? advance : em, ascent + descent));
            collection.Icons.Add((name, () => Compose(glyph, cell)));
            collection.Metrics[name] = () => new(em, ascent, descent, advance, ViewBoxOf(glyph, cell));
            if ((glyph["unicode"] ?? "").EnumerateRunes().ToList() is [var character])
            {
                collection.CodePoints[name] = character.Value;
            }
            else if (glyph["glyph-name"] is null && glyph["unicode"] is { Length: 2 } ligature && ligature.All(char.IsLetterOrDigit))
            {
                ligatures.Add((IconName.Normalize(ligature), collection.Icons.Count - 1));
            }
        }

        return ligatures;
    }

    private static string NameOf(SvgElement glyph, HashSet<string> taken)
    {
        var unicode = glyph["unicode"] ?? "";
        var code = "u" + string.Join('-', unicode.EnumerateRunes().Select(rune => $"{rune.Value:x4}"));
        var name = IconName.Normalize(glyph["glyph-name"]?.Split(',')[0] ?? (unicode.Length > 2 ? unicode : "")) is { Length: > 0 } given
            ? given
            : code;

        return IconCollection.Unique(name, taken);
    }

    private static string Compose(SvgElement glyph, Box cell)
    {
        var group = new SvgElement("g") { ["transform"] = Flip.ToAttribute(), Children = ShapesOf(glyph) };
        return SvgWriter.WriteDocument(new("svg") { ["viewBox"] = ViewBoxOf(glyph, cell).ToString(), Children = [group] });
    }

    private static List<SvgElement> ShapesOf(SvgElement glyph) =>
        string.IsNullOrWhiteSpace(glyph["d"]) ? glyph.Children : [.. glyph.Children, new("path") { ["d"] = glyph["d"] }];

    // A glyph may spill out of its cell, but an icon is cut off at its viewBox. So the viewBox grows to hold the glyph.
    private static Box ViewBoxOf(SvgElement glyph, Box cell)
    {
        var outline = ShapesOf(glyph)
            .Where(shape => shape["transform"] is null)
            .SelectMany(shape => PathParser.Parse(shape["d"] ?? "", out _))
            .ToList();

        // Fonts are full of curves that pass the cell by a hair, which is not worth a box of another size.
        var ends = outline.ConvertAll(segment => new PathSegment(SegmentKind.Line, segment.End));
        var box = outline.Count == 0 ? cell : cell.Union(Flip.Apply(ShapeBounds.Of(ends)));
        var whole = outline.Count == 0 ? box : box.Union(Flip.Apply(ShapeBounds.Sample(outline)));
        return whole.Width > box.Width * 1.01 || whole.Height > box.Height * 1.01 ? whole : box;
    }
}
