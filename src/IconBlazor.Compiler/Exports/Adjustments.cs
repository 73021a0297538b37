using IconBlazor.Compiler.Cleaning;
using IconBlazor.Compiler.Colors;
using IconBlazor.Compiler.Css;
using IconBlazor.Compiler.Geometry;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Exports;

/// <summary>The changes to colours and frame that an export asks for.</summary>
internal sealed class Adjustments(ExportOptions options)
{
    private const int CropResolution = 1024;

    private readonly Dictionary<string, string> _replacements = options.Replacements.Split(';', StringSplitOptions.RemoveEmptyEntries)
        .Select(pair => pair.Split('='))
        .GroupBy(pair => ParseColor(pair[0])!)
        .ToDictionary(pairs => pairs.Key, pairs => ParseColor(pairs.Last()[1])!);

    /// <summary>An opaque colour or <c>currentColor</c> in the cleaned spelling; otherwise null.</summary>
    public static string? ParseColor(string text) => Paints.Normalize(text) is (['#', ..] or CssColor.Current) and var color ? color : null;

    public CleanIcon Clean(IconSource source, List<Diagnostic> diagnostics)
    {
        var icon = (source with { Settings = new(Colors: _replacements.Count > 0 ? ColorMode.Keep : options.Colors) }).Clean(diagnostics);
        if (_replacements.Count > 0)
        {
            var root = icon.Recolor((_, color) => _replacements.GetValueOrDefault(color, color));

            // A black that the user asked for stays black.
            Palette.Apply(root, options.Colors == ColorMode.Auto && icon.Colors.Any(_replacements.ContainsKey) ? ColorMode.Keep : options.Colors);
            icon = new(root);
        }

        return options.Crop ? Crop(icon) : icon;
    }

    // Measured on pixels, which takes strokes, clips and filters into account alike.
    private static CleanIcon Crop(CleanIcon icon)
    {
        var height = (int)Math.Max(CropResolution / Math.Max(icon.ViewBox.AspectRatio, 1), 1);
        using var scene = new Scene(icon.Root, icon.ViewBox, height);
        if (icon.Root.Any(element => element.Name == "text") || Raster.Draw(scene.Frame, height, scene.Draw) is not { } raster || raster.FindInk() is not { } ink)
        {
            return icon;
        }

        var (box, root) = (icon.ViewBox, icon.Root.Clone());
        var (scaleX, scaleY) = (box.Width / raster.Width, box.Height / raster.Height);
        double Round(double value) => Math.Round(value, Paths.PathRounding.DigitsFor(box.Height, CropResolution));
        root["viewBox"] = Box.FromEdges(Round(box.X + (ink.X * scaleX)), Round(box.Y + (ink.Y * scaleY)), Round(box.X + (ink.Right * scaleX)), Round(box.Y + (ink.Bottom * scaleY))).ToString();
        PinPercentages(root, box);
        return new(root);
    }

    // A percentage in user space is of the viewBox, and must not shrink with it.
    private static void PinPercentages(SvgElement root, Box box)
    {
        foreach (var element in root.All().Where(element => element.Attributes.Exists(attribute => attribute.Value == "userSpaceOnUse" && attribute.Name is "gradientUnits" or "maskUnits" or "filterUnits")))
        {
            (string Name, string Default)[] lengths = element.Name switch
            {
                "linearGradient" => [("x1", "0"), ("y1", "0"), ("x2", "100%"), ("y2", "0")],
                "radialGradient" => [("cx", "50%"), ("cy", "50%"), ("r", "50%")],
                _ => [("x", "-10%"), ("y", "-10%"), ("width", "120%"), ("height", "120%")],
            };
            foreach (var (name, fallback) in lengths.Where(length => element[length.Name] is not null || element["href"] is null))
            {
                var whole = name == "r" ? Math.Sqrt(((box.Width * box.Width) + (box.Height * box.Height)) / 2) : name.Contains('y') || name == "height" ? box.Height : box.Width;
                element[name] = Numbers.Format(Numbers.ParseLength(element[name] ?? fallback, whole) ?? 0);
            }
        }
    }
}
