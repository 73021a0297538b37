namespace IconBlazor.Compiler.Markup.Paths;

/// <summary>Rounds absolute coordinates, so that errors never add up along a path.</summary>
internal static class PathRounding
{
    private const int MaxDigits = 8;

    /// <summary>The fewest decimals that divide an extent into <paramref name="steps"/> or more.</summary>
    public static int DigitsFor(double extent, double steps) =>
        extent > 0 ? (int)Math.Clamp(Math.Ceiling(Math.Log10(steps / extent)), 0, MaxDigits) : MaxDigits;

    /// <summary>Rounds to <paramref name="digits"/> decimals, or more if that would move an arc.</summary>
    public static List<PathSegment> Round(List<PathSegment> path, int digits)
    {
        var tolerance = 2 * Math.Pow(10, -digits);
        for (var used = digits; ; used++)
        {
            var rounded = RoundTo(path, Math.Pow(10, used));
            if (used == MaxDigits || ArcsStay(path, rounded, tolerance))
            {
                // Rounding is repeated until it settles, so that rounding the result again changes nothing.
                return used == digits || rounded.SequenceEqual(path) ? rounded : Round(rounded, digits);
            }
        }
    }

    private static List<PathSegment> RoundTo(List<PathSegment> path, double scale)
    {
        var result = new List<PathSegment>(path.Count);
        var (previous, previousRounded) = (default(PathSegment), default(PathSegment));
        foreach (var segment in path)
        {
            var staysSmooth =
                segment.Kind == SegmentKind.Cubic && (segment.Control1 - previous.ReflectedControl(SegmentKind.Cubic)).Length < 1e-9;
            previousRounded = segment with
            {
                End = Snap(segment.End, scale),
                Control1 = Snap(staysSmooth ? previousRounded.ReflectedControl(SegmentKind.Cubic) : segment.Control1, scale),
                Control2 = Snap(segment.Control2, scale),
                Radii = Snap(segment.Radii, scale),
                Rotation = Snap(segment.Radii, scale) is var radii && radii.X == radii.Y ? 0 : Math.Round(segment.Rotation, 3),
            };
            previous = segment;
            result.Add(previousRounded);
        }

        return result;
    }

    // The bias sends ties the same way whatever noise the sums of relative coordinates carry.
    private static Point Snap(Point point, double scale) =>
        new(Math.Floor((point.X * scale) + 0.500001) / scale, Math.Floor((point.Y * scale) + 0.500001) / scale);

    // Near a half or a full circle, a tiny change to an end or a radius moves the whole arc a long way.
    private static bool ArcsStay(List<PathSegment> path, List<PathSegment> rounded, double tolerance)
    {
        for (var i = 1; i < path.Count; i++)
        {
            if (
                path[i].Kind == SegmentKind.Arc
                && (Arc.Midpoint(path[i - 1].End, path[i]) - Arc.Midpoint(rounded[i - 1].End, rounded[i])).Length > tolerance
            )
            {
                return false;
            }
        }

        return true;
    }
}
