using IconBlazor.Compiler.Geometry;
using SkiaSharp;

namespace IconBlazor.Compiler.Fonts;

/// <summary>
/// Text engines correct their anti-aliasing for gamma, which makes dark lines thinner and light lines bolder.
/// Detail of about a pixel then looks different as a glyph, however exact its outline is.
/// </summary>
internal static class TextRenderingCheck
{
    private const int Height = 60;
    private const double MaxDifference = 0.002;
    private const double Contrast = 0.5;
    private const int Shades = 8;

    private static readonly byte[] Unchanged = [.. Enumerable.Range(0, 256).Select(value => (byte)value)];
    private static readonly SKColorFilter[] Corrections = [.. Enumerable.Range(0, Shades).Select(CreateCorrection)];

    public static bool Passes(Scene scene, List<GlyphLayer> layers, FontSettings font) => Raster.Draw(scene.Frame, Height, canvas =>
    {
        using var ink = new SKPaint { IsAntialias = true };
        using var correction = new SKPaint();
        foreach (var layer in layers)
        {
            using var path = layer.Glyph.ToPath(font.Top);
            var color = ink.Color = scene.Inks[layer.Color];
            correction.ColorFilter = layer.Opacity < 1 ? null : Corrections[((54 * color.Red) + (183 * color.Green) + (19 * color.Blue)) * Shades / 0x10000];
            correction.Color = SKColors.Black.WithAlpha((byte)Math.Round(layer.Opacity * 255));
            canvas.SaveLayer(SKRect.Inflate(path.Bounds, font.UnitsPerEm / 30f, font.UnitsPerEm / 30f), correction);
            canvas.DrawPath(path, ink);
            canvas.Restore();
        }
    }).DifferenceFrom(Raster.Draw(scene.Frame, Height, scene.Draw)) <= MaxDifference;

    // The coverage that gives a blend in linear light, for ink of this shade on the opposite shade.
    private static SKColorFilter CreateCorrection(int shade)
    {
        var (ink, paper) = (shade / (Shades - 1.0), 1 - (shade / (Shades - 1.0)));
        var (linearInk, linearPaper) = (Math.Pow(ink, 2.2), Math.Pow(paper, 2.2));
        var alphas = Array.ConvertAll(Unchanged, value =>
        {
            var coverage = value / 255.0 * (1 + ((1 - (value / 255.0)) * Contrast * linearPaper));
            var blend = Math.Pow((linearInk * coverage) + (linearPaper * (1 - coverage)), 1 / 2.2);
            return (byte)Math.Round(255 * (blend - paper) / (ink - paper));
        });
        return SKColorFilter.CreateTable(alphas, Unchanged, Unchanged, Unchanged);
    }
}
