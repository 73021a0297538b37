namespace IconBlazor.Compiler.Delivery;

/// <summary>An icon's content as it stands inside someone else's <c>svg</c> element.</summary>
internal static class InlineMarkup
{
    public static string Write(SvgElement root)
    {
        var group = new SvgElement("g") { Children = root.Children };
        group.Attributes.AddRange(root.Attributes.Where(attribute => attribute.Name != "viewBox"));

        if (root.Any(element => element["style"]?.Contains("mix-blend-mode") == true))
        {
            group["style"] = "isolation:isolate";
        }

        return group.Attributes.Count == 0 ? SvgWriter.Write(group.Children) : SvgWriter.Write(group);
    }
}
