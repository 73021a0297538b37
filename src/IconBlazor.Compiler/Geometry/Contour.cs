using IconBlazor.Compiler.Markup.Paths;
using SkiaSharp;

namespace IconBlazor.Compiler.Geometry;

/// <summary>Reads Skia's paths back as closed contours: a move, then lines, quadratics and cubics.</summary>
internal static class Contour
{
    public static List<List<PathSegment>> Read(SKPath path)
    {
        var contours = new List<List<PathSegment>>();
        using var iterator = path.CreateRawIterator();
        Span<SKPoint> points = stackalloc SKPoint[4];
        while (iterator.Next(points) is var verb and not SKPathVerb.Done)
        {
            var (p0, p1, p2, p3) = (From(points[0]), From(points[1]), From(points[2]), From(points[3]));
            if (verb == SKPathVerb.Move)
            {
                contours.Add([new(SegmentKind.Move, p0)]);
            }
            else if (verb != SKPathVerb.Close)
            {
                contours[^1]
                    .Add(
                        verb switch
                        {
                            SKPathVerb.Line => new(SegmentKind.Line, p1),
                            SKPathVerb.Quad => new(SegmentKind.Quadratic, p2, p1),
                            SKPathVerb.Conic => FromConic(p0, p1, p2, iterator.ConicWeight()),
                            _ => new(SegmentKind.Cubic, p3, p1, p2),
                        }
                    );
            }
        }

        return contours.FindAll(contour => contour.Count > 1);
    }

    public static SKPath ToPolygons(SKPath path, double tolerance)
    {
        using var builder = new SKPathBuilder { FillType = path.FillType };
        foreach (var contour in Read(path))
        {
            // Points are snapped to a grid, so that edges which nearly coincide do so exactly.
            static SKPoint Snap(Point point) => new((float)Math.Round(point.X * 8) / 8, (float)Math.Round(point.Y * 8) / 8);
            builder.AddPoly([.. ToPolygon(contour, tolerance).Select(Snap)], close: true);
        }

        return builder.Detach();
    }

    public static List<Point> ToPolygon(List<PathSegment> contour, double tolerance)
    {
        var polygon = new List<Point>();
        foreach (var segment in contour)
        {
            if (segment.Kind is SegmentKind.Quadratic or SegmentKind.Cubic)
            {
                var curve = Cubic.From(polygon[^1], segment);
                var steps = (int)Math.Clamp(Math.Ceiling(Math.Sqrt(0.75 * curve.Bend / tolerance)), 1, 64);
                for (var i = 1; i < steps; i++)
                {
                    polygon.Add(curve.At((double)i / steps));
                }
            }

            polygon.Add(segment.End);
        }

        return polygon;
    }

    private static Point From(SKPoint point) => new(point.X, point.Y);

    // Exact at the ends and the middle. Skia's conics span a quarter turn at most, where the error is 0.03%.
    private static PathSegment FromConic(Point start, Point control, Point end, double weight)
    {
        var reach = 4 * weight / (3 * (1 + weight));
        return new(SegmentKind.Cubic, end, start.Lerp(control, reach), end.Lerp(control, reach));
    }
}
