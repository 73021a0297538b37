using IconBlazor.Compiler.Cleaning.Model;

namespace IconBlazor.Compiler.Cleaning.Passes;

/// <summary>Picks the branch of each <c>switch</c> that every browser picks, so Illustrator's private data goes quietly.</summary>
internal static class ResolveSwitches
{
    public static void Run(Drawing drawing)
    {
        drawing.Root.RemoveAll(IsPrivate);
        foreach (var element in drawing.Root.All().Where(element => element.Name == "switch"))
        {
            var branches = element.Children.FindAll(child => child.Name is not ("metadata" or "style"));
            var isPlain = branches.Take(1).All(IsDrawn) && !branches.Skip(1).Any(branch => branch.Any(part => part["id"] is not null));
            NotUnderstoodException.ThrowIf(!isPlain, "a switch");
            element.Name = "g";
            element.Children = [.. branches.Take(1)];
        }
    }

    private static bool IsPrivate(SvgElement element) =>
        element.Name == "foreignObject" && element["requiredExtensions"] is { } extension && !extension.Contains("www.w3.org");

    private static bool IsDrawn(SvgElement element) =>
        Vocabulary.Shapes.Contains(element.Name) || element.Name is "g" or "use" or "svg" or "image";
}
