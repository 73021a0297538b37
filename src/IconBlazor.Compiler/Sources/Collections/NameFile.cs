using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Compiler.Sources.Collections;

/// <summary>A style sheet or a JSON file that names the glyphs of a font.</summary>
internal static partial class NameFile
{
    /// <summary>One new name for each old name, or for each code point in hexadecimal.</summary>
    public static Dictionary<string, string> Read(string path) =>
        ReadPairs(InputFile.ReadText(path, Limits.CollectionBytes))
            .DistinctBy(pair => pair.Old)
            .ToDictionary(pair => pair.Old, pair => IconName.Normalize(pair.New));

    /// <summary>The font's glyphs under the file's names. A glyph that has several names becomes an icon for each of them.</summary>
    public static IconCollection Rename(IconCollection font, string path)
    {
        var text = InputFile.ReadText(path, Limits.CollectionBytes);
        var sheet = JsonStart().IsMatch(text) ? null : new FontSheet(path, text);
        if (sheet is not null && font.CodePoints.Count == 0)
        {
            PlaceSymbols(font, sheet);
        }

        var pairs = sheet?.Icons.ConvertAll(icon => (Old: $"{icon.CodePoint:x}", New: icon.Class)) ?? ReadPairs(text);
        var byName = font.Icons.Select(icon => (Key: IconName.Normalize(icon.Name), Icon: icon));
        var byCode = font
            .Icons.Where(icon => font.CodePoints.ContainsKey(icon.Name))
            .Select(icon => (Key: $"{font.CodePoints[icon.Name]:x}", Icon: icon));
        var glyphs = byCode.Concat(sheet is null ? byName : []).ToLookup(glyph => glyph.Key, glyph => glyph.Icon);

        foreach (var (name, svg) in font.Icons.Where(icon => font.CodePoints.ContainsKey(icon.Name)))
        {
            sheet?.FontGlyphs.TryAdd(font.CodePoints[name], (svg, font.Metrics[name]));
        }

        var (renamed, taken) = (new IconCollection(font.Prefix, []), new HashSet<string>());
        foreach (var (old, given) in pairs.Where(pair => glyphs.Contains(pair.Old)))
        {
            var (glyph, svg) = glyphs[old].First();
            var bare = sheet is not null && given.StartsWith(sheet.Prefix, StringComparison.Ordinal) ? given[sheet.Prefix.Length..] : given;
            var name = IconCollection.Unique(IconName.Normalize(bare) is { Length: > 0 } usable ? usable : "u" + old, taken);
            renamed.Icons.Add((name, svg));
            if (sheet is not null)
            {
                renamed.CodePoints[name] = font.CodePoints[glyph];
                renamed.SheetGlyphs[name] = new(sheet, given, font.Metrics[glyph]);
            }
        }

        return renamed.Icons.Count > 0 ? renamed : throw new InputException(Problems.BadNames("It names no glyph of the font."));
    }

    // The symbols of iconfont.cn have no characters. Each has its class as its id, and its font has the baseline an eighth of an em up.
    private static void PlaceSymbols(IconCollection symbols, FontSheet sheet)
    {
        var classes = sheet.Icons.ToLookup(icon => IconName.Normalize(icon.Class), icon => icon.CodePoint);
        foreach (var (name, svg) in symbols.Icons.Where(symbol => classes.Contains(IconName.Normalize(symbol.Name))))
        {
            symbols.CodePoints[name] = classes[IconName.Normalize(name)].First();
            symbols.Metrics[name] = () => GlyphMetrics.OfSvg(svg(), em: 1024, descent: 128);
        }
    }

    private static List<(string Old, string New)> ReadPairs(string text)
    {
        try
        {
            var pairs = JsonStart().IsMatch(text) ? FromJson(text) : FromCss(text);
            return pairs.Count > 0 ? pairs : throw new FormatException("It holds no name.");
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException or KeyNotFoundException or FormatException)
        {
            throw new InputException(Problems.BadNames(e.Message));
        }
    }

    private static List<(string Old, string New)> FromJson(string text)
    {
        if (IcoMoonReader.Recognizes(text) && IcoMoonReader.Read(text) is var selection)
        {
            return [.. selection.CodePoints.Select(icon => ($"{icon.Value:x}", icon.Key))];
        }

        // Font tools write a name with its code point, and people an old name with a new one.
        using var json = JsonDocument.Parse(text, StoredJson.Lenient);
        return
        [
            .. json
                .RootElement.EnumerateObject()
                .Select(entry =>
                    entry.Value.ValueKind == JsonValueKind.Number
                        ? (entry.Value.GetInt32().ToString("x", CultureInfo.InvariantCulture), entry.Name)
                        : (IconName.Normalize(CodePointMark().Replace(entry.Name, "")), entry.Value.GetString() ?? "")
                ),
        ];
    }

    // Of several selectors, fonts put the aliases first.
    private static List<(string Old, string New)> FromCss(string text) =>
        [.. Rule().Matches(text).Select(rule => (rule.Groups["code"].Value.ToLowerInvariant().TrimStart('0'), rule.Groups["name"].Value))];

    [GeneratedRegex(@"^(?>\s+|//.*|/\*[\s\S]*?\*/)*\{")]
    private static partial Regex JsonStart();

    [GeneratedRegex(@"^(0x|U\+)", RegexOptions.IgnoreCase)]
    private static partial Regex CodePointMark();

    [GeneratedRegex("""\.(?<name>[\w-]+)(::?before)?\s*\{[^{}]*?(content|--fa)\s*:\s*["']\\(?<code>[0-9a-fA-F]{2,6})""")]
    private static partial Regex Rule();
}
