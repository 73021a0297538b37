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
    }

    private static void Hoist(SvgElement parent)
    {
        parent.Children.ForEach(Hoist);

        // A <defs> shares nothing, so paint never rises to where a mask would inherit it.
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
