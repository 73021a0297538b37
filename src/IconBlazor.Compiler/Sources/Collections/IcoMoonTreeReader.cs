using System.Text.Json;
using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Compiler.Sources.Collections;

/// <summary>The <c>*.icomoon.json</c> file of IcoMoon's new app. It holds each icon's SVG as a tree of tagged values.</summary>
internal static class IcoMoonTreeReader
{
    private const double Em = 1024;
    private const double Descent = 64;

    public static bool Recognizes(string json) =>
        json.Contains("\"glyphs\"") && json.Contains("\"extras\"") && json.Contains("\"tagName\"");

    public static IconCollection Read(string json) =>
        Guard(() =>
        {
            using var document = JsonDocument.Parse(json, StoredJson.Lenient with { MaxDepth = 4 * Limits.Nesting });
            var (icons, taken) = (new IconCollection(null, []), new HashSet<string>());
            foreach (var glyph in document.RootElement.GetProperty("glyphs").Clone().EnumerateArray())
            {
                var extras = glyph.GetProperty("extras");
                var code =
                    extras.TryGetProperty("codePoint", out var value) && value.ValueKind == JsonValueKind.Number ? value.GetInt32() : 0;
                var given = extras.TryGetProperty("name", out value) ? IconName.Normalize($"{value}".Split(',')[0]) : "";
                var name = IconCollection.Unique(given.Length > 0 ? given : $"u{code:x4}", taken);
                string Svg() => Guard(() => SvgWriter.WriteDocument(ReadNode(glyph.GetProperty("node")).Single()));
                icons.Icons.Add((name, Svg));
                icons.Metrics[name] = () => GlyphMetrics.OfSvg(Svg(), Em, Descent);
                if (code > 0)
                {
                    icons.CodePoints[name] = code;
                }
            }

            return icons;
        });

    private static T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception e)
            when (e is JsonException or KeyNotFoundException or InvalidOperationException or FormatException or IndexOutOfRangeException)
        {
            throw new InputException(Problems.BadIcoMoonProject(e.Message));
        }
    }

    private static string? TagOf(JsonElement value) => value.GetProperty("tag").GetString();

    private static JsonElement ArgumentOf(JsonElement value) => value.GetProperty("args")[0];

    private static string NumbersOf(JsonElement value, params string[] members) =>
        string.Join(
            ' ',
            members
                .Select(value.GetProperty)
                .SelectMany(member => member.ValueKind == JsonValueKind.Array ? [.. member.EnumerateArray()] : new[] { member })
                .Select(number =>
                    number.ValueKind switch
                    {
                        JsonValueKind.True => "1",
                        JsonValueKind.False => "0",
                        _ => Numbers.Format(number.GetDouble()),
                    }
                )
        );

    private static IEnumerable<SvgElement> ReadNode(JsonElement node)
    {
        if (TagOf(node) != "Element")
        {
            return TagOf(node) == "Text" && ArgumentOf(node).GetString() is { } text && text.Trim().Length > 0
                ? [new(SvgElement.TextNode) { Text = text }]
                : [];
        }

        static string Checked(string? name) =>
            name is [_, ..] && name.All(c => char.IsAsciiLetterOrDigit(c) || c == '-')
                ? name
                : throw new FormatException("A name is not valid in SVG.");
        var content = ArgumentOf(node);
        var element = new SvgElement(Checked(content.GetProperty("tagName").GetString()))
        {
            Children = [.. content.GetProperty("children").EnumerateArray().SelectMany(ReadNode)],
        };
        foreach (
            var attribute in content
                .GetProperty("attributes")
                .EnumerateObject()
                .Where(attribute => attribute.Name is "xlink:href" || !(attribute.Name == "xmlns" || attribute.Name.Contains(':')))
        )
        {
            element[Checked(attribute.Name.Replace("xlink:", ""))] = ReadValue(attribute.Value);
        }

        return [element];
    }

    // The format is not published. A value of a kind that is not known here refuses its icon, and is never guessed.
    private static string ReadValue(JsonElement value) =>
        value.ValueKind != JsonValueKind.Object
            ? $"{value}"
            : TagOf(value) switch
            {
                "Value" or "StringValue" or "Paint" or "Length" or "Px" or "StrokeLineCap" or "StrokeLineJoin" or "FillRule" => ReadValue(
                    ArgumentOf(value)
                ),
                "NoPaint" => "none",
                "CurrentColor" => "currentColor",
                "EvenOdd" => "evenodd",
                "NonZero" => "nonzero",
                "RoundCap" or "RoundJoin" => "round",
                "ButtCap" => "butt",
                "SquareCap" => "square",
                "MiterJoin" => "miter",
                "BevelJoin" => "bevel",
                "ViewBox" => NumbersOf(ArgumentOf(value), "minX", "minY", "width", "height"),
                "Transform" => $"matrix({NumbersOf(ArgumentOf(value), "a", "b", "c", "d", "e", "f")})",
                "Points" => string.Join(' ', ArgumentOf(value).EnumerateArray().SelectMany(point => point.EnumerateArray())),
                "Paths" => string.Concat(
                    ArgumentOf(value)
                        .EnumerateArray()
                        .Select(path =>
                            $"M{NumbersOf(path, "start")}{string.Concat(path.GetProperty("cmds").EnumerateArray().Select(ReadValue))}{(TagOf(path.GetProperty("endings")) == "Connected" ? "Z" : "")}"
                        )
                ),
                "BezierCurveTo" => ReadValue(ArgumentOf(value)),
                "LineTo" => "L" + NumbersOf(ArgumentOf(value), "point"),
                "CParams" => "C" + NumbersOf(ArgumentOf(value), "c1", "c2", "end"),
                "QParams" => "Q" + NumbersOf(ArgumentOf(value), "c", "end"),
                "EllipticArcTo" => "A" + NumbersOf(ArgumentOf(value), "rx", "ry", "phi", "fA", "fS", "end"),
                var other => throw new FormatException(
                    $"It has a value of the kind '{Excerpt.Of(other ?? "")}', which IconBlazor does not know."
                ),
            };
}
