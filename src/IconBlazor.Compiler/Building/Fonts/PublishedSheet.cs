using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Unicode;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Building.Fonts;

/// <summary>A style sheet that the app publishes. Only its <c>@font-face</c> rules are ever changed, and every other byte stays.</summary>
internal sealed class PublishedSheet
{
    private const int LastCodePoint = 0x10ffff;

    private readonly byte[] _bytes;
    private readonly Encoding _encoding;
    private readonly string _text;

    public PublishedSheet(WebAsset asset)
    {
        (Asset, _bytes) = (asset, InputFile.ReadBytes(asset.Path, Limits.CollectionBytes));
        _encoding = _bytes switch
        {
            [0xff, 0xfe, ..] => Encoding.Unicode,
            [0xfe, 0xff, ..] => Encoding.BigEndianUnicode,
            _ => Utf8.IsValid(_bytes) ? Encoding.UTF8 : Encoding.Latin1,
        };
        _text = _encoding.GetString(_bytes);
        Content = new(CssRule.ParseSheet(_text.Replace('\ufeff', ' ')));
    }

    public WebAsset Asset { get; }

    public IconSheet Content { get; }

    /// <summary>What an <c>integrity</c> attribute for the sheet may say.</summary>
    public string[] Hashes =>
        [
            $"sha256-{Convert.ToBase64String(SHA256.HashData(_bytes))}",
            $"sha384-{Convert.ToBase64String(SHA384.HashData(_bytes))}",
            $"sha512-{Convert.ToBase64String(SHA512.HashData(_bytes))}",
        ];

    /// <summary>The files of a face: each as the sheet writes it, and as a path from the app's base.</summary>
    public IEnumerable<(string Written, string Url)> SourcesOf(CssRule face) =>
        from token in CssTokenizer.Read(IconSheet.Descriptor(face, "src")?.Prelude ?? "")
        where token.Kind == TokenKind.Url && !token.Value.StartsWith("data:", StringComparison.Ordinal)
        let written = token.Value.Split('?', '#')[0]
        let resolved = Uri.TryCreate(new Uri("https://app/" + Asset.Url), written, out var url) && url.Host == "app" ? url : null
        where resolved is not null
        select (written, Uri.UnescapeDataString(resolved.AbsolutePath[1..]));

    /// <summary>Makes two faces of each that loads a cut font: one for the kept characters, and one for all others. Null if none does.</summary>
    /// <param name="cutNames">The file name of each cut font, by the URL of its whole font.</param>
    /// <param name="keptByFamily">The characters of each family's cut fonts. WebKit fetches every weight of a family unless they all leave out the same.</param>
    public byte[]? Split(Dictionary<string, string> cutNames, Dictionary<string, SortedSet<int>> keptByFamily)
    {
        var text = _text;
        foreach (var face in Content.Faces.AsEnumerable().Reverse())
        {
            var (written, url) = SourcesOf(face).FirstOrDefault(source => cutNames.ContainsKey(source.Url));
            var (range, kept) = (IconSheet.Descriptor(face, "unicode-range"), keptByFamily.GetValueOrDefault(IconSheet.FamilyOf(face), []));
            var covered = range is null ? [(0, LastCodePoint)] : ParseRanges(_text[range.Span]);
            var inCut = covered.SelectMany(run => kept.GetViewBetween(run.First, run.Last)).ToHashSet();
            if (url is not null && inCut.Count > 0)
            {
                // A visitor may have this sheet cached when the cut is gone, so the whole font stays as its next source.
                var cut = new CssToken(TokenKind.Url, written[..(written.LastIndexOf('/') + 1)] + Uri.EscapeDataString(cutNames[url]));
                var others = covered.SelectMany(run => Without(run, kept)).ToList();
                var faces = Write(face, $"{cut} format(\"woff2\"),", Join(inCut)) + (others.Count > 0 ? Write(face, "", others) : "");
                text = text[..face.Span.Start] + faces + text[face.Span.End..];
            }
        }

        return ReferenceEquals(text, _text) ? null : _encoding.GetBytes(text);
    }

    private static List<(int First, int Last)> ParseRanges(string declaration)
    {
        static int Hex(string digits) =>
            int.TryParse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture, out var value)
                ? Math.Clamp(value, 0, LastCodePoint)
                : 0;
        var ranges = declaration[(declaration.IndexOf(':') + 1)..].Split(',').Select(range => range[(range.IndexOf('+') + 1)..].Split('-'));
        return
        [
            .. ranges
                .Select(ends => (First: Hex(ends[0].Replace('?', '0')), Last: Hex(ends[^1].Replace('?', 'F'))))
                .Where(run => run.First <= run.Last),
        ];
    }

    private static IEnumerable<(int First, int Last)> Without((int First, int Last) run, SortedSet<int> holes)
    {
        var inside = holes.GetViewBetween(run.First, run.Last);
        return inside
            .Prepend(run.First - 1)
            .Zip(inside.Append(run.Last + 1), (before, after) => (First: before + 1, Last: after - 1))
            .Where(gap => gap.First <= gap.Last);
    }

    private static IEnumerable<(int First, int Last)> Join(HashSet<int> codePoints) =>
        codePoints
            .Where(first => !codePoints.Contains(first - 1))
            .Order()
            .Zip(codePoints.Where(last => !codePoints.Contains(last + 1)).Order());

    private string Write(CssRule face, string firstSource, IEnumerable<(int First, int Last)> runs)
    {
        var (src, old) = (IconSheet.Descriptor(face, "src")!.Span, IconSheet.Descriptor(face, "unicode-range")?.Span);
        var range =
            "unicode-range:"
            + string.Join(',', runs.Select(run => run.First == run.Last ? $"U+{run.First:X}" : $"U+{run.First:X}-{run.Last:X}"));
        var url = _text.IndexOf("url(", src.Start.Value, StringComparison.OrdinalIgnoreCase);
        (Range Span, string Text)[] edits = [(url..url, firstSource), old is { } span ? (span, range) : (src.End..src.End, ";" + range)];
        return edits
            .OrderByDescending(edit => edit.Span.Start.Value)
            .Aggregate(_text[..face.Span.End], (text, edit) => text[..edit.Span.Start] + edit.Text + text[edit.Span.End..])[
            face.Span.Start..
        ];
    }
}
