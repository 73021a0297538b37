using System.Text;

namespace IconBlazor.Compiler.Fonts.Cutting;

/// <summary>Takes glyphs out of someone else's font, and checks that the rest look as before.</summary>
internal sealed class FontCutter : IDisposable
{
    // HarfBuzz drops these tables, which draw or choose glyphs.
    private static readonly string[] Uncuttable = ["SVG ", "morx"];

    private readonly LoadedFont _font;
    private readonly Substitutions _substitutions;

    public FontCutter(FontFile file)
    {
        _substitutions = new(file);
        _font = new(file);

        // Such fonts give a capital the glyph of its small letter, and the small letter comes later.
        var letters = new Dictionary<int, char>();
        _font.Glyphs.Where(entry => entry.Key < 0x80).ToList().ForEach(entry => letters[entry.Value] = (char)entry.Key);
        foreach (var (components, glyph) in _substitutions.Ligatures.Where(ligature => ligature.Components.All(letters.ContainsKey)))
        {
            Ligatures.TryAdd(string.Concat(components.Select(component => letters[component])), glyph);
        }
    }

    public ICollection<int> CodePoints => _font.Glyphs.Keys;

    /// <summary>The glyph of each word.</summary>
    public Dictionary<string, int> Ligatures { get; } = [];

    /// <summary>A WOFF2 file.</summary>
    /// <param name="codePoints">The characters to keep.</param>
    /// <param name="ligatures">The only words to keep. If null, all that the characters can form are kept.</param>
    /// <exception cref="InputException">The result would not look like the font.</exception>
    public byte[] Cut(IEnumerable<int> codePoints, IReadOnlyCollection<string>? ligatures)
    {
        static InputException Failed(string cause) => new(Problems.FontNotCut(cause));
        if (Array.Find(Uncuttable, _font.File.Tables.ContainsKey) is { } table)
        {
            throw Failed($"its '{table.Trim()}' table cannot be cut");
        }

        var kept = codePoints.Where(_font.Glyphs.ContainsKey).ToList();
        var woff2 = _font.Cut(kept, ligatures?.Select(word => Ligatures[word]), _substitutions.FormLookups)?.ToWoff2()
            ?? throw Failed("HarfBuzz could not cut it");
        using var cut = new LoadedFont(FontFile.Read(woff2));

        // The default, and each end of each axis.
        var places = Enumerable
            .Range(0, (2 * Math.Min(_font.AxisCount, 8)) + 1)
            .Select(place => Enumerable.Range(0, _font.AxisCount).Select(axis => axis == place / 2 ? (place % 2 * 2) - 1 : 0).ToArray());
        var texts = kept.Where(Rune.IsValid).Select(char.ConvertFromUtf32).Concat(ligatures ?? []).ToList();
        var changed = places.SelectMany(axes => texts.Where(text => !_font.Measure(text, axes).SequenceEqual(cut.Measure(text, axes))));
        return changed.FirstOrDefault() is { } wrong ? throw Failed($"{NameOf(wrong)} would look different") : woff2;
    }

    public static string NameOf(string text) => text.EnumerateRunes().ToList() is [var only] ? $"U+{only.Value:X4}" : text;

    public void Dispose() => _font.Dispose();
}
