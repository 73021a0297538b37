using IconBlazor.Compiler.Css;
using IconBlazor.Compiler.Geometry;
using SkiaSharp;

namespace IconBlazor.Compiler.Exports.Formats;

/// <summary>PNG and lossless WebP, named such as <c>home-24-red@2x.png</c>. A part is left out when there is only one of its kind.</summary>
internal static class PictureFormat
{
    public const int MaxSide = 8192;

    public static void Write(ExportJob job)
    {
        var (options, paths) = (job.Options, ExportNames.Paths(job));
        var (sizes, densities) = (Numbers.ParseList(options.Sizes).Distinct().ToList(), Numbers.ParseList(options.Densities).Distinct().ToList());
        var variants = options.Variants.Split(';').Select(variant => variant.Split('=')).Select(variant => (Label: IconName.Normalize(variant[0].Replace('#', ' ').Replace('/', ' ').Replace('\\', ' ').Replace(':', ' ')), Color: Adjustments.ParseColor(variant[^1]))).DistinctBy(variant => variant.Label).ToList();
        job.ForEach("Drawing", (icon, diagnostics) =>
        {
            if (icon.Drawing.Root.Any(element => element.Name == "text"))
            {
                diagnostics.Add(icon.FallsShort($"'{icon.Name}' has text, which a picture leaves out. Convert the text to outlines."));
            }

            foreach (var (label, color) in variants)
            {
                var root = icon.Drawing.Recolor((_, own) => color is not null && (own == CssColor.Current || icon.Drawing.Colors.Count == 1) ? color : own);
                using var scene = new Scene(root, icon.Drawing.ViewBox, 1024);
                foreach (var (size, density) in sizes.SelectMany(size => densities.Select(density => (size, density))))
                {
                    var name = paths[icon.Name] + (sizes.Count > 1 ? $"-{size}" : "") + (label.Length > 0 ? $"-{label}" : "") + (density != 1 ? $"@{density.ToString("0.##", System.Globalization.CultureInfo.InvariantCulture)}x" : "");
                    job.Output.Write($"{name}.{options.Format}", Encode(scene, Math.Max((int)Math.Round(size * density), 1), options.Format));
                }
            }
        });
    }

    private static byte[] Encode(Scene scene, int height, string format)
    {
        Reading.Limits.Check((long)(height * scene.Frame.Width / scene.Frame.Height), MaxSide, "pixels across");
        var raster = Raster.Draw(scene.Frame, height, scene.Draw);
        using var image = SKImage.FromPixelCopy(raster.Info, raster.Pixels);
        using var pixels = image.PeekPixels();
        using var data = format == "png" ? pixels.Encode(SKPngEncoderOptions.Default) : pixels.Encode(new SKWebpEncoderOptions(SKWebpEncoderCompression.Lossless, 50));
        return data!.ToArray();
    }
}
