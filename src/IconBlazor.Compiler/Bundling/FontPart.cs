using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Fonts;
using IconBlazor.Compiler.Fonts.Formats;

namespace IconBlazor.Compiler.Bundling;

/// <summary>The font of a namespace, or one of several where the namespace is split.</summary>
internal sealed class FontPart
{
    private readonly IReadOnlyDictionary<string, int> _codePoints;

    private FontPart(Part part, FontSettings settings, IReadOnlyDictionary<string, int> codePoints)
    {
        _codePoints = codePoints;
        Part = part;
        var family = part.Namespace.Length == 0 ? settings.Family : $"{settings.Family}-{part.Namespace.Replace(':', '-')}";
        Font = new(family, settings, Icons.Select(icon => icon.ForFont()), codePoints);
        Woff2 = new(part.Stem, ".woff2", Woff2Writer.Write(Font));
    }

    public Part Part { get; }

    public List<CompiledIcon> Icons => Part.Icons;

    public IconFont Font { get; }

    public Asset Woff2 { get; }

    /// <param name="icons">Icons of any delivery; only those drawn by glyphs are taken.</param>
    /// <param name="settings">The fonts' settings.</param>
    /// <param name="codePoints">Pinned code points. Those of the other icons are added.</param>
    /// <param name="bytesPerFont">The size before compression past which a namespace is split.</param>
    public static List<FontPart> Build(
        IEnumerable<CompiledIcon> icons,
        FontSettings settings,
        Dictionary<string, int> codePoints,
        int bytesPerFont = int.MaxValue
    )
    {
        var glyphs = icons.Where(icon => icon.Kind == DeliveryKind.Font).ToList();
        CodePoints.Assign(codePoints, glyphs.Select(icon => icon.Name), settings.FirstCodePoint);
        bool Fits(List<CompiledIcon> part) =>
            part.Sum(icon => IconFont.GlyphsNeededFor(icon.Layers)) <= IconFont.MaxGlyphs && part.Sum(icon => icon.Bytes) <= bytesPerFont;

        var parts = Splitter.Split(glyphs, Fits).ToList();
        var fonts = new FontPart[parts.Count];
        Parallel.For(0, parts.Count, i => fonts[i] = new(parts[i], settings, codePoints));
        return [.. fonts];
    }

    public int CodePointOf(CompiledIcon icon) => _codePoints[icon.Name];

    /// <summary>The face that plain text uses. All parts of a namespace share its family, each for its own characters.</summary>
    public string WriteFace(string url, bool isSplit) => FontFace.Write(Font.Family, url, isSplit ? Icons.Select(CodePointOf) : null);
}
