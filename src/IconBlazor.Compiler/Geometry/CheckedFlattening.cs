using IconBlazor.Compiler.Cleaning;
using SkiaSharp;

namespace IconBlazor.Compiler.Geometry;

/// <summary>Flattens a scene, and hands out the result only if its picture matches the source's.</summary>
internal static class CheckedFlattening
{
    private const double MaxAspectRatio = 12;
    private const int MaxElements = 3000;
    private const int MaxCharacters = 1_000_000;

    /// <summary>Why an icon is not worth trying, or null. The work grows with the square of the number of shapes.</summary>
    public static string? FindObstacle(ReducedIcon icon) =>
        icon.Root.All() switch
        {
            _ when icon.ViewBox.AspectRatio > MaxAspectRatio => $"it is over {MaxAspectRatio} times as wide as high",
            var all when all.Count > MaxElements || all.Sum(element => element["d"]?.Length) > MaxCharacters => "it has too many shapes",
            var all when all.Exists(element => HasTinyDashes(element, icon.ViewBox)) => "its dashes are too short",
            _ => null,
        };

    /// <param name="scene">An icon of flat colours, from <see cref="Scene.Trace"/>.</param>
    /// <param name="finish">Makes the final form of the layers; null gives up on the icon.</param>
    /// <param name="outlines">Reads the final form back, as it will be drawn.</param>
    public static T? Run<T>(Scene scene, Func<List<List<FlatShape>>, PathOperations, T?> finish, Func<T, IEnumerable<FlatShape>> outlines)
        where T : class
    {
        foreach (var polygonTolerance in (ReadOnlySpan<double>)[0, scene.Frame.Height / 2500, scene.Frame.Height / 1500])
        {
            using var operations = new PathOperations(polygonTolerance);
            if (finish(new Flattener(scene, operations).Flatten(), operations) is not { } result)
            {
                return null;
            }

            var shapes = outlines(result).ToList();
            shapes.ForEach(shape => operations.Own(shape.Path));
            if (Matches(scene, shapes))
            {
                return result;
            }
        }

        return null;
    }

    private static bool HasTinyDashes(SvgElement element, Box viewBox) =>
        element["stroke-dasharray"] is { } dashes && Numbers.ParseList(dashes).Sum() < viewBox.Height / 2000;

    private static bool Matches(Scene scene, List<FlatShape> shapes)
    {
        if (Draw(scene, shapes, 96).DifferenceFrom(Raster.Draw(scene.Frame, 96, scene.Draw)) <= 0.0003)
        {
            return true;
        }

        // Seams and hairlines are anti-aliased differently however right they are. A closer look tells those,
        // which stay faint, from a wrong shape, which does not.
        var (actual, expected) = (Draw(scene, shapes, 288), Raster.Draw(scene.Frame, 288, scene.Draw));
        return actual.DifferenceFrom(expected) <= 0.003 && actual.DifferenceFrom(expected, tolerance: 100) <= 0.0002;
    }

    private static Raster Draw(Scene scene, List<FlatShape> shapes, int height) => Raster.Draw(scene.Frame, height, canvas =>
        {
            using var paint = new SKPaint { IsAntialias = true };
            foreach (var shape in shapes)
            {
                paint.Color = scene.Inks[shape.Color].WithAlpha((byte)Math.Round(shape.Opacity * 255));
                canvas.DrawPath(shape.Path, paint);
            }
        });
}
