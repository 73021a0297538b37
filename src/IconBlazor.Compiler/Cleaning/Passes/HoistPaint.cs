using IconBlazor.Compiler.Cleaning.Model;

namespace IconBlazor.Compiler.Cleaning.Passes;

/// <summary>Moves paint that all children share up to their parent, and puts attributes in one order, which compresses best.</summary>
internal static class HoistPaint
{
    public static void Run(Drawing drawing)
    {
        if (!drawing.IsAnimated)
        {
            Hoist(drawing.Root);
        }
        else if (
            drawing.Root.Children is [{ Name: "g" } wrapper]
            && wrapper.Attributes.TrueForAll(attribute => PaintState.IsInherited(attribute.Name))
            && !wrapper.Children.Exists(child => Vocabulary.Animations.Contains(child.Name))
        )
        {
            wrapper.Attributes.ForEach(attribute => drawing.Root[attribute.Name] = attribute.Value);
            drawing.Root.Children = wrapper.Children;
        }
    }

    private static void Hoist(SvgElement parent)
    {
        parent.Children.ForEach(Hoist);

        // A <defs> element counts as sharing no paint. That stops paint from moving up to where a mask would inherit it.
        if (parent is { Name: "svg" or "g", Children: [var first, ..] })
        {
            foreach (var (name, _) in PaintState.Properties)
            {
                if (first[name] is { } value && parent.Children.TrueForAll(child => child[name] == value))
                {
                    parent.Children.ForEach(child => child[name] = null);
                    parent[name] = value;
                }
            }
        }

        foreach (var child in parent.Children)
        {
            child["transform"] = child.Take("transform");
            child["d"] = child.Take("d");
        }
    }
}
