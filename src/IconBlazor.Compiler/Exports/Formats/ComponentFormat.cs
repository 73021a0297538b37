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
        if (template is null || index is null)
        {
            return;
        }

        var components = ExportNames.Identifiers(job, NameCase.Pascal);

        // Razor names a component after its file.
        var files = options.Case is null || format == "razor" ? components : ExportNames.Words(job);
        var (taken, dashed) = (new HashSet<string>(), ExportNames.Identifiers(job, NameCase.Snake));
        var tags = components.ToDictionary(entry => entry.Key, entry => Identifier.Unique(TagOf(entry.Value), taken));
        var dashedTags = dashed.ToDictionary(entry => entry.Key, entry => TagOf(entry.Value) is var tag && taken.Add(tag) ? tag : tags[entry.Key]);

        // Defining a tag is a side effect, which no bundler drops. So the index takes the elements from modules that say they have none.
        var isShaken = format is "element" or "lit" && options.Template is null;
        var imported = extension is ".tsx" or ".ts" ? options.ImportExtension : extension;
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

            job.Write($"{(isShaken ? "classes/" : "")}{file}{extension}", Templates.Render(template, values, options.Template, diagnostics));
            if (isShaken)
            {
                var module = Templates.JavaScript((string)entry["shakenModule"]);
                var code = $"import {{ {component}, register }} from {module};\n\nregister();\nexport default {component};\n";
                job.Write(file + extension, $"// {Templates.Header}\n{code}");
            }

            return entry;
        });

        var (isTyped, all) = (!options.JavaScript && format != "element", entries.Select(entry => Templates.JavaScript((string)entry["module"])));
        var indexValues = new Dictionary<string, object>
        {
            ["icons"] = entries,
            ["header"] = Templates.Header,
            ["hasProps"] = extension == ".tsx" && options.Template is null,
        };
        var indexFile = format == "razor" ? "IconIndex.razor" : isTyped ? "index.ts" : "index.js";
        job.Write(indexFile, Templates.Render(index, indexValues, options.IndexTemplate, job.Diagnostics));
        if (isShaken)
        {
            job.Write("define-all" + extension, $"// {Templates.Header}\n{string.Concat(all.Select(module => $"import {module};\n"))}");
        }
    }

    private static Dictionary<string, object> Describe(ExportIcon icon, ExportOptions options, Dictionary<string, object> values)
    {
        var tree = icon.Drawing.WithVariables();
        var body = InlineMarkup.Write(tree);

        // The paint moves to the outer element, where fill and stroke can replace it.
        var outer = icon.Drawing is ReducedIcon ? OuterPaints.Inherit(tree) : OuterPaint.None;
        var fill = outer.HasFlag(OuterPaint.Fill) ? CssColor.Current : tree["fill"] == "none" ? tree.Take("fill") : null;
        return new(values)
        {
            ["header"] = Templates.Header,
            ["typescript"] = !options.JavaScript,
            ["viewBox"] = icon.Drawing.ViewBox.ToString(),
            ["aspectRatio"] = Numbers.Format(Math.Round(icon.Drawing.ViewBox.AspectRatio, 4)),
            ["body"] = body,
            ["content"] = InlineMarkup.Write(tree),
            ["elements"] = Templates.OrNothing(ElementWriter.Write(tree, options.Format)),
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
