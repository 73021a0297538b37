using IconBlazor.Compiler.Cleaning.Model;

namespace IconBlazor.Compiler.Cleaning.Passes;

/// <summary>Does what browsers do with a reference to nothing. Left in, it could find an element of the page.</summary>
internal static class DropBrokenReferences
{
    public static void Run(Drawing drawing)
    {
        Dictionary<string, SvgElement>? ids = null;
        foreach (var element in drawing.Root.All())
        {
            for (var i = element.Attributes.Count - 1; i >= 0; i--)
            {
                var (name, value) = element.Attributes[i];
                if ((name == "href" ? element.HrefId : Reference.IdIn(value)) is { } id)
                {
                    ids ??= drawing.Root.IndexIds();
                    element[name] = Accepts(name, ids.GetValueOrDefault(id)?.Name) ? (name == "href" ? value : Reference.To(id)) : Fallback(name, value);
                }
            }
        }

        if (ids is not null)
        {
            Weigh(drawing.Root, ids, [], 0);
        }
    }

    private static bool Accepts(string attribute, string? target) => attribute switch
    {
        "fill" or "stroke" => target is "linearGradient" or "radialGradient" or "pattern",
        "clip-path" => target == "clipPath",
        "mask" or "filter" => target == attribute,
        "marker-start" or "marker-mid" or "marker-end" => target == "marker",
        _ => attribute == "href" && target is not null,
    };

    private static string? Fallback(string attribute, string value) => attribute is not ("fill" or "stroke")
        ? null
        : Paints.Normalize(Reference.FallbackIn(value)) is { } paint && Paints.IsColor(paint) ? paint : "none";

    // Masks, clips and patterns can nest and fan out just as <use> can. Returns the work of drawing the element.
    private static long Weigh(SvgElement element, Dictionary<string, SvgElement> ids, Dictionary<SvgElement, long> weights, int depth)
    {
        const long Open = -1;
        if (weights.TryGetValue(element, out var weight))
        {
            return weight != Open ? weight : throw new InputException(Problems.ReferenceLoops(element.Name), element.Line);
        }

        Limits.Check(depth, 2 * Limits.Nesting, "levels of nested references", element.Line);
        weights[element] = Open;
        var references = element.Name == "mpath" ? [] : Reference.IdsIn(element).Select(id => ids[id]);
        weight = 1 + element.Children.Concat(references).Sum(part => Weigh(part, ids, weights, depth + 1));
        Limits.Check(weight, Limits.DrawnElements, "elements drawn through references", element.Line);
        return weights[element] = weight;
    }
}
