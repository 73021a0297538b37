using IconBlazor.Compiler.Cleaning.Model;
using IconBlazor.Compiler.Cleaning.Safety;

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
                    var isFound = Accepts(name, ids.GetValueOrDefault(id)?.Name);
                    var hasFallback = name != "href" && Reference.FallbackIn(value) is not ("" or "none");
                    NotUnderstoodException.ThrowIf(isFound ? hasFallback : name is "mask" or "filter", $"{name}=\"{Excerpt.Of(value)}\"");
                    element[name] = isFound ? (name == "href" ? value : Reference.To(id)) : Fallback(name, value);
                }
            }
        }

        // Styles have become attributes, and may have brought references of their own.
        if (ids is not null)
        {
            CheckReferences.ThroughEffects(drawing.Root, ids);
        }
    }

    private static bool Accepts(string attribute, string? target) =>
        attribute switch
        {
            "fill" or "stroke" => target is "linearGradient" or "radialGradient",
            "clip-path" => target == "clipPath",
            "mask" or "filter" => target == attribute,
            _ => attribute == "href" && target is not null,
        };

    private static string? Fallback(string attribute, string value) =>
        attribute is not ("fill" or "stroke") ? null
        : Paints.Normalize(Reference.FallbackIn(value)) is { } paint && Paints.IsColor(paint) ? paint
        : "none";
}
