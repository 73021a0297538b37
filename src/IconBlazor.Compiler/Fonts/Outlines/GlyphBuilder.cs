using IconBlazor.Compiler.Cleaning;
using IconBlazor.Compiler.Cleaning.Model;
using IconBlazor.Compiler.Geometry;
using SkiaSharp;

namespace IconBlazor.Compiler.Fonts.Outlines;

/// <summary>Turns an icon of flat colours into one glyph for each layer.</summary>
internal static class GlyphBuilder
{
    /// <summary>Each layer is an element in the page, so past this a symbol is cheaper.</summary>
    public const int MaxLayers = 64;

    /// <summary>FreeType, which draws text on Linux and Android, holds at most 32,767 points.</summary>
    private const int MaxPoints = 30_000;

    /// <summary>A drawing that reaches further is a backdrop that the viewBox is meant to cut, and would show around a character.</summary>
    private const float MaxOverflow = 0.25f;

    private const string TooManyPoints = "a layer needs over 30,000 points";

    public static List<GlyphLayer>? TryBuild(ReducedIcon icon, FontSettings font, out string? reason)
    {
        reason = CheckedFlattening.FindObstacle(icon);
        if (reason is not null)
        {
            return null;
        }

        string? refusal = null;
        List<GlyphLayer>? Finish(List<List<FlatShape>> layers, PathOperations operations)
        {
            refusal =
                layers.Count > MaxLayers ? $"it needs {layers.Count} layers, and the limit is {MaxLayers}"
                : layers.Exists(layer => layer.Sum(shape => shape.Path.PointCount) > MaxPoints) ? TooManyPoints
                : null;
            if (refusal is not null)
            {
                return null;
            }

            var advance = font.AdvanceOf(icon.ViewBox);
            // WebKit thins a stroke around another colour more than any prediction of ours.
            bool IsOutline(List<FlatShape> layer) =>
                icon.Colors.Count > 1 && layer[0].Opacity == 1 && layer.Exists(shape => shape.IsStroke);
            var glyphs = layers.ConvertAll(layer => new GlyphLayer(
                new(Outline(layer, operations, font), advance) { IsFine = IsOutline(layer) },
                layer[0].Color,
                layer[0].Opacity
            ));
            refusal = glyphs.Exists(layer => layer.Glyph.Points.Length > MaxPoints) ? TooManyPoints : null;
            return refusal is null ? glyphs.FindAll(layer => layer.Glyph.Points.Length > 0) : null;
        }

        using var scene = Scene.Trace(icon, font.UnitsPerEm);
        scene.Margin = font.KeepsOverflow && icon.Overflow is > Drawing.LeastOverflow and <= MaxOverflow ? MaxOverflow : 0;
        var result = CheckedFlattening.Run(scene, Finish, layers =>
            layers.Select(layer => new FlatShape(layer.Glyph.ToPath(font.Top), layer.Color, layer.Opacity, IsStroke: false))
        );
        if (result is null or [])
        {
            reason = result is null ? refusal ?? "its glyphs do not look like the source" : "it draws nothing";
            return null;
        }

        var detail = font.IsAlwaysText ? Detail.Bold : TextRendering.Judge(scene, result, font);
        reason = detail == Detail.TooFine ? "its detail is too fine to be drawn as text" : null;
        return detail switch
        {
            Detail.Bold => result,
            Detail.Fine => result.ConvertAll(layer =>
                layer with
                {
                    Glyph = new(layer.Glyph.Points, layer.Glyph.Advance) { IsFine = layer.Opacity == 1 },
                }
            ),
            _ => null,
        };
    }

    // Shapes are laid side by side rather than united, which is safer: with one direction for all, TrueType fills their union.
    private static GlyphPoint[] Outline(List<FlatShape> layer, PathOperations operations, FontSettings font)
    {
        var points = new List<GlyphPoint>();
        foreach (var shape in layer)
        {
            var fillsAlike = layer.Count == 1 && !shape.IsStroke && shape.Path.FillType == SKPathFillType.Winding;
            var path = fillsAlike ? shape.Path : operations.Simplify(shape.Path);
            var contours = Contour.Read(path);
            var reversed = fillsAlike ? new bool[contours.Count] : Winding.FindReversed(contours);
            for (var i = 0; i < contours.Count; i++)
            {
                QuadraticContour.Append(points, contours[i], reversed[i], font);
            }
        }

        return [.. points];
    }
}
