using IconBlazor.Compiler.Cleaning.Model;
using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Cleaning.Passes;

/// <summary>Gives each value one spelling, and drops those that browsers ignore or that change nothing.</summary>
internal static class NormalizeValues
{
    public static void Run(Drawing drawing)
    {
        var elements = drawing.Root.All();
        var styles = elements.Select(element => element["style"]).OfType<string>();
        var hasBlending = styles.Any(style => style.Contains("mix-blend-mode") && !style.Contains("mix-blend-mode:normal"));
        foreach (var element in elements)
        {
            if (element["style"] is { } style)
            {
                SimplifyStyle(element, Declaration.ParseList(style), hasBlending, drawing.IsAnimated);
            }

            // On an animation, "fill" says what happens when it ends.
            for (var i = element.Attributes.Count - 1; i >= 0 && !Vocabulary.Animations.Contains(element.Name); i--)
            {
                var (name, value) = element.Attributes[i];
                element[name] = Normalize(element, name, value);
            }
        }
    }

    private static string? Normalize(SvgElement element, string name, string value) =>
        name switch
        {
            _ when value == "inherit" => null,
            _ when Paints.IsProperty(name) => Paints.Normalize(value),
            "opacity" or "stop-opacity" => Opacity(value) is not "1" and var opacity ? opacity : null,
            "fill-opacity" or "stroke-opacity" => Opacity(value),
            "fill-rule" or "clip-rule" => OneOf(value, "nonzero", "evenodd"),
            "stroke-linecap" => OneOf(value, "butt", "round", "square"),
            "stroke-linejoin" => OneOf(value, "miter", "round", "bevel"),
            "stroke-miterlimit" => Numbers.ParseLength(value) is >= 1 and var limit ? Numbers.Format(limit) : null,
            "marker-start" or "marker-mid" or "marker-end" or "color-interpolation" or "overflow" => null,
            "display" => OneOf(value, "none"),
            "visibility" => value == "collapse" ? "hidden" : OneOf(value, "visible", "hidden"),
            "vector-effect" => OneOf(value, "non-scaling-stroke"),
            "shape-rendering" => value.ToLowerInvariant() is "crispedges" or "optimizespeed" ? "crispEdges" : "auto",
            "paint-order" => PaintOrder(value),
            "image-rendering" => element.Name == "image" ? value : null,
            "clip-path" or "mask" or "filter" => value == "none" ? null : value,
            "transform" => Transform.Parse(value)?.ToAttribute(),
            _ => value,
        };

    private static string? OneOf(string value, params ReadOnlySpan<string> keywords) =>
        keywords.Contains(value.ToLowerInvariant()) ? value.ToLowerInvariant() : null;

    private static string? Opacity(string value) =>
        Numbers.ParseLength(value, 1) is { } opacity ? Numbers.Format(Math.Round(Math.Clamp(opacity, 0, 1), 3)) : null;

    // All that matters without markers is whether the stroke goes under the fill.
    private static string PaintOrder(string value)
    {
        var stroke = value.IndexOf("stroke", StringComparison.Ordinal);
        return stroke >= 0 && !value.AsSpan(0, stroke).Contains("fill", StringComparison.Ordinal) ? "stroke" : "normal";
    }

    private static void SimplifyStyle(SvgElement element, List<Declaration> declarations, bool hasBlending, bool isAnimated)
    {
        declarations.RemoveAll(declaration =>
            declaration is ("mix-blend-mode", "normal", _) || (declaration.Name == "isolation" && !hasBlending)
        );
        if (!declarations.Exists(declaration => declaration.Name == "animation"))
        {
            declarations.RemoveAll(declaration => declaration.Value == "initial");
        }

        if (!isAnimated)
        {
            declarations.RemoveAll(declaration => declaration.Name.StartsWith("animation", StringComparison.Ordinal));
            ConvertTransform(element, declarations);
        }

        element["style"] = Declaration.Format(declarations);
    }

    // A transform in plain units can be an attribute, which works in sprites and fonts and needs no inline style.
    private static void ConvertTransform(SvgElement element, List<Declaration> declarations)
    {
        string? Find(string name) => declarations.Find(declaration => declaration.Name == name)?.Value;
        var text = Find("transform")?.Replace("px", "").Replace("deg", "").Replace("none", "") ?? element["transform"] ?? "";
        var isIndividual = (Find("rotate") ?? Find("scale") ?? Find("translate")) is not null;
        if (isIndividual || Transform.Parse(text) is not { } transform)
        {
            return;
        }

        if (transform.ToAttribute() is not null)
        {
            var origin = (Find("transform-origin") ?? "0 0")
                .Split(' ')
                .Select(part => part == "0" || part.EndsWith('x') ? Numbers.ParseLength(part) : null);
            if (Find("transform-box") is not null || origin.ToList() is not [{ } x, { } y])
            {
                return;
            }

            transform = Transform.Translate(x, y) * transform * Transform.Translate(-x, -y);
        }

        element["transform"] = transform.ToAttribute();
        declarations.RemoveAll(declaration => declaration.Name.StartsWith("transform", StringComparison.Ordinal));
    }
}
