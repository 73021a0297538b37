namespace IconBlazor.Compiler.Markup.Paths;

/// <summary>Boxes that hold a shape for certain, though not tightly.</summary>
internal static class ShapeBounds
{
    public static Box Of(List<PathSegment> path)
    {
        var position = path.Count > 0 ? path[0].End : default;
        var bounds = Around(position);
        foreach (var segment in path)
        {
            bounds = bounds
                .Union(Around(segment.End))
                .Union(
                    segment.Kind switch
                    {
                        SegmentKind.Quadratic => Around(segment.Control1),
                        SegmentKind.Cubic => Around(segment.Control1).Union(Around(segment.Control2)),
                        SegmentKind.Arc => OfArc(position, segment),
                        _ => bounds,
                    }
                );
            position = segment.End;
        }

        return bounds;
    }

    /// <summary>The box of points on a path, which the path passes by a little at most.</summary>
    public static Box Sample(List<PathSegment> path)
    {
        var (left, top, right, bottom, position) = (double.MaxValue, double.MaxValue, double.MinValue, double.MinValue, path[0].End);
        foreach (var segment in path)
        {
            var middle = segment.Kind switch
            {
                SegmentKind.Cubic => ((position + segment.End) * 0.125) + ((segment.Control1 + segment.Control2) * 0.375),
                SegmentKind.Quadratic => position.Lerp(segment.End, 0.5).Lerp(segment.Control1, 0.5),
                SegmentKind.Arc => Arc.Midpoint(position, segment),
                _ => segment.End,
            };
            position = segment.End;
            (left, right) = (Math.Min(left, Math.Min(middle.X, position.X)), Math.Max(right, Math.Max(middle.X, position.X)));
            (top, bottom) = (Math.Min(top, Math.Min(middle.Y, position.Y)), Math.Max(bottom, Math.Max(middle.Y, position.Y)));
        }

        return Box.FromEdges(left, top, right, bottom);
    }

    /// <summary>A cleaned shape's geometry in its own coordinates, without its stroke. Null for other elements.</summary>
    public static Box? Of(SvgElement shape)
    {
        var (rx, ry) = (shape.Number("rx", shape.Number("r")), shape.Number("ry", shape.Number("r")));
        return shape.Name switch
        {
            "path" => Of(PathParser.Parse(shape["d"], out _)),
            "rect" => new Box(shape.Number("x"), shape.Number("y"), shape.Number("width"), shape.Number("height")),
            "circle" or "ellipse" => new Box(shape.Number("cx") - rx, shape.Number("cy") - ry, 2 * rx, 2 * ry),
            _ => null,
        };
    }

    /// <summary>The box that a shape fills exactly, if it is a plain rectangle.</summary>
    public static Box? AsRectangle(SvgElement shape)
    {
        if (shape.Name != "path")
        {
            return null;
        }

        var path = PathParser.Parse(shape["d"], out _);
        if (path.Count < 4 || path.Skip(1).Any(segment => segment.Kind is not (SegmentKind.Line or SegmentKind.Close)))
        {
            return null;
        }

        var doubleArea = path.Zip(path.Skip(1).Append(path[0]), (a, b) => (a.End.X * b.End.Y) - (b.End.X * a.End.Y)).Sum();
        var bounds = Of(path);
        return path.Count <= 7 && Math.Abs(Math.Abs(doubleArea / 2) - (bounds.Width * bounds.Height)) <= Math.Abs(doubleArea) * 1e-6
            ? bounds
            : null;
    }

    private static Box Around(Point point) => new(point.X, point.Y, 0, 0);

    // No point of a circular arc is further from its midpoint than its ends are.
    private static Box OfArc(Point start, in PathSegment arc)
    {
        var middle = Arc.Midpoint(start, arc);
        var smaller = Math.Min(arc.Radii.X, arc.Radii.Y);
        var stretch = smaller > 0 ? Math.Max(arc.Radii.X, arc.Radii.Y) / smaller : 1;
        return Around(middle).Inflate((start - middle).Length * stretch);
    }
}
