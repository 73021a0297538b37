namespace IconBlazor.Compiler.Delivery;

/// <summary>An icon's content as it stands inside someone else's <c>svg</c> element.</summary>
internal static class InlineMarkup
{
    public static string Write(SvgElement root) => SvgWriter.Write(ContentOf(root));

    public static List<SvgElement> ContentOf(SvgElement root) => AsGroup(root) is { Attributes.Count: > 0 } group ? [group] : root.Children;

    /// <summary>A group with the root's children and its attributes.</summary>
    public static SvgElement AsGroup(SvgElement root)
    {
        var group = new SvgElement("g") { Children = root.Children };
        group.Attributes.AddRange(root.Attributes.Where(attribute => attribute.Name != "viewBox"));

        if (root.Any(element => element["style"]?.Contains("mix-blend-mode") == true))
        {
            group["style"] = "isolation:isolate";
        }

        return group;
    }
}
