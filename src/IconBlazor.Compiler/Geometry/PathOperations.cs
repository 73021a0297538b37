using SkiaSharp;

namespace IconBlazor.Compiler.Geometry;

/// <summary>
/// Skia's path operations for one attempt at an icon, and the owner of every path that they make. An operation
/// can fail or go wrong without saying so; the raster check catches both.
/// </summary>
/// <param name="polygonTolerance">If above zero, curves become lines first, which Skia handles more reliably.</param>
internal sealed class PathOperations(double polygonTolerance) : IDisposable
{
    // The cost of an operation grows with the square of its input.
    private const int PointBudget = 400_000;
    private const int MaxPoints = 20_000;

    private readonly List<SKPath> _paths = [];
    private long _spent;

    /// <summary>Takes over a path and moves it to the canvas.</summary>
    public SKPath Place(SKPath path, SKMatrix matrix)
    {
        Own(path).Transform(matrix);
        return polygonTolerance > 0 ? Own(Contour.ToPolygons(path, polygonTolerance)) : path;
    }

    public SKPath Combine(SKPath first, SKPath second, SKPathOp operation) =>
        Afford(first.PointCount + second.PointCount) && first.Op(second, operation) is { } result ? Own(result) : first;

    /// <summary>The same area, bounded by contours that do not cross.</summary>
    public SKPath Simplify(SKPath path) => Afford(path.PointCount) && path.Simplify() is { } result ? Own(result) : path;

    public bool Overlap(SKPath first, SKPath second) =>
        first.Bounds.IntersectsWith(second.Bounds) && !Combine(first, second, SKPathOp.Intersect).IsEmpty;

    public SKPath Crop(SKPath path, SKRect frame)
    {
        var allowed = SKRect.Inflate(frame, frame.Height / 500, frame.Height / 500);
        if (path.IsEmpty || allowed.Contains(path.Bounds) || allowed.Contains(path.TightBounds))
        {
            return path;
        }

        using var builder = new SKPathBuilder();
        builder.AddRect(frame);
        return Combine(path, Own(builder.Detach()), SKPathOp.Intersect);
    }

    public SKPath Own(SKPath path)
    {
        _paths.Add(path);
        return path;
    }

    public void Dispose() => _paths.ForEach(path => path.Dispose());

    private bool Afford(int points) => points <= MaxPoints && (_spent += points) <= PointBudget;
}
