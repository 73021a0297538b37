using IconBlazor.Compiler.Markup.Paths;

namespace IconBlazor.Compiler.Geometry;

internal readonly record struct Cubic(Point P0, Point P1, Point P2, Point P3)
{
    /// <summary>How far the curve is from straight.</summary>
    public double Bend => Math.Max((P0 - (P1 * 2) + P2).Length, (P1 - (P2 * 2) + P3).Length);

    public static Cubic From(Point start, in PathSegment curve) =>
        curve.Kind == SegmentKind.Cubic
            ? new(start, curve.Control1, curve.Control2, curve.End)
            : FromQuadratic(start, curve.Control1, curve.End);

    public static Cubic FromQuadratic(Point start, Point control, Point end) =>
        new(start, start.Lerp(control, 2.0 / 3), end.Lerp(control, 2.0 / 3), end);

    public Point At(double t)
    {
        var u = 1 - t;
        return (P0 * (u * u * u)) + (P1 * (3 * u * u * t)) + (P2 * (3 * u * t * t)) + (P3 * (t * t * t));
    }

    public Point VelocityAt(double t) => (P1 - P0).Lerp(P2 - P1, t).Lerp((P2 - P1).Lerp(P3 - P2, t), t) * 3;
}
