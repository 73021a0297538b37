using IconBlazor.Compiler.Cleaning.Model;

namespace IconBlazor.Compiler.Cleaning.Passes;

/// <summary>Turns units and percentages into user units. In a page, <c>em</c> and <c>%</c> would follow the page.</summary>
internal static class ResolveLengths
{
    /// <summary>Marks a group whose <c>x</c> and <c>y</c> came from a <c>use</c>.</summary>
    public const string WasUse = "#use";

    public static void Run(Drawing drawing) => ResolveChildren(drawing.Root, drawing.Viewport);

    private static void ResolveChildren(SvgElement parent, Box viewport)
    {
        foreach (var element in parent.Children)
        {
            var wasUse = element.Take(WasUse) is not null;
            var isPlaced = wasUse || Vocabulary.Shapes.Contains(element.Name) || element.Name is "svg" or "image";
            for (var i = element.Attributes.Count - 1; i >= 0; i--)
            {
                var (name, value) = element.Attributes[i];
                if (WholeFor(name, isPlaced, viewport) is { } whole && value != "inherit")
                {
                    element[name] = name == "stroke-dasharray" ? ResolveDashes(value, whole) : Resolve(value, whole);
                }
            }

            if (wasUse)
            {
                var offset = Transform.Translate(element.Number("x"), element.Number("y"));
                element["transform"] = (Transform.Of(element) * offset).ToAttribute();
            }

            if (element.Name == "g")
            {
                element.Attributes.RemoveAll(attribute => attribute.Name is "x" or "y" or "width" or "height");
            }

            ResolveChildren(element, element.Name == "svg" ? SizeViewport(element, viewport) : viewport);
        }
    }

    private static Box SizeViewport(SvgElement svg, Box outer)
    {
        svg["width"] ??= Numbers.Format(outer.Width);
        svg["height"] ??= Numbers.Format(outer.Height);
        return Box.Parse(svg["viewBox"]) ?? new Box(0, 0, svg.Number("width"), svg.Number("height"));
    }

    private static double? WholeFor(string attribute, bool isPlaced, Box viewport) =>
        attribute switch
        {
            "x" or "cx" or "x1" or "x2" or "rx" or "width" when isPlaced => viewport.Width,
            "y" or "cy" or "y1" or "y2" or "ry" or "height" when isPlaced => viewport.Height,
            "r" when !isPlaced => null,
            "r" or "stroke-width" or "stroke-dasharray" or "stroke-dashoffset" => viewport.Diagonal,
            _ => null,
        };

    private static string? Resolve(string value, double whole) =>
        Numbers.ParseLength(value, whole) is { } length ? Numbers.Format(length) : null;

    private static string ResolveDashes(string value, double whole)
    {
        var dashes = value
            .Split([' ', ','], StringSplitOptions.RemoveEmptyEntries)
            .Select(dash => Numbers.ParseLength(dash, whole) ?? -1)
            .ToList();
        return dashes.Exists(dash => dash < 0) || dashes.Sum() == 0 ? "none" : string.Join(' ', dashes.Select(Numbers.Format));
    }
}
