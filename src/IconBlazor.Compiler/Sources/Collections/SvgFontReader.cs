using IconBlazor.Compiler.Markup.Paths;

namespace IconBlazor.Compiler.Sources.Collections;

/// <summary>An SVG font, whose glyphs stand on a baseline with y pointing up.</summary>
internal static class SvgFontReader
{
    public static IconCollection? TryRead(SvgElement root)
    {
        var elements = root.All();
        if (elements.Find(element => element.Name == "font" && !element.IsHtml) is not { } font || root.Children.Exists(SpriteSheetReader.Draws))
        {
            return null;
        }

        var face = font.Children.Find(child => child.Name == "font-face") ?? new("font-face");
        var em = face.Number("units-per-em", 1000);
        var descent = Math.Abs(face.Number("descent"));
        var ascent = face.Number("ascent", em - descent);
        var (icons, taken) = (new List<(string, Func<string>)>(), new HashSet<string>());
        foreach (var glyph in font.Children.Where(child => child.Name == "glyph" && !string.IsNullOrWhiteSpace(child["d"])))
        {
            var advance = glyph.Number("horiz-adv-x", font.Number("horiz-adv-x", em));
            var cell = new Box(0, -ascent, advance > 0 ? advance : em, ascent + descent);
            icons.Add((NameOf(glyph, taken), () => Compose(glyph["d"]!, cell)));
        }

        return new(null, icons);
    }

    private static string NameOf(SvgElement glyph, HashSet<string> taken)
    {
        var unicode = glyph["unicode"] ?? "";
        var code = "u" + string.Join('-', unicode.EnumerateRunes().Select(rune => $"{rune.Value:x4}"));
        var name = IconName.Normalize(glyph["glyph-name"]?.Split(',')[0] ?? (unicode.Length > 2 ? unicode : "")) is { Length: > 0 } given ? given : code;

        // Fonts may name several glyphs alike, and none is to be lost.
        var unique = name;
        for (var count = 2; !taken.Add(unique); count++)
        {
            unique = $"{name}-{count}";
        }

        return unique;
    }

    // Text may spill out of its cell, but an icon is cut off at its viewBox.
    private static string Compose(string data, Box cell)
    {
        var flip = new Transform(1, 0, 0, -1, 0, 0);
        var ends = PathParser.Parse(data, out _).ConvertAll(segment => new PathSegment(SegmentKind.Line, segment.End));
        var viewBox = ends.Count > 0 ? cell.Union(flip.Apply(ShapeBounds.Of(ends))) : cell;
        var outline = new SvgElement("path") { ["transform"] = flip.ToAttribute(), ["d"] = data };
        return SvgWriter.WriteDocument(new("svg") { ["viewBox"] = viewBox.ToString(), Children = [outline] });
    }
}
