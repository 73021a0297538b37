using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Common.Naming;
using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Exports.Jobs;
using IconBlazor.Compiler.Geometry;
using IconBlazor.Compiler.Markup.Css;
using IconBlazor.Compiler.Sources;
using SkiaSharp;

namespace IconBlazor.Compiler.Exports.Formats;

/// <summary>PNG and lossless WebP, named such as <c>home-24-red@2x.png</c>. A part is left out when there is only one of its kind.</summary>
internal static class PictureFormat
{
    public const int MaxSide = 8192;

    public static void Write(ExportJob job)
    {
        var (options, paths) = (job.Options, ExportNames.Paths(job));
        var (sizes, densities) = (options.Sizes.Distinct().ToList(), options.Densities.Distinct().ToList());
        var variants = options.Variants.DistinctBy(variant => variant.Label).ToList();
        var drawn = job.Map("Drawing", (icon, diagnostics) =>
        {
            var pictures = new List<Picture>();
            if (Effects.BeyondPictures(icon.Drawing) is { } need)
            {
                diagnostics.Add(Problems.MayNotBeDrawn(icon.Name, need).At(icon.Source.Path));
            }

            foreach (var (label, color) in variants)
            {
                string Paint(string own) => color is not null && (own == CssColor.Current || icon.Drawing.Colors.Count == 1) ? color : own;
                using var scene = new Scene(icon.Drawing.Recolored(Paint, ColorMode.Keep).Root, icon.Drawing.ViewBox, 1024);
                foreach (var (size, density) in sizes.SelectMany(size => densities.Select(density => (size, density))))
                {
                    var name = paths[icon.Name] + Suffix(sizes.Count > 1 ? size : null, label, density);
                    var height = Math.Max((int)Math.Round(size * density), 1);
                    job.Output.Write($"{name}.{options.Format}", Encode(scene, height, options.Format));
                    pictures.Add(new(icon.Name, $"{name}.{options.Format}", size, density, label, color, height));
                }
            }

            return pictures;
        });
        job.Output.WriteManifest($"{Slug.Of(options.SetName)}.{options.Format}.json", (earlier, isOfAnother) =>
            WriteManifest(drawn.SelectMany(pictures => pictures).Concat(ReadManifest(earlier).Where(picture => isOfAnother(picture.File))))
        );
    }

    private static List<Picture> ReadManifest(byte[]? content)
    {
        static Picture Read(string icon, JsonNode entry) =>
            new(
                icon,
                (string)entry["file"]!,
                (double)entry["size"]!,
                (double)entry["density"]!,
                (string)entry["variant"]!,
                (string?)entry["color"],
                (int)entry["height"]!
            );

        try
        {
            var icons = content is null ? [] : JsonNode.Parse(content, null, StoredJson.Lenient)?["icons"]?.AsObject() ?? [];
            return [.. icons.SelectMany(icon => icon.Value!.AsArray().Select(entry => Read(icon.Key, entry!)))];
        }
        catch (Exception e)
            when (e is JsonException or InvalidOperationException or ArgumentException or FormatException or NullReferenceException)
        {
            // An --after command has changed the manifest into something that cannot be merged.
            return [];
        }
    }

    private static byte[] WriteManifest(IEnumerable<Picture> all) => StoredJson.Write(1, json =>
        {
            json.WriteStartObject("icons");
            foreach (var pictures in all.GroupBy(picture => picture.Icon).OrderBy(icon => icon.Key, StringComparer.Ordinal))
            {
                json.WriteStartArray(pictures.Key);
                foreach (
                    var picture in pictures
                        .OrderBy(picture => picture.Label, StringComparer.Ordinal)
                        .ThenBy(picture => (picture.Size, picture.Density))
                )
                {
                    json.WriteStartObject();
                    json.WriteString("file", picture.File);
                    json.WriteNumber("size", picture.Size);
                    json.WriteNumber("density", picture.Density);
                    json.WriteNumber("height", picture.Height);
                    json.WriteString("variant", picture.Label);
                    json.WriteString("color", picture.Color);
                    json.WriteEndObject();
                }

                json.WriteEndArray();
            }

            json.WriteEndObject();
        });

    private static string Suffix(double? size, string label, double density) =>
        (size is null ? "" : $"-{size}")
        + (label.Length > 0 ? $"-{label}" : "")
        + (density != 1 ? $"@{density.ToString("0.##", CultureInfo.InvariantCulture)}x" : "");

    private static byte[] Encode(Scene scene, int height, string format)
    {
        Limits.Check((long)(height * scene.Frame.Width / scene.Frame.Height), MaxSide, "pixels across");
        var raster = Raster.Draw(scene.Frame, height, scene.Draw);
        using var image = SKImage.FromPixelCopy(raster.Info, raster.Pixels);
        using var pixels = image.PeekPixels();
        using var data =
            format == "png"
                ? pixels.Encode(SKPngEncoderOptions.Default)
                : pixels.Encode(new SKWebpEncoderOptions(SKWebpEncoderCompression.Lossless, 50));
        return data!.ToArray();
    }

    private sealed record Picture(string Icon, string File, double Size, double Density, string Label, string? Color, int Height);
}
