using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Fonts;

/// <summary>What a font needs to know of an icon. Each layer's colour is an index into <paramref name="Colors"/>.</summary>
internal sealed record FontIcon(string Name, Box ViewBox, IReadOnlyList<string> Colors, IReadOnlyList<GlyphLayer> Layers);

/// <summary>A character that draws several glyphs. A null colour is the text's.</summary>
internal sealed record ColorGlyph(int Glyph, List<(int Glyph, CssColor? Color)> Layers);

/// <summary>Lays out one font: which glyphs it has, and which characters reach them.</summary>
internal sealed class IconFont
{
    /// <summary>Glyphs and colour layers are counted in 16 bits.</summary>
    public const int MaxGlyphs = 65_000;

    private readonly Dictionary<(ulong, int, bool), (int Id, int CodePoint)> _shared = [];

    public IconFont(string family, FontSettings settings, IEnumerable<FontIcon> icons, IReadOnlyDictionary<string, int> codePoints)
    {
        (Family, Settings) = (family, settings);
        var colored = new List<(int Glyph, FontIcon Icon)>();
        foreach (var icon in icons.OrderBy(icon => codePoints[icon.Name]))
        {
            var codePoint = codePoints[icon.Name];
            if (icon.Layers is [{ Opacity: 1 } only] && icon.Colors[only.Color] == CssColor.Current)
            {
                Characters[codePoint] = Share(only.Glyph, codePoint);
            }
            else
            {
                colored.Add((Characters[codePoint] = Glyphs.Count, icon));
                Glyphs.Add(new(Extents(icon.Layers), settings.AdvanceOf(icon.ViewBox)));
            }
        }

        var firstLayer = Glyphs.Count;
        foreach (var (glyph, icon) in colored)
        {
            int IdOf(GlyphLayer layer) => Share(layer.Glyph, CodePoints.FirstForLayers + Glyphs.Count - firstLayer);
            ColorGlyphs.Add(new(glyph, [.. icon.Layers.Select(layer => (IdOf(layer), ColorOf(icon, layer)))]));
        }

        ColorGlyphs.AddRange(
            Enumerable.Range(0, Glyphs.Count).Where(id => Glyphs[id].IsFine).Select(id => new ColorGlyph(id, [(id, null)]))
        );
        ColorGlyphs.Sort((a, b) => a.Glyph.CompareTo(b.Glyph));
    }

    public string Family { get; }

    public FontSettings Settings { get; }

    /// <summary>The first is the glyph for missing characters, which is blank so that no stray box shows.</summary>
    public List<Glyph> Glyphs { get; } = [new([], 0)];

    public SortedDictionary<int, int> Characters { get; } = [];

    public List<ColorGlyph> ColorGlyphs { get; } = [];

    public static int GlyphsNeededFor(IReadOnlyList<GlyphLayer> layers) => 1 + layers.Sum(layer => layer.Glyph.IsFine ? 2 : 1);

    /// <summary>The character that draws one layer alone.</summary>
    public int CodePointOf(GlyphLayer layer) => _shared[layer.Glyph.Identity].CodePoint;

    // Apple's systems draw a colour glyph only within its base glyph's box. A line across that box gives it one, and has no area.
    private static GlyphPoint[] Extents(IReadOnlyList<GlyphLayer> layers)
    {
        var boxes = layers.Select(layer => layer.Glyph.Bounds).ToList();
        return
        [
            new((short)boxes.Min(box => box.Left), (short)boxes.Min(box => box.Bottom), IsOnCurve: true),
            new((short)boxes.Max(box => box.Right), (short)boxes.Max(box => box.Top), IsOnCurve: true, EndsContour: true),
        ];
    }

    // COLR version 0 cannot fade the text colour, so such a layer is a faded black.
    private static CssColor? ColorOf(FontIcon icon, GlyphLayer layer) =>
        icon.Colors[layer.Color] == CssColor.Current
            ? layer.Opacity < 1
                ? new CssColor(0, layer.Opacity)
                : null
            : CssColor.Parse(icon.Colors[layer.Color])!.Value with
            {
                Alpha = layer.Opacity,
            };

    private int Share(Glyph glyph, int codePoint)
    {
        if (!_shared.TryGetValue(glyph.Identity, out var shared))
        {
            _shared[glyph.Identity] = shared = (Glyphs.Count, codePoint);
            Characters[codePoint] = shared.Id;
            Glyphs.Add(glyph);
        }

        return shared.Id;
    }
}
