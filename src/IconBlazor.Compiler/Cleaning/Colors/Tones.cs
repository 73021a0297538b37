using IconBlazor.Compiler.Cleaning.Model;

namespace IconBlazor.Compiler.Cleaning.Colors;

/// <summary>An icon of one colour at several opacities takes a colour for each. Without one, each follows the first.</summary>
internal static class Tones
{
    public static string Variable(int tone, string first) => tone == 0 ? first : $"var(--icon-color-{tone + 1},{first})";

    /// <summary>How many colours some markup of a one-colour icon takes.</summary>
    public static int CountIn(string markup) =>
        Enumerable.Range(1, int.MaxValue).First(tone => !markup.Contains($"--icon-color-{tone + 1},"));

    /// <summary>For a tree of one colour that has its variables. Only still shapes have a known opacity.</summary>
    public static void Separate(SvgElement root)
    {
        var isFaded = root.Any(element => (element["opacity"] ?? element["fill-opacity"] ?? element["stroke-opacity"]) is not null);
        if (isFaded && !root.Any(element => element.Name == "style" || Vocabulary.Animations.Contains(element.Name)))
        {
            Visit(root, PaintState.Initial, 1, []);
        }
    }

    private static void Visit(SvgElement element, PaintState inherited, double opacity, List<double> tones)
    {
        var state = inherited.Enter(element);
        opacity *= element.Number("opacity", 1);
        foreach (var property in Vocabulary.Shapes.Contains(element.Name) ? (string[])["fill", "stroke"] : [])
        {
            if (state[property].StartsWith("var(", StringComparison.Ordinal))
            {
                var tone = Math.Round(opacity * (Numbers.ParseLength(state[property + "-opacity"]) ?? 1), 2);
                tones.AddRange(tones.Contains(tone) ? [] : [tone]);
                element[property] = tone == tones[0] ? element[property] : Variable(tones.IndexOf(tone), state[property]);
            }
        }

        foreach (var child in element.Children.Where(child => child.Name != "defs"))
        {
            Visit(child, state, opacity, tones);
        }
    }
}
