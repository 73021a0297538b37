using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Cli.Exports;

/// <summary>Writes a first <c>iconblazor.json</c>, for the framework that the folder's <c>package.json</c> names.</summary>
internal static class StartingConfig
{
    // Astro and the like can host other frameworks' components, so they are looked for first.
    private static readonly (string Package, string Format)[] Frameworks =
    [
        ("astro", "astro"),
        ("@angular/core", "angular"),
        ("@builder.io/qwik", "qwik"),
        ("svelte", "svelte"),
        ("nuxt", "vue"),
        ("vue", "vue"),
        ("solid-js", "solid"),
        ("preact", "preact"),
        ("react", "react"),
        ("lit", "lit"),
    ];

    public static void Write(string folder, string sampleIcon, TextWriter output)
    {
        var (config, icons, manifest) = (
            Path.Combine(folder, ExportConfig.FileName),
            Path.Combine(folder, "icons"),
            Path.Combine(folder, "package.json")
        );
        if (File.Exists(config))
        {
            output.WriteLine($"{ExportConfig.FileName} is there already. Run 'iconblazor export'.");
            return;
        }

        var packages = File.Exists(manifest) ? InputFile.ReadText(manifest) : "";
        var format = Array.Find(Frameworks, framework => packages.Contains($"\"{framework.Package}\":")).Format ?? "sprite";
        var isJavaScript = format is not ("sprite" or "angular") && !File.Exists(Path.Combine(folder, "tsconfig.json"));
        var (target, more) = (format == "sprite" ? "public/icons" : "src/icons", isJavaScript ? ", \"javascript\": true" : "");
        OutputFile.Write(
            config,
            $$"""
            {
              "format": 1,
              "exports": [
                { "source": "icons", "format": "{{format}}", "out": "{{target}}"{{more}} }
              ]
            }

            """
        );
        if (!Directory.Exists(icons))
        {
            OutputFile.Write(Path.Combine(icons, "sparkle.svg"), sampleIcon);
        }

        output.WriteLine(
            $"There is no .NET project here, so {ExportConfig.FileName} was written, with one {format} export. "
                + "Put SVG files in the folder 'icons', and run 'iconblazor export'."
        );
    }
}
