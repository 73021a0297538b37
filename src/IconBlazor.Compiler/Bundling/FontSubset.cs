using IconBlazor.Compiler.Common.Naming;
using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Fonts;
using IconBlazor.Compiler.Fonts.Formats;
using IconBlazor.Compiler.Sources;
using IconBlazor.Compiler.Sources.Collections;

namespace IconBlazor.Compiler.Bundling;

/// <summary>
/// Some glyphs of the app's own icon font. They keep their code points, widths and baseline, so that the rules of the font's
/// own style sheet draw them as before.
/// </summary>
/// <param name="Woff2">The font file.</param>
/// <param name="CodePoints">The characters that it has.</param>
internal sealed record FontSubset(Asset Woff2, HashSet<int> CodePoints)
{
    /// <param name="sources">Icons of one font, each with its <see cref="IconSource.Glyph"/>.</param>
    /// <param name="compressesFully">False in a Debug build.</param>
    /// <param name="diagnostics">Takes what is wrong with a glyph.</param>
    public static FontSubset Build(List<IconSource> sources, bool compressesFully, List<Diagnostic> diagnostics)
    {
        var distinct = sources.DistinctBy(source => source.CodePoint).ToDictionary(source => source.Name);
        var font = sources[0].Glyph!.Measure();
        var em = (int)Math.Clamp(font.Em, 512, FontSettings.MaxUnitsPerEm);
        var square = new FontSettings
        {
            UnitsPerEm = em,
            IsAlwaysText = true,
            CompressesFully = compressesFully,
        };
        var icons = new IconCompiler(IconMode.Font, square)
            .Compile([.. distinct.Values.Select(source => source.InDefaultMode())], diagnostics)
            .Where(icon => icon.Kind == DeliveryKind.Font)
            .Select(icon => Place(icon, distinct[icon.Name].Glyph!.Measure(), em))
            .ToList();

        int InOurUnits(double length) => (int)Math.Clamp(Math.Round(length * em / font.Em), 0, 4 * em);
        var settings = square with { RequestedAscent = Math.Max(InOurUnits(font.Ascent), 1), RequestedDescent = InOurUnits(font.Descent) };
        var codePoints = icons.ToDictionary(icon => icon.Name, icon => distinct[icon.Name].CodePoint!.Value);

        // Two fonts can share a namespace and a file name, but not an icon.
        var stem = "_subset_" + Slug.Of(sources[0].Name);
        return new(
            new(stem, ".woff2", Woff2Writer.Write(new IconFont(settings.Family, settings, icons, codePoints))),
            [.. codePoints.Values]
        );
    }

    // A compiled glyph is one em high and stands on the baseline. This moves it back to where its own font had it.
    private static FontIcon Place(CompiledIcon icon, GlyphMetrics metrics, int em)
    {
        var (box, unit) = (metrics.ViewBox, em / metrics.Em);
        short Move(short value, double start) =>
            (short)Math.Clamp(Math.Round((value * box.Height / metrics.Em) + (start * unit)), -16_000, 16_000);
        Glyph PlaceGlyph(Glyph glyph) =>
            new(
                Array.ConvertAll(glyph.Points, point => point with { X = Move(point.X, box.X), Y = Move(point.Y, -box.Y - box.Height) }),
                (int)Math.Clamp(Math.Round(metrics.Advance * unit), 0, 16_000)
            );
        return icon.ForFont() with { Layers = [.. icon.Layers.Select(layer => layer with { Glyph = PlaceGlyph(layer.Glyph) })] };
    }
}
