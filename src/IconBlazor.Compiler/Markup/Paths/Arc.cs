namespace IconBlazor.Compiler.Markup.Paths;

internal static class Arc
{
    /// <summary>The point halfway along an elliptical arc.</summary>
    public static Point Midpoint(Point start, in PathSegment arc)
    {
        var middle = start.Lerp(arc.End, 0.5);
        if (arc.Radii.X == 0 || arc.Radii.Y == 0 || (arc.End - start).Length < 1e-9)
        {
            return middle;
        }

        // In a space where the ellipse is the unit circle, the midpoint lies on the chord's bisector.
        var (sin, cos) = double.SinCosPi(arc.Rotation / 180);
        var half = arc.End - middle;
        var unit = new Point(((cos * half.X) + (sin * half.Y)) / arc.Radii.X, ((cos * half.Y) - (sin * half.X)) / arc.Radii.Y);
        var length = unit.Length;
        var sagitta = length >= 1 ? length : 1 + ((arc.LargeArc ? 1 : -1) * Math.Sqrt(1 - (length * length)));
        var offset = new Point(unit.Y * arc.Radii.X, -unit.X * arc.Radii.Y) * ((arc.Sweep ? 1 : -1) * sagitta / length);
        return middle + new Point((cos * offset.X) - (sin * offset.Y), (sin * offset.X) + (cos * offset.Y));
    }
}
