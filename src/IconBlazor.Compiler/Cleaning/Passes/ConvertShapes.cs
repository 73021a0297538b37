using IconBlazor.Compiler.Cleaning.Model;

namespace IconBlazor.Compiler.Cleaning.Passes;

/// <summary>Turns straight-edged shapes into paths, which are shorter and can merge, and hides shapes with no size.</summary>
internal static class ConvertShapes
{
    public static void Run(Drawing drawing)
    {
        if (drawing.IsAnimated)
        {
            return;
        }

        foreach (var element in drawing.Root.All())
        {
            switch (element.Name)
            {
                case "line":
                    ToPath(
                        element,
                        $"M{element.Take("x1") ?? "0"} {element.Take("y1") ?? "0"}L{element.Take("x2") ?? "0"} {element.Take("y2") ?? "0"}"
                    );
                    break;
                case "polyline" or "polygon":
                    var numbers = Numbers.ParseList(element.Take("points"));
                    var points = string.Join(' ', numbers.Take(numbers.Count / 2 * 2).Select(Numbers.Format));
                    ToPath(element, points.Length == 0 ? "" : $"M{points}{(element.Name == "polygon" ? "z" : "")}");
                    break;
                case "rect":
                    ConvertRect(element);
                    break;
                case "ellipse":
                    element["rx"] ??= element["ry"];
                    element["ry"] ??= element["rx"];
                    HideUnless(element, element.Number("rx") > 0 && element.Number("ry") > 0);
                    break;
                case "circle":
                    HideUnless(element, element.Number("r") > 0);
                    break;
            }
        }
    }

    private static void ConvertRect(SvgElement rect)
    {
        HideUnless(rect, rect.Number("width") > 0 && rect.Number("height") > 0);
        var rx = rect.Number("rx", rect.Number("ry"));
        var ry = rect.Number("ry", rx);
        rect["rx"] = rect["ry"] = null;
        if (rx > 0 && ry > 0)
        {
            rect["rx"] = Numbers.Format(rx);
            rect["ry"] = rx == ry ? null : Numbers.Format(ry);
            return;
        }

        var (x, y) = (rect.Take("x") ?? "0", rect.Take("y") ?? "0");
        ToPath(rect, $"M{x} {y}h{rect.Take("width")}v{rect.Take("height")}H{x}z");
    }

    private static void HideUnless(SvgElement element, bool hasSize) => element["display"] = hasSize ? element["display"] : "none";

    private static void ToPath(SvgElement element, string data)
    {
        element.Name = "path";
        element["d"] = data;
    }
}
