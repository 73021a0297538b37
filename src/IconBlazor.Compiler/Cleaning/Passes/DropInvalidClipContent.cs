using IconBlazor.Compiler.Cleaning.Model;

namespace IconBlazor.Compiler.Cleaning.Passes;

/// <summary>Browsers build a clip only from shapes and text, given directly or by one <c>use</c>. A group or a chain of uses adds nothing.</summary>
internal static class DropInvalidClipContent
{
    public static void Run(Drawing drawing)
    {
        Dictionary<string, SvgElement>? ids = null;
        foreach (var clip in drawing.Root.All().Where(element => element.Name == "clipPath"))
        {
            ids ??= drawing.Root.IndexIds();
            SvgElement? Drawn(SvgElement child) => child.Name == "use" ? ids.GetValueOrDefault(child.HrefId ?? "") : child;
            clip.Children.RemoveAll(child => !Vocabulary.Animations.Contains(child.Name) && !IsOutline(Drawn(child)));
        }
    }

    private static bool IsOutline(SvgElement? element) => element is not null && (element.Name == "text" || Vocabulary.Shapes.Contains(element.Name));
}
