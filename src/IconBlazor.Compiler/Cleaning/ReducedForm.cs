using IconBlazor.Compiler.Cleaning.Model;

namespace IconBlazor.Compiler.Cleaning;

/// <summary>
/// What cleaning leaves: listed elements and attributes, a root with a viewBox and no size, no <c>use</c>,
/// <c>symbol</c> or nested <c>svg</c>, no selectors, and no reference that leaves the icon.
/// </summary>
internal static class ReducedForm
{
    /// <summary>The last guard between a stranger's file and the page, should a pass have a fault.</summary>
    public static void Check(Drawing drawing)
    {
        foreach (var element in drawing.Root.All())
        {
            var isListed =
                element == drawing.Root
                || (element.Name is "style" or SvgElement.TextNode && drawing.Keyframes.Count > 0)
                || (Vocabulary.Elements.Contains(element.Name) && element.Name is not ("use" or "symbol" or "svg"));
            if (!isListed || !element.Attributes.TrueForAll(IsAllowed))
            {
                throw new InvalidOperationException($"<{element.Name}> on line {element.Line} is not in the reduced form.");
            }
        }
    }

    private static bool IsAllowed((string Name, string Value) attribute) =>
        attribute.Name == "href"
            ? attribute.Value.StartsWith('#') || attribute.Value.StartsWith("data:image/", StringComparison.Ordinal)
            : Vocabulary.Attributes.Contains(attribute.Name)
                && (!attribute.Value.Contains("url(") || Reference.IdIn(attribute.Value) is not null);
}
