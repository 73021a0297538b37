using CsCheck;
using IconBlazor.Compiler.Cleaning;
using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Geometry;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Tests.Support;

internal static class Sample
{
    public const string Shapes = """<circle cx="12" cy="12" r="9" fill="#36c"/><path d="M8 11h8v2H8z" fill="#fe0"/>""";

    public static string Cases => Repository.PathOf("tests/IconBlazor.Compiler.Tests/Cleaning/Cases");

    public static string Svg(string content = Shapes, string attributes = "viewBox=\"0 0 24 24\"") =>
        $"<svg xmlns=\"http://www.w3.org/2000/svg\" {attributes}>{content}</svg>";

    public static CleanIcon Clean(string svg, List<Diagnostic> diagnostics = null, ColorMode colors = ColorMode.Auto) =>
        SvgCleaner.Clean(svg, colors, "icon.svg", diagnostics ?? []);

    public static CompiledIcon Compile(string content, IconMode mode = IconMode.Sprite, string name = "icon") =>
        DeliveryChooser.Choose(name, Clean(Svg(content)), mode, new());

    public static Diagnostic Refusal(Action action) => Assert.Throws<InputException>(action).At("icon.svg");

    public static Raster Draw(CleanIcon icon, int height = 96)
    {
        using var scene = new Scene(icon.Root, icon.ViewBox, 960);
        return Raster.Draw(scene.Frame, height, scene.Draw);
    }

    /// <summary>The same values on every run. CsCheck's own seed fixes only the first.</summary>
    public static IEnumerable<T> Take<T>(this Gen<T> generator, int count)
    {
        var random = new PCG(1, 20240229);
        return Enumerable.Range(0, count).Select(index => generator.Generate(random, null, out _));
    }

    /// <summary>Cuts, repeats and overwrites parts of some texts, and drops troublesome words into them.</summary>
    public static Gen<string> Mutations(string[] texts, string[] words) =>
        Gen.Select(
            Gen.OneOf(texts),
            Gen.Select(Gen.Int[0, 4], Gen.Double[0, 1], Gen.Int[1, 40], Gen.OneOf(words)).Array[1, 3],
            (text, edits) =>
            {
                foreach (var (kind, place, length, word) in edits)
                {
                    var start = (int)(place * text.Length);
                    var end = Math.Min(start + length, text.Length);
                    var value = text.IndexOf("=\"", start, StringComparison.Ordinal) + 2;
                    text = kind switch
                    {
                        0 => text.Remove(start, end - start),
                        1 => text.Insert(start, text[start..end]),
                        2 => text.Insert(start, word),
                        _ when value > 1 && text.IndexOf('"', value) is > 0 and var close => text[..value] + word + text[close..],
                        _ => text[..start],
                    };
                }

                return text;
            }
        );
}
