using System.Globalization;
using System.Text;
using IconBlazor.Compiler.Bundling;
using IconBlazor.Compiler.Cleaning.Safety;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Common.Naming;
using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Exports.Jobs;
using IconBlazor.Compiler.Fonts;
using IconBlazor.Compiler.Fonts.Formats;
using IconBlazor.Compiler.Markup.Css;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Exports.Formats;

internal static class FontFormat
{
    private const string Reset = "font-style:normal;font-weight:400;line-height:1;letter-spacing:0;text-transform:none;-webkit-font-smoothing:antialiased";

    public static void Write(ExportJob job)
    {
        var (options, stem, classes) = (job.Options, Slug.Of(job.Options.SetName), ExportNames.Words(job, "icon"));
        var cropped = options.Font with { KeepsOverflow = false };
        var icons = job.Map("Outlining", (icon, _) => DeliveryChooser.Choose(icon.Name, icon.Drawing, IconMode.Font, cropped));
        var codePoints = options.CodePointLock is { } path ? InputException.Guard(path, job.Diagnostics, () => CodePointLock.Read(path)) : [];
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
            AppendClasses(css, font, classes);
        }

        var fallbacks = icons.Where(icon => icon.FallbackReason is not null).ToDictionary(icon => icon.Name, icon => icon.FallbackReason);
        foreach (var icon in job.Icons.Where(icon => fallbacks.ContainsKey(icon.Name)))
        {
            job.Diagnostics.Add(Problems.NotInFont(icon.Name, fallbacks[icon.Name]!).At(icon.Source.Path));
            css.Append(ImageRule(icon, Selector(classes[icon.Name])));
        }

        job.Write(stem + ".css", css.ToString());
        job.Output.Write(stem + ".font.json", WriteMap(fonts, classes, stem));
        if (options.CodePointLock is not null && !options.DryRun)
        {
            OutputFile.WriteText(options.CodePointLock, CodePointLock.Write(codePoints));
        }
    }

    private static void AppendClasses(StringBuilder css, FontPart font, Dictionary<string, string> classes)
    {
        var baseline = font.Font.Settings.Descent == 0 ? ";vertical-align:-.125em" : "";
        css.AppendJoin(",\n", font.Icons.Select(icon => Selector(classes[icon.Name])))
            .Append(CultureInfo.InvariantCulture, $"{{font-family:{FontFace.Quote(font.Font.Family)};{Reset}{baseline}}}\n");
        foreach (var icon in font.Icons)
        {
            css.Append(CultureInfo.InvariantCulture, $"{Selector(classes[icon.Name])}{{content:\"\\{font.CodePointOf(icon):x}\"}}\n");
        }
    }

    private static string Selector(string name) =>
        $".{(char.IsAsciiDigit(name[0]) ? $"\\3{name[0]} " + FontFace.Escape(name[1..]) : FontFace.Escape(name))}::before";

    // As a mask, an icon in the text colour still follows it.
    private static string ImageRule(ExportIcon icon, string selector)
    {
        var box = $"display:inline-block;vertical-align:-.125em;height:1em;width:{Numbers.Format(icon.Drawing.ViewBox.AspectRatio)}em";
        var paint = icon.Drawing.Colors is [CssColor.Current] ? "background:currentColor;mask" : "background";
        return $"{selector}{{content:\"\";{box};{paint}:url({DataImage.FromSvg(icon.ToDocument())}) 0/100% 100%}}\n";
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
