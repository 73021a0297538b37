using System.Buffers;

namespace IconBlazor.Compiler.Markup;

/// <summary>An affine matrix, in the order of SVG's <c>matrix()</c>.</summary>
internal readonly record struct Transform(double A, double B, double C, double D, double E, double F)
{
    private static readonly SearchValues<char> ArgumentCharacters = SearchValues.Create("(0123456789eE+-., \t\r\n");

    public static Transform Identity => new(1, 0, 0, 1, 0, 0);

    /// <summary>About the most that any length is stretched.</summary>
    public double Magnification => Math.Sqrt(Math.Max((A * A) + (B * B), (C * C) + (D * D)));

    public bool KeepsAxes => Math.Abs(B) + Math.Abs(C) < 1e-9 || Math.Abs(A) + Math.Abs(D) < 1e-9;

    public static Transform Translate(double x, double y) => new(1, 0, 0, 1, x, y);

    public static Transform Of(SvgElement element) => element["transform"] is { } text ? Parse(text) ?? Identity : Identity;

    /// <summary>Applies <paramref name="inner"/> first.</summary>
    public static Transform operator *(Transform outer, Transform inner) =>
        new(
            (outer.A * inner.A) + (outer.C * inner.B),
            (outer.B * inner.A) + (outer.D * inner.B),
            (outer.A * inner.C) + (outer.C * inner.D),
            (outer.B * inner.C) + (outer.D * inner.D),
            (outer.A * inner.E) + (outer.C * inner.F) + outer.E,
            (outer.B * inner.E) + (outer.D * inner.F) + outer.F
        );

    /// <summary>Null if any part is invalid, which makes browsers ignore all of it.</summary>
    public static Transform? Parse(string text)
    {
        var result = Identity;
        var rest = text.AsSpan().Trim();
        while (!rest.IsEmpty)
        {
            var (open, close) = (rest.IndexOf('('), rest.IndexOf(')'));
            if (
                open < 0
                || close < open
                || rest[open..close].ContainsAnyExcept(ArgumentCharacters)
                || Function(rest[..open].Trim(), Numbers.ParseList(rest[(open + 1)..close])) is not { } step
            )
            {
                return null;
            }

            result *= step;
            rest = rest[(close + 1)..].TrimStart(", \t\r\n");
        }

        return result.Magnification + Math.Abs(result.E) + Math.Abs(result.F) < float.MaxValue ? result : null;
    }

    /// <summary>Maps a viewBox into a viewport, as <c>preserveAspectRatio</c> asks.</summary>
    public static Transform Fit(Box viewBox, Box viewport, string? preserveAspectRatio)
    {
        var rule = preserveAspectRatio ?? "";
        var (scaleX, scaleY) = (viewport.Width / viewBox.Width, viewport.Height / viewBox.Height);
        if (!rule.Contains("none"))
        {
            scaleX = scaleY = rule.Contains("slice") ? Math.Max(scaleX, scaleY) : Math.Min(scaleX, scaleY);
        }

        var alignX =
            rule.Contains("xMin") ? 0
            : rule.Contains("xMax") ? 1
            : 0.5;
        var alignY =
            rule.Contains("YMin") ? 0
            : rule.Contains("YMax") ? 1
            : 0.5;
        return new(
            scaleX,
            0,
            0,
            scaleY,
            viewport.X - (viewBox.X * scaleX) + ((viewport.Width - (viewBox.Width * scaleX)) * alignX),
            viewport.Y - (viewBox.Y * scaleY) + ((viewport.Height - (viewBox.Height * scaleY)) * alignY)
        );
    }

    /// <summary>The bounds of a transformed box.</summary>
    public Box Apply(Box box)
    {
        var width = Math.Abs(A * box.Width) + Math.Abs(C * box.Height);
        var height = Math.Abs(B * box.Width) + Math.Abs(D * box.Height);
        var (x, y) = (box.X + (box.Width / 2), box.Y + (box.Height / 2));
        return new((A * x) + (C * y) + E - (width / 2), (B * x) + (D * y) + F - (height / 2), width, height);
    }

    /// <summary>The shortest spelling; null for the identity.</summary>
    public string? ToAttribute() =>
        (Numbers.Format(A), Numbers.Format(B), Numbers.Format(C), Numbers.Format(D), Numbers.Format(E), Numbers.Format(F)) switch
        {
            ("1", "0", "0", "1", "0", "0") => null,
            ("1", "0", "0", "1", var x, var y) => $"translate({x} {y})",
            (var x, "0", "0", var y, "0", "0") => x == y ? $"scale({x})" : $"scale({x} {y})",
            var (a, b, c, d, e, f) => $"matrix({a} {b} {c} {d} {e} {f})",
        };

    private static Transform? Function(ReadOnlySpan<char> name, List<double> n) =>
        (name.ToString(), n.Count) switch
        {
            ("matrix", 6) => new Transform(n[0], n[1], n[2], n[3], n[4], n[5]),
            ("translate", 1) => Translate(n[0], 0),
            ("translate", 2) => Translate(n[0], n[1]),
            ("scale", 1 or 2) => new Transform(n[0], 0, 0, n[^1], 0, 0),
            ("rotate", 1) => Rotate(n[0]),
            ("rotate", 3) => Translate(n[1], n[2]) * Rotate(n[0]) * Translate(-n[1], -n[2]),
            ("skewX", 1) => new Transform(1, 0, Math.Tan(double.DegreesToRadians(n[0])), 1, 0, 0),
            ("skewY", 1) => new Transform(1, Math.Tan(double.DegreesToRadians(n[0])), 0, 1, 0, 0),
            _ => null,
        };

    private static Transform Rotate(double degrees)
    {
        var (sin, cos) = double.SinCosPi(degrees / 180);
        return new(cos, sin, -sin, cos, 0, 0);
    }
}
