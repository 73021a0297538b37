using IconBlazor.Compiler.Cleaning;
using IconBlazor.Compiler.Cleaning.Model;
using IconBlazor.Compiler.Common.Naming;
using IconBlazor.Compiler.Geometry;
using IconBlazor.Compiler.Markup.Css;
using IconBlazor.Compiler.Markup.Paths;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Exports.Jobs;

/// <summary>The changes to colours and frame that an export asks for.</summary>
internal sealed class Adjustments(ExportOptions options)
{
    private const int CropResolution = 1024;

    private readonly Dictionary<string, string> _replacements = options
        .Replacements.GroupBy(replacement => replacement.From)
        .ToDictionary(same => same.Key, same => same.Last().To);

    private readonly System.Collections.Concurrent.ConcurrentDictionary<string, bool> _seen = [];

    /// <summary>The colours to replace that no icon has had so far.</summary>
    public IEnumerable<string> UnseenColors => _replacements.Keys.Except(_seen.Keys);

    /// <summary>An opaque colour or <c>currentColor</c> in the cleaned spelling; otherwise null.</summary>
    public static string? ParseColor(string text) => Paints.Normalize(text) is (['#', ..] or CssColor.Current) and var color ? color : null;

    public CleanIcon Clean(IconSource source, List<Diagnostic> diagnostics)
    {
        if (options.Filter is { } filter)
        {
            var name = source.Extract is null ? Path.GetFileName(source.Path) : Slug.Of(source.Name, 100) + ".svg";
            source = source with { Text = filter(source.ReadText(), name), Extract = null };
        }

        var icon = SvgCleaner.Clean(
            source with
            {
                Settings = new(Colors: _replacements.Count > 0 ? ColorMode.Keep : options.Colors),
            },
            diagnostics
        );
        if (_replacements.Count > 0)
        {
            icon.Colors.ToList().ForEach(color => _seen[color] = true);

            // A black that the user asked for stays black.
            var mode = options.Colors == ColorMode.Auto && icon.Colors.Any(_replacements.ContainsKey) ? ColorMode.Keep : options.Colors;
            icon = icon.Recolored(color => _replacements.GetValueOrDefault(color, color), mode);
        }

        if (options.Crop && icon.Need is { } need)
        {
            diagnostics.Add(Problems.NotCropped(source.Name, need).At(source.Path));
        }

        return options.Crop && icon is ReducedIcon reduced ? Crop(reduced) : icon;
    }

    // Measured on pixels, which takes strokes, clips and filters into account alike.
    private static ReducedIcon Crop(ReducedIcon icon)
    {
        var height = (int)Math.Max(CropResolution / Math.Max(icon.ViewBox.AspectRatio, 1), 1);
        using var scene = new Scene(icon.Root, icon.ViewBox, height);
        var raster = Raster.Draw(scene.Frame, height, scene.Draw);
        if (raster.FindInk() is not { } ink)
        {
            return icon;
        }

        var (box, root) = (icon.ViewBox, icon.Root.Clone());
        var (scaleX, scaleY) = (box.Width / raster.Width, box.Height / raster.Height);
        double Round(double value) => Math.Round(value, PathRounding.DigitsFor(box.Height, CropResolution));
        double X(double pixels) => Round(box.X + (pixels * scaleX));
        double Y(double pixels) => Round(box.Y + (pixels * scaleY));

        root["viewBox"] = Box.FromEdges(X(ink.X), Y(ink.Y), X(ink.Right), Y(ink.Bottom)).ToString();
        UserSpace.PinPercentages(root, box);
        return new(root);
    }
}
