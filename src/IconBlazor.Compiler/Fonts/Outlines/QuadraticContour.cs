using IconBlazor.Compiler.Geometry;
using IconBlazor.Compiler.Markup.Paths;

namespace IconBlazor.Compiler.Fonts.Outlines;

/// <summary>Turns a contour on the canvas into as few TrueType points as keep its shape.</summary>
internal static class QuadraticContour
{
    private const int MaxPieces = 24;

    /// <summary>In font units.</summary>
    private const double Tolerance = 0.9;

    public static void Append(List<GlyphPoint> output, List<PathSegment> contour, bool reverse, FontSettings font)
    {
        var points = new List<GlyphPoint>();
        void Add(Point point, bool isOnCurve) => points.Add(new(Round(point.X), Round(font.Top - point.Y), isOnCurve));
        var position = contour[0].End;
        Span<Point> controls = stackalloc Point[MaxPieces];
        foreach (var segment in contour)
        {
            controls[0] = segment.Control1;
            var count = segment.Kind switch
            {
                SegmentKind.Cubic => Fit(Cubic.From(position, segment), controls),
                SegmentKind.Quadratic => 1,
                _ => 0,
            };
            foreach (var control in controls[..count])
            {
                Add(control, isOnCurve: false);
            }

            Add(position = segment.End, isOnCurve: true);
        }

        RemoveIdlePoints(points);
        if (points.Count > 2)
        {
            if (reverse)
            {
                points.Reverse();
            }

            points[^1] = points[^1] with { EndsContour = true };
            output.AddRange(points);
        }
    }

    private static short Round(double value) => (short)Math.Clamp(Math.Floor(value + 0.501), -4000, 28_000);

    // A smooth spline of the fewest equal pieces. It keeps the cubic's end tangents, and needs no on-curve points within.
    private static int Fit(Cubic cubic, Span<Point> controls)
    {
        if (TangentsMeet(cubic) is { } corner && Follows(cubic, [corner]))
        {
            controls[0] = corner;
            return 1;
        }

        for (var count = 2; ; count++)
        {
            for (var i = 0; i < count; i++)
            {
                var (from, to) = ((double)i / count, (i + 1.0) / count);
                var ahead = cubic.At(from) + (cubic.VelocityAt(from) * (0.5 / count));
                var behind = cubic.At(to) - (cubic.VelocityAt(to) * (0.5 / count));
                controls[i] = ahead.Lerp(behind, i / (count - 1.0));
            }

            if (count == MaxPieces || Follows(cubic, controls[..count]))
            {
                return count;
            }
        }
    }

    private static Point? TangentsMeet(Cubic cubic)
    {
        var (first, last, chord) = (cubic.P1 - cubic.P0, cubic.P2 - cubic.P3, cubic.P3 - cubic.P0);
        var cross = (first.X * last.Y) - (first.Y * last.X);
        return Math.Abs(cross) < 1e-6
            ? cubic.P1.Lerp(cubic.P2, 0.5)
            : cubic.P0 + (first * (((chord.X * last.Y) - (chord.Y * last.X)) / cross));
    }

    private static bool Follows(Cubic cubic, ReadOnlySpan<Point> controls)
    {
        for (var i = 0; i < controls.Length; i++)
        {
            var start = i == 0 ? cubic.P0 : controls[i - 1].Lerp(controls[i], 0.5);
            var end = i == controls.Length - 1 ? cubic.P3 : controls[i].Lerp(controls[i + 1], 0.5);
            var piece = Cubic.FromQuadratic(start, controls[i], end);
            for (var t = 0.25; t <= 1; t += 0.25)
            {
                if ((piece.At(t) - cubic.At((i + t) / controls.Length)).Length > Tolerance)
                {
                    return false;
                }
            }
        }

        return true;
    }

    private static void RemoveIdlePoints(List<GlyphPoint> points)
    {
        for (var i = points.Count - 1; i >= 0 && points.Count > 2; i--)
        {
            if (IsIdle(points[(i + points.Count - 1) % points.Count], points[i], points[(i + 1) % points.Count]))
            {
                points.RemoveAt(i);
            }
        }
    }

    private static bool IsIdle(GlyphPoint before, GlyphPoint point, GlyphPoint after)
    {
        var (inX, inY, outX, outY) = ((long)point.X - before.X, (long)point.Y - before.Y, (long)after.X - point.X, (long)after.Y - point.Y);
        return (before.IsOnCurve, point.IsOnCurve, after.IsOnCurve) switch
        {
            (false, true, false) => Math.Abs(inX - outX) <= 1 && Math.Abs(inY - outY) <= 1,
            (true, _, true) => inX * outY == inY * outX,
            _ => point.IsOnCurve && (point == before || point == after),
        };
    }
}
