using IconBlazor.Compiler.Cleaning;
using SkiaSharp;

namespace IconBlazor.Compiler.Geometry;

/// <summary>Flattens an icon, and hands out the result only if its picture matches the source's.</summary>
internal static class CheckedFlattening
{
    public const double MaxAspectRatio = 12;

    private const int CheckHeight = 96;
    private const double MaxDifference = 0.0005;

    /// <param name="icon">An icon of flat colours.</param>
    /// <param name="height">The height of the canvas that outlines are made on.</param>
    /// <param name="finish">Makes the final form of the layers; null gives up on the icon.</param>
    /// <param name="outlines">Reads the final form back, as it will be drawn.</param>
    public static T? Run<T>(
        CleanIcon icon, int height, Func<Scene, List<List<FlatShape>>, PathOperations, T?> finish, Func<T, IEnumerable<FlatShape>> outlines)
        where T : class
    {
        var scene = Scene.Trace(icon, height);
        var expected = Raster.Draw(scene.Frame, CheckHeight, scene.Draw);
        foreach (var polygonTolerance in (ReadOnlySpan<double>)[0, height / 2500.0, height / 1500.0])
        {
            using var operations = new PathOperations(polygonTolerance);
            if (finish(scene, new Flattener(scene, operations).Flatten(), operations) is not { } result)
            {
                return null;
            }

            if (Raster.Draw(scene.Frame, CheckHeight, canvas => Paint(canvas, scene, outlines(result))).DifferenceFrom(expected) <= MaxDifference)
            {
                return result;
            }
        }

        return null;
    }

    private static void Paint(SKCanvas canvas, Scene scene, IEnumerable<FlatShape> shapes)
    {
        using var paint = new SKPaint { IsAntialias = true };
        foreach (var shape in shapes)
        {
            using var path = shape.Path;
            paint.Color = scene.Inks[shape.Color].WithAlpha((byte)Math.Round(shape.Opacity * 255));
            canvas.DrawPath(path, paint);
        }
    }
}
