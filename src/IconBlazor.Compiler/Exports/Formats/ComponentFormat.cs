using Fluid;
using IconBlazor.Compiler.Cleaning;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Common.Naming;
using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Exports.Jobs;
using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Exports.Formats;

/// <summary>A component for each icon, and an index. Each framework is a template in Resources/Templates.</summary>
internal static class ComponentFormat
{
    public static readonly Dictionary<string, string> Extensions = new()
    {
        ["razor"] = ".razor",
        ["react"] = ".tsx",
        ["preact"] = ".tsx",
        ["solid"] = ".tsx",
        ["qwik"] = ".tsx",
        ["vue"] = ".vue",
        ["svelte"] = ".svelte",
        ["astro"] = ".astro",
        ["angular"] = ".ts",
        ["lit"] = ".ts",
        ["element"] = ".js",
    };

    public static void Write(ExportJob job)
    {
        var (options, format) = (job.Options, job.Options.Format);
        var extension = options.JavaScript ? Extensions[format].Replace(".ts", ".js") : Extensions[format];
        var template = Templates.Load(options.Template, format + ".liquid", job.Diagnostics);
        var index = Templates.Load(options.IndexTemplate, format == "razor" ? "razor-index.liquid" : "index.liquid", job.Diagnostics);
        var declarations = options is { JavaScript: true, Template: null }
            ? Templates.Load(null, "declarations.liquid", job.Diagnostics)
            : null;
        if (template is null || index is null)
        {
            return;
        }

        var components = ExportNames.Identifiers(job, NameCase.Pascal);

        // Razor names a component after its file.
        var files = options.Case is null || format == "razor" ? components : ExportNames.Words(job);
        var (taken, dashed) = (new HashSet<string>(), ExportNames.Identifiers(job, NameCase.Snake));
        var tags = components.ToDictionary(entry => entry.Key, entry => Identifier.Unique(TagOf(entry.Value), taken));
        var dashedTags = dashed.ToDictionary(
            entry => entry.Key,
            entry => TagOf(entry.Value) is var tag && taken.Add(tag) ? tag : tags[entry.Key]
        );

        // Defining a tag is a side effect, which no bundler drops. So a second index takes the elements from modules that say they have none.
        var isShaken = format is "element" or "lit" && options.Template is null;
        var imported = extension is ".tsx" or ".ts" ? options.ImportExtension! : extension;
        var entries = job.Map("Writing", (icon, diagnostics) =>
        {
            var (file, component) = (files[icon.Name], components[icon.Name]);
            var entry = new Dictionary<string, object>
            {
                ["name"] = icon.Name,
                ["component"] = component,
                ["tag"] = tags[icon.Name],
                ["tags"] = new[] { dashedTags[icon.Name], tags[icon.Name] }.Distinct().ToArray(),
                ["module"] = $"./{file}{imported}",
                ["shakenModule"] = $"./{(isShaken ? "classes/" : "")}{file}{imported}",
            };
            var values = Describe(icon, options, new(entry) { ["isShaken"] = isShaken });
            if (format is "element" or "lit" && ((string)values["body"]).Contains("@font-face"))
            {
                diagnostics.Add(Problems.FontInShadowRoot(icon.Name).At(icon.Source.Path));
            }

            job.Write(
                $"{(isShaken ? "classes/" : "")}{file}{extension}",
                Templates.Render(template, values, options.Template, diagnostics)
            );
            if (isShaken)
            {
                var module = Templates.JavaScript((string)entry["shakenModule"]);
                var code = $"import {{ {component}, register }} from {module};\n\nregister();\nexport default {component};\n";
                job.Write(file + extension, $"// {Templates.Header}\n{code}");
            }

            if (declarations is not null && format != "astro")
            {
                var (name, text) = (format is "vue" or "svelte" ? file + extension : file, Templates.Render(declarations, values));
                Array.ForEach(isShaken ? ["", "classes/"] : (string[])[""], folder =>
                    job.Write($"{folder}{name}.d.ts", text, isOptional: true)
                );
            }

            return entry;
        });

        WriteIndexes(job, index, entries, hasProps: Extensions[format] == ".tsx" && options.Template is null, isShaken);
    }

    private static void WriteIndexes(
        ExportJob job,
        IFluidTemplate index,
        List<Dictionary<string, object>> entries,
        bool hasProps,
        bool isShaken
    )
    {
        var options = job.Options;
        var extension = options.JavaScript || options.Format == "element" ? ".js" : ".ts";
        string Render(IFluidTemplate template, List<Dictionary<string, object>> icons, bool withProps, string? path = null) =>
            Templates.Render(
                template,
                new()
                {
                    ["icons"] = icons,
                    ["header"] = Templates.Header,
                    ["hasProps"] = withProps,
                },
                path,
                job.Diagnostics
            );
        string Export(string module, bool withProps) =>
            Render(
                Templates.Load(null, "index.liquid", [])!,
                entries.ConvertAll(entry => new Dictionary<string, object>(entry) { ["module"] = entry[module] }),
                withProps
            );

        var indexFile = options.Format == "razor" ? "IconIndex.razor" : "index" + extension;
        job.Write(indexFile, Render(index, entries, hasProps && !options.JavaScript, options.IndexTemplate));
        if (options is { JavaScript: true, Template: null, IndexTemplate: null })
        {
            job.Write("index.d.ts", Export("module", hasProps).Replace(".jsx\"", ".js\""), isOptional: true);
        }

        if (isShaken)
        {
            var imports = entries.Select(entry => $"import {Templates.JavaScript((string)entry["module"])};\n");
            job.Write("define-all" + extension, $"// {Templates.Header}\n{string.Concat(imports)}");
            foreach (var end in options.JavaScript ? [".js", ".d.ts"] : (string[])[extension])
            {
                job.Write("index.pure" + end, Export("shakenModule", withProps: false), isOptional: true);
            }
        }
    }

    private static Dictionary<string, object> Describe(ExportIcon icon, ExportOptions options, Dictionary<string, object> values)
    {
        var tree = icon.Drawing.WithVariables();
        var body = InlineMarkup.Write(tree);

        // The paint moves to the outer element, where fill and stroke can replace it.
        var outer = icon.Drawing is ReducedIcon ? OuterPaints.Inherit(tree) : OuterPaint.None;
        var fill =
            outer.HasFlag(OuterPaint.Fill) ? CssColor.Current
            : tree["fill"] == "none" ? tree.Take("fill")
            : null;

        (string Markup, object Elements) Write() =>
            (InlineMarkup.Write(tree), Templates.OrNothing(ElementWriter.Write(tree, options.Format)));
        var content = Write();

        // A page's rule such as ".icon { fill: currentColor }" must not fill an outline. Only the component's own fill does, by this variable.
        var shapes = content;
        if (fill == "none")
        {
            tree["fill"] = "var(--icon-fill,none)";
            shapes = Write();
        }

        return new(values)
        {
            ["format"] = options.Format,
            ["isOutline"] = fill == "none",
            ["shapes"] = shapes.Markup,
            ["shapeElements"] = shapes.Elements,
            ["header"] = Templates.Header,
            ["typescript"] = !options.JavaScript,
            ["viewBox"] = icon.Drawing.ViewBox.ToString(),
            ["aspectRatio"] = Numbers.Format(Math.Round(icon.Drawing.ViewBox.AspectRatio, 4)),
            ["body"] = body,
            ["content"] = content.Markup,
            ["elements"] = content.Elements,
            ["fill"] = Templates.OrNothing(fill),
            ["stroke"] = Templates.OrNothing(outer.HasFlag(OuterPaint.Stroke) ? CssColor.Current : null),
            ["svg"] = icon.ToDocument(),
            ["hasIds"] = body.Contains(CatalogFormat.IdPlaceholder),
            ["idPrefix"] = CatalogFormat.IdPlaceholder,
            ["uniqueName"] = "i" + Hash.Short(body, 6),
            ["hasOneColor"] = icon.Drawing.Colors is [not CssColor.Current],
        };
    }

    private static string TagOf(string component) => IconifyFormat.Spell(component) is var tag && tag.Contains('-') ? tag : "icon-" + tag;
}
