using System.Text;
using IconBlazor.Compiler.Bundling;
using IconBlazor.Compiler.Cleaning.Safety;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Common.Naming;
using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Exports.Jobs;
using IconBlazor.Compiler.Fonts;
using IconBlazor.Compiler.Fonts.Formats;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Exports.Formats;

internal static class FontFormat
{
    public static void Write(ExportJob job)
    {
        var (options, stem, classes) = (job.Options, Slug.Of(job.Options.SetName), ExportNames.Words(job, "icon"));
        var cropped = options.Font with { KeepsOverflow = false };
        var icons = job.Map("Outlining", (icon, _) => DeliveryChooser.Choose(icon.Name, icon.Drawing, IconMode.Font, cropped));
        var codePoints = options.CodePointLock is { } path
            ? InputException.Guard(path, job.Diagnostics, () => CodePointLock.Read(path))
            : [];
        if (codePoints is null)
        {
            return;
        }

        var (fonts, css) = (FontPart.Build(icons, options.Font, codePoints), new StringBuilder());
        foreach (var font in fonts)
        {
            var file = font.Part.StemOr(stem);
            job.Output.Write(file + ".ttf", TrueTypeWriter.Write(font.Font));
            job.Output.Write(file + ".woff2", font.Woff2.Content);
            var url = options.Single
                ? "data:font/woff2;base64," + Convert.ToBase64String(font.Woff2.Content)
                : $"{file}.woff2?{Hash.Fingerprint(font.Woff2.Content)}";
            css.Append(font.WriteFace(url, fonts.Count(other => other.Font.Family == font.Font.Family) > 1));
            var uses = font.Icons.ConvertAll(icon => (icon, ClassRules.Class(classes[icon.Name])));
            css.Append(ClassRules.ForGlyphs(font, font.Font.Family, uses, ClassLayout.Usual));
        }

        var fallbacks = icons.Where(icon => icon.FallbackReason is not null).ToDictionary(icon => icon.Name, icon => icon.FallbackReason);
        foreach (var icon in job.Icons.Where(icon => fallbacks.ContainsKey(icon.Name)))
        {
            job.Diagnostics.Add(Problems.NotInFont(icon.Name, fallbacks[icon.Name]!).At(icon.Source.Path));
            css.Append(
                ClassRules.ForImage(
                    icon.Drawing,
                    ClassRules.Class(classes[icon.Name]),
                    DataImage.FromSvg(icon.ToDocument()),
                    ClassLayout.Usual
                )
            );
        }

        job.Write(stem + ".css", css.ToString());
        job.Output.Write(stem + ".font.json", WriteMap(fonts, classes, stem));
        if (options.CodePointLock is not null && !options.DryRun)
        {
            OutputFile.WriteText(options.CodePointLock, CodePointLock.Write(codePoints));
        }
    }

    private static byte[] WriteMap(List<FontPart> fonts, Dictionary<string, string> classes, string stem) => StoredJson.Write(1, json =>
        {
            json.WriteStartObject("icons");
            foreach (var (font, icon) in fonts.SelectMany(font => font.Icons.Select(icon => (font, icon))))
            {
                json.WriteStartObject(icon.Name);
                json.WriteString("class", classes[icon.Name]);
                json.WriteString("family", font.Font.Family);
                json.WriteString("file", font.Part.StemOr(stem) + ".woff2");
                json.WriteNumber("codePoint", font.CodePointOf(icon));
                json.WriteStartArray("layers");
                foreach (var layer in icon.Layers)
                {
                    json.WriteStartObject();
                    json.WriteNumber("codePoint", font.Font.CodePointOf(layer));
                    json.WriteString("color", icon.Colors[layer.Color]);
                    json.WriteNumber("opacity", Math.Round(layer.Opacity, 3));
                    json.WriteEndObject();
                }

                json.WriteEndArray();
                json.WriteEndObject();
            }

            json.WriteEndObject();
        });
}
