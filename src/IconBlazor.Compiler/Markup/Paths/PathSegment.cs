namespace IconBlazor.Compiler.Markup.Paths;

internal enum SegmentKind
{
    Move,
    Line,
    Quadratic,
    Cubic,
    Arc,
    Close,
}

internal readonly record struct Point(double X, double Y)
{
    public double Length => Math.Sqrt((X * X) + (Y * Y));

    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    public static Point operator *(Point a, double factor) => new(a.X * factor, a.Y * factor);

    public Point Lerp(Point to, double t) => this + ((to - this) * t);
}

/// <summary>One step of a path, in absolute coordinates. A close ends where its subpath began.</summary>
internal readonly record struct PathSegment(SegmentKind Kind, Point End, Point Control1 = default, Point Control2 = default)
{
    public Point Radii { get; init; }

    public double Rotation { get; init; }

    public bool LargeArc { get; init; }

    public bool Sweep { get; init; }

    /// <summary>The first control point that <c>S</c> or <c>T</c> implies for a curve that follows this segment.</summary>
    public Point ReflectedControl(SegmentKind next) => next != Kind ? End : End + End - (Kind == SegmentKind.Cubic ? Control2 : Control1);
}
