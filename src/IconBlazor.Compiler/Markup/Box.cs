namespace IconBlazor.Compiler.Markup;

/// <summary>An axis-aligned rectangle: a viewBox, or the bounds of a shape.</summary>
internal readonly record struct Box(double X, double Y, double Width, double Height)
{
    public double Right => X + Width;

    public double Bottom => Y + Height;

    public double AspectRatio => Width / Height;

    /// <summary>What a percentage is of, where it is neither horizontal nor vertical.</summary>
    public double Diagonal => Math.Sqrt(((Width * Width) + (Height * Height)) / 2);

    public static Box? Parse(string? text) =>
        Numbers.ParseList(text) is [var x, var y, var width, var height] ? new Box(x, y, width, height) : null;

    public static Box FromEdges(double left, double top, double right, double bottom) => new(left, top, right - left, bottom - top);

    public Box Inflate(double amount) => new(X - amount, Y - amount, Width + (2 * amount), Height + (2 * amount));

    public Box Union(Box other) =>
        FromEdges(Math.Min(X, other.X), Math.Min(Y, other.Y), Math.Max(Right, other.Right), Math.Max(Bottom, other.Bottom));

    public bool Contains(Box other) => X <= other.X && Y <= other.Y && Right >= other.Right && Bottom >= other.Bottom;

    public bool Touches(Box other) => X <= other.Right && other.X <= Right && Y <= other.Bottom && other.Y <= Bottom;

    public SvgElement ToRect() =>
        new("rect")
        {
            ["x"] = Numbers.Format(X),
            ["y"] = Numbers.Format(Y),
            ["width"] = Numbers.Format(Width),
            ["height"] = Numbers.Format(Height),
        };

    public override string ToString() => $"{Numbers.Format(X)} {Numbers.Format(Y)} {Numbers.Format(Width)} {Numbers.Format(Height)}";
}
