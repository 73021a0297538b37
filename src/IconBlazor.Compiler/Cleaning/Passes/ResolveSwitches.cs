using IconBlazor.Compiler.Cleaning.Model;

namespace IconBlazor.Compiler.Cleaning.Passes;

/// <summary>Picks the branch of each <c>switch</c> that an English browser would, so Illustrator's private data goes quietly.</summary>
internal static class ResolveSwitches
{
    public static void Run(Drawing drawing)
    {
        drawing.Root.RemoveAll(element => element["requiredExtensions"] is not null || !IsEnglish(element["systemLanguage"]));
        foreach (var element in drawing.Root.All())
        {
            if (element.Name == "switch")
            {
                element.Name = "g";
                element.Children = [.. element.Children.Where(IsDrawn).Take(1)];
            }
        }
    }

    private static bool IsEnglish(string? languages) =>
        languages is null || languages.Split(',').Any(language => language.Trim().Split('-')[0] == "en");

    private static bool IsDrawn(SvgElement element) =>
        Vocabulary.Shapes.Contains(element.Name) || element.Name is "g" or "a" or "svg" or "use" or "text" or "image" or "switch";
}
