using IconBlazor.Compiler.Markup.Paths;

namespace IconBlazor.Compiler.Geometry;

/// <summary>Skia's own <c>ToWinding</c> gets about one icon in three wrong, so directions come from nesting depth and area.</summary>
internal static class Winding
{
    /// <summary>For contours that do not cross: which to reverse, so that outer ones run clockwise on screen and holes the other way.</summary>
    public static bool[] FindReversed(List<List<PathSegment>> contours)
    {
        var polygons = contours.ConvertAll(contour => Contour.ToPolygon(contour, 0.1));
        var bounds = contours.ConvertAll(ShapeBounds.Of);
        var areas = polygons.ConvertAll(SignedArea);
        var reversed = new bool[contours.Count];
        for (var i = 0; i < contours.Count; i++)
        {
            var (probe, depth) = (Probe(polygons[i], areas[i]), 0);
            for (var j = 0; j < contours.Count; j++)
            {
                if (
                    Math.Abs(areas[j]) > Math.Abs(areas[i])
                    && bounds[j].Contains(new(probe.X, probe.Y, 0, 0))
                    && Contains(polygons[j], probe)
                )
                {
                    depth++;
                }
            }

            reversed[i] = areas[i] > 0 != (depth % 2 == 0);
        }

        return reversed;
    }

    private static double SignedArea(List<Point> polygon)
    {
        var (area, previous) = (0.0, polygon[^1]);
        foreach (var point in polygon)
        {
            area += (previous.X * point.Y) - (point.X * previous.Y);
            previous = point;
        }

        return area / 2;
    }

    // The test point lies just inside the longest edge, because contours may touch at their corners.
    private static Point Probe(List<Point> polygon, double area)
    {
        var (from, edge) = (polygon[^1], polygon[0] - polygon[^1]);
        for (var i = 1; i < polygon.Count; i++)
        {
            if ((polygon[i] - polygon[i - 1]).Length > edge.Length)
            {
                (from, edge) = (polygon[i - 1], polygon[i] - polygon[i - 1]);
            }
        }

        return from + (edge * 0.5) + (new Point(-edge.Y, edge.X) * ((area > 0 ? 0.2 : -0.2) / Math.Max(edge.Length, 1e-6)));
    }

    private static bool Contains(List<Point> polygon, Point probe)
    {
        var (inside, a) = (false, polygon[^1]);
        foreach (var b in polygon)
        {
            inside ^= a.Y > probe.Y != b.Y > probe.Y && probe.X < a.X + ((probe.Y - a.Y) / (b.Y - a.Y) * (b.X - a.X));
            a = b;
        }

        return inside;
    }
}
