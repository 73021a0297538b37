using IconBlazor.Compiler.Geometry;
using SkiaSharp;

namespace IconBlazor.Compiler.Fonts.Outlines;

internal enum Detail
{
    /// <summary>Looks the same as text.</summary>
    Bold,

    /// <summary>Looks the same only without gamma correction.</summary>
    Fine,

    /// <summary>Looks different as text, however exact its outline is.</summary>
    TooFine,
}

/// <summary>
/// Predicts how text engines will draw an icon. They correct anti-aliasing for gamma, which makes dark lines
/// thinner and light ones bolder, and they sample edges differently from shapes. The limits come from comparing
/// the five test sets in three browsers.
/// </summary>
internal static class TextRendering
{
    private const int Height = 60;
    private const int Shades = 8;

    private static readonly byte[] Unchanged = [.. Enumerable.Range(0, 256).Select(value => (byte)value)];

    // Engines differ in how much contrast they add to make up for the thinning.
    private static readonly SKColorFilter[] WithContrast = [.. Enumerable.Range(0, Shades).Select(shade => CreateCorrection(shade, 0.5))];
    private static readonly SKColorFilter[] WithoutContrast = [.. Enumerable.Range(0, Shades).Select(shade => CreateCorrection(shade, 0))];

    public static Detail Judge(Scene scene, List<GlyphLayer> layers, FontSettings font)
    {
        var detail = Judge(scene, layers, font, SKColors.Transparent);

        // A transparent pixel has the channels of black, which hides a thinned black outline around a coloured shape.
        return detail == Detail.Bold && layers.Count > 1 ? Judge(scene, layers, font, SKColors.White) : detail;
    }

    private static Detail Judge(Scene scene, List<GlyphLayer> layers, FontSettings font, SKColor paper)
    {
        Raster OnPaper(Action<SKCanvas> draw) => Raster.Draw(scene.Frame, Height, canvas =>
            {
                canvas.Clear(paper);
                draw(canvas);
            });

        var expected = OnPaper(scene.Draw);
        double Difference(SKColorFilter[]? corrections, float nudge = 0) =>
            OnPaper(canvas =>
                {
                    canvas.Translate(nudge, nudge);
                    layers.ForEach(layer => Draw(canvas, layer, scene.Inks[layer.Color], font, corrections));
                })
                .DifferenceFrom(expected);

        // A shape's top and bottom snap to a quarter of a pixel, so a hairline may be right in one place and twice as dark beside it.
        bool IsRightAsShape(float nudge) => Difference(null, nudge) <= (layers.Count == 1 ? 0.0085 : 0.005);

        return Difference(WithContrast) switch
        {
            <= 0.002 when layers.Count == 1 || Difference(WithoutContrast) <= 0.002 => Detail.Bold,
            <= 0.024 when IsRightAsShape(font.UnitsPerEm / 960f) && IsRightAsShape(0) => Detail.Fine,
            _ => Detail.TooFine,
        };
    }

    private static void Draw(SKCanvas canvas, GlyphLayer layer, SKColor color, FontSettings font, SKColorFilter[]? corrections)
    {
        using var path = layer.Glyph.ToPath(font.Top);
        using var ink = new SKPaint { IsAntialias = true, Color = color.WithAlpha((byte)Math.Round(layer.Opacity * 255)) };
        if (corrections is null || layer.Opacity < 1)
        {
            canvas.DrawPath(path, ink);
            return;
        }

        using var correction = new SKPaint
        {
            ColorFilter = corrections[((54 * color.Red) + (183 * color.Green) + (19 * color.Blue)) * Shades / 0x10000],
        };
        canvas.SaveLayer(SKRect.Inflate(path.Bounds, font.UnitsPerEm / 30f, font.UnitsPerEm / 30f), correction);
        canvas.DrawPath(path, ink);
        canvas.Restore();
    }

    // The coverage that gives a blend in linear light, for ink of this shade on the opposite shade.
    private static SKColorFilter CreateCorrection(int shade, double contrast)
    {
        var (ink, paper) = (shade / (Shades - 1.0), 1 - (shade / (Shades - 1.0)));
        var (linearInk, linearPaper) = (Math.Pow(ink, 2.2), Math.Pow(paper, 2.2));
        var alphas = Array.ConvertAll(Unchanged, value =>
        {
            var coverage = value / 255.0 * (1 + ((1 - (value / 255.0)) * contrast * linearPaper));
            var blend = Math.Pow((linearInk * coverage) + (linearPaper * (1 - coverage)), 1 / 2.2);
            return (byte)Math.Round(255 * (blend - paper) / (ink - paper));
        });
        return SKColorFilter.CreateTable(alphas, Unchanged, Unchanged, Unchanged);
    }
}
