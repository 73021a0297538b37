using IconBlazor.Compiler.Cleaning.Model;
using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Cleaning.Passes;

/// <summary>
/// Writes on each shape the paint that it inherits, with alpha apart from colour, and removes what paints nothing.
/// Shapes can then be moved, merged and recoloured one by one.
/// </summary>
internal static class PushDownPaint
{
    public static void Run(Drawing drawing)
    {
        if (drawing.IsAnimated)
        {
            Pin(drawing.Root, PaintState.Initial);
        }
        else
        {
            Push(drawing.Root, PaintState.Initial, inClip: false);
        }
    }

    // Animations rely on inheritance. Only stop paint from coming in from the page, or from the icon into its masks.
    private static void Pin(SvgElement element, PaintState inherited)
    {
        var state = inherited.Enter(element);
        if (element.Name is "svg" or "mask")
        {
            element["fill"] = state["fill"];
            element["stroke"] = element.Name == "mask" ? state["stroke"] : null;
        }

        element.Children.ForEach(child => Pin(child, state));
    }

    private static void Push(SvgElement element, PaintState inherited, bool inClip)
    {
        var state = inherited.Enter(element);
        element.Attributes.RemoveAll(attribute => PaintState.IsInherited(attribute.Name));
        var isHidden = state["visibility"] == "hidden";
        if (Vocabulary.Shapes.Contains(element.Name))
        {
            // A hidden shape still widens the box that an effect is measured against, so it may have to stay.
            var paint =
                inClip ? ClipPaint(state)
                : isHidden ? [("fill", "none")]
                : Paint(element, state);
            element.Attributes.InsertRange(0, paint);
            element[GatherDefinitions.Blank] = isHidden || paint is [("fill", "none")] ? "" : null;
        }
        else if (element.Name == "image" && isHidden)
        {
            element["opacity"] = "0";
        }
        else if (element.Name == "filter" || element.Name.StartsWith("fe", StringComparison.Ordinal))
        {
            var space = state["color-interpolation-filters"];
            var otherwise = element.Name == "filter" ? "linearRGB" : inherited["color-interpolation-filters"];
            element["color-interpolation-filters"] = space == otherwise ? null : space;
            element["flood-color"] = element["flood-color"] is { } flood ? state.Resolve(flood) : null;
        }
        else if (element.Name == "stop")
        {
            var (color, opacity) = Split(state.Resolve(element.Take("stop-color") ?? CssColor.Black), element.Take("stop-opacity") ?? "1");
            element["stop-color"] = Paints.IsColor(color) ? color : CssColor.Black;
            element["stop-opacity"] = opacity == "1" ? null : opacity;
        }

        foreach (var child in element.Children)
        {
            Push(child, state, element.Name == "clipPath" || (inClip && element.Name == "g"));
        }
    }

    private static List<(string Name, string Value)> ClipPaint(PaintState state) =>
        state["clip-rule"] == "evenodd" ? [("clip-rule", "evenodd")] : [];

    private static List<(string Name, string Value)> Paint(SvgElement element, PaintState state)
    {
        var (fill, fillOpacity) = Split(state.Resolve(state["fill"]), state["fill-opacity"]);
        var (stroke, strokeOpacity) = Split(state.Resolve(state["stroke"]), state["stroke-opacity"]);
        var isFilled = fill != "none" && fillOpacity != "0" && element.Name != "line";
        var isStroked = stroke != "none" && strokeOpacity != "0" && state["stroke-width"] != "0";
        var paint = new List<(string, string)> { ("fill", isFilled ? fill : "none") };
        foreach (var (name, initial) in PaintState.Properties)
        {
            var value = name switch
            {
                "fill-opacity" when isFilled => fillOpacity,
                "fill-rule" when isFilled && element.Name is not ("circle" or "ellipse" or "rect") => state[name],
                "stroke" when isStroked => stroke,
                "stroke-opacity" when isStroked => strokeOpacity,
                "stroke-width" or "stroke-linecap" or "stroke-linejoin" or "stroke-dasharray" when isStroked => state[name],
                "stroke-miterlimit" when isStroked && state["stroke-linejoin"] == "miter" => state[name],
                "stroke-dashoffset" when isStroked && state["stroke-dasharray"] != "none" => state[name],
                "paint-order" when isStroked && isFilled => state[name],
                "shape-rendering" when isStroked || isFilled => state[name],
                _ => initial,
            };

            if (value != initial)
            {
                paint.Add((name, value));
            }
        }

        return paint;
    }

    private static (string Paint, string Opacity) Split(string paint, string opacity) =>
        paint.StartsWith("rgba(", StringComparison.Ordinal) && CssColor.Parse(paint) is { } color
            ? (color.Hex, Numbers.Format(Math.Round(color.Alpha * (Numbers.ParseLength(opacity) ?? 1), 3)))
            : (paint, opacity);
}
