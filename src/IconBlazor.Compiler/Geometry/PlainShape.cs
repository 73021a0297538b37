using IconBlazor.Compiler.Cleaning.Model;
using SkiaSharp;

namespace IconBlazor.Compiler.Geometry;

/// <summary>One fill or one stroke, in the icon's units. Most icons are a flat list of these, which is quicker to read than with Svg.Skia.</summary>
internal sealed record PlainShape(SKPath Path, SKPaint Paint) : IDisposable
{
    private static readonly HashSet<string> Attributes =
    [
        "viewBox",
        "d",
        "cx",
        "cy",
        "r",
        "rx",
        "ry",
        "x",
        "y",
        "width",
        "height",
        "fill",
        "fill-rule",
        "stroke",
        "stroke-width",
        "stroke-linecap",
        "stroke-linejoin",
        "stroke-miterlimit",
    ];

    /// <summary>In paint order; null if the icon has more to it, such as a group, a transform, a dash or opacity.</summary>
    public static List<PlainShape>? TryRead(SvgElement root)
    {
        if (!IsPlain(root) || !root.Children.TrueForAll(child => child.Name is "path" or "circle" or "ellipse" or "rect" && IsPlain(child)))
        {
            return null;
        }

        var (shapes, inherited) = (new List<PlainShape>(), PaintState.Initial.Enter(root));
        foreach (var element in root.Children)
        {
            var state = inherited.Enter(element);
            if (state["fill"] != "none")
            {
                shapes.Add(new(PathOf(element, state["fill-rule"]), new() { IsAntialias = true, Color = SKColor.Parse(state["fill"]) }));
            }

            if (state["stroke"] != "none")
            {
                shapes.Add(new(PathOf(element, "nonzero"), PenOf(state)));
            }
        }

        return shapes;
    }

    public void Dispose()
    {
        Path.Dispose();
        Paint.Dispose();
    }

    private static bool IsPlain(SvgElement element) =>
        element.Attributes.TrueForAll(attribute =>
            attribute.Name switch
            {
                "fill" or "stroke" => attribute.Value is "none" or ['#', _, _, _] or ['#', _, _, _, _, _, _],
                "stroke-width" or "stroke-miterlimit" => Numbers.ParseLength(attribute.Value) > 0,
                var name => Attributes.Contains(name),
            }
        );

    private static SKPaint PenOf(PaintState state) =>
        new()
        {
            IsAntialias = true,
            IsStroke = true,
            Color = SKColor.Parse(state["stroke"]),
            StrokeWidth = (float)Numbers.ParseLength(state["stroke-width"])!,
            StrokeMiter = (float)Numbers.ParseLength(state["stroke-miterlimit"])!,
            StrokeCap = state["stroke-linecap"] switch
            {
                "round" => SKStrokeCap.Round,
                "square" => SKStrokeCap.Square,
                _ => SKStrokeCap.Butt,
            },
            StrokeJoin = state["stroke-linejoin"] switch
            {
                "round" => SKStrokeJoin.Round,
                "bevel" => SKStrokeJoin.Bevel,
                _ => SKStrokeJoin.Miter,
            },
        };

    private static SKPath PathOf(SvgElement element, string fillRule)
    {
        if (element.Name == "path")
        {
            var path = SKPath.ParseSvgPathData(element["d"] ?? "") ?? new SKPath();
            path.FillType = fillRule == "evenodd" ? SKPathFillType.EvenOdd : SKPathFillType.Winding;
            return path;
        }

        float Number(string name, float otherwise = 0) => (float)element.Number(name, otherwise);
        var rx = Number(element.Name == "circle" ? "r" : "rx");
        var ry = element.Name == "circle" ? rx : Number("ry", rx);
        using var builder = new SKPathBuilder();
        if (element.Name == "rect")
        {
            var box = SKRect.Create(Number("x"), Number("y"), Number("width"), Number("height"));
            builder.AddRoundRect(box, Math.Min(rx, box.Width / 2), Math.Min(ry, box.Height / 2));
        }
        else
        {
            builder.AddOval(SKRect.Create(Number("cx") - rx, Number("cy") - ry, 2 * rx, 2 * ry));
        }

        return builder.Detach();
    }
}
