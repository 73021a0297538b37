using IconBlazor.Compiler.Fonts.Formats;

namespace IconBlazor.Compiler.Fonts.Cutting;

/// <summary>What a font's <c>GSUB</c> table says of its ligatures, which HarfBuzz applies but does not list.</summary>
internal sealed class Substitutions
{
    private const int LigatureLookup = 4;
    private const int ExtensionLookup = 7;
    private const int MaxSteps = 2_000_000;

    private int _steps;

    public Substitutions(FontFile font)
    {
        if (!font.Tables.TryGetValue("GSUB", out var bytes))
        {
            return;
        }

        var table = new FontBytes(bytes);
        var list = table.At(table.At(8).UInt16());
        foreach (var (offset, index) in list.List().Select((offset, index) => (offset, index)))
        {
            var lookup = list.At(offset);
            var (type, _, subtables) = (lookup.UInt16(), lookup.UInt16(), Count(lookup.List()));
            Array.ForEach(subtables, subtable => Read(index, type, lookup.At(subtable)));
        }
    }

    /// <summary>The glyphs that are typed, and the glyph that they become.</summary>
    public List<(int[] Components, int Glyph)> Ligatures { get; } = [];

    /// <summary>The lookups that give a glyph another form, such as its filled one.</summary>
    public HashSet<int> FormLookups { get; } = [];

    private void Read(int index, int type, FontBytes subtable)
    {
        if (type == ExtensionLookup)
        {
            (_, type, subtable) = (subtable.UInt16(), subtable.UInt16(), subtable.At(subtable.UInt32()));
        }

        if (type < LigatureLookup)
        {
            FormLookups.Add(index);
        }
        else if (type == LigatureLookup)
        {
            var (_, firsts, sets) = (subtable.UInt16(), ReadCoverage(subtable.At(subtable.UInt16())), Count(subtable.List()));
            foreach (var (first, set) in firsts.Zip(sets.Select(offset => subtable.At(offset))))
            {
                foreach (var ligature in Count(set.List()).Select(offset => set.At(offset)))
                {
                    var glyph = ligature.UInt16();
                    Ligatures.Add(
                        (Count([first, .. Enumerable.Range(0, Math.Max(ligature.UInt16() - 1, 0)).Select(_ => ligature.UInt16())]), glyph)
                    );
                }
            }
        }
    }

    private int[] ReadCoverage(FontBytes coverage) =>
        coverage.UInt16() == 1
            ? Count(coverage.List())
            :
            [
                .. Enumerable
                    .Range(0, coverage.UInt16())
                    .SelectMany(_ =>
                    {
                        var (first, last, _) = (coverage.UInt16(), coverage.UInt16(), coverage.UInt16());
                        return Count([0, .. Enumerable.Range(first, Math.Max(last - first + 1, 0))]).Skip(1);
                    }),
            ];

    // Tables can point to each other, so a small file can describe a great deal.
    private int[] Count(int[] values)
    {
        Limits.Check(_steps += values.Length + 1, MaxSteps, "steps of glyph substitution");
        return values;
    }
}
