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
        var (format, extension) = (job.Options.Format, Extensions[job.Options.Format]);
        var template = Templates.Load(job.Options.Template, format + ".liquid", job.Diagnostics);
        var index = Templates.Load(job.Options.IndexTemplate, format == "razor" ? "razor-index.liquid" : "index.liquid", job.Diagnostics);
        if (template is null || index is null)
        {
            return;
        }

        var components = ExportNames.Identifiers(job, NameCase.Pascal);

        // Razor names a component after its file.
        var files = job.Options.Case is null || format == "razor" ? components : ExportNames.Words(job);
        var taken = new HashSet<string>();
        var tags = components.ToDictionary(entry => entry.Key, entry => Identifier.Unique(TagOf(entry.Value), taken));
        var entries = job.Map("Writing", (icon, _) =>
        {
            var entry = new Dictionary<string, object>
            {
                ["name"] = icon.Name,
                ["component"] = components[icon.Name],
                ["tag"] = tags[icon.Name],
                ["module"] = $"./{files[icon.Name]}{(extension is ".tsx" or ".ts" ? ".js" : extension)}",
            };
            var body = InlineMarkup.Write(icon.Drawing.WithVariables());
            job.Write(files[icon.Name] + extension, Templates.Render(template, new(entry)
            {
                ["viewBox"] = icon.Drawing.ViewBox.ToString(),
                ["body"] = body,
                ["svg"] = icon.ToDocument(),
                ["hasIds"] = body.Contains(CatalogFormat.IdPlaceholder),
                ["idPrefix"] = CatalogFormat.IdPlaceholder,
                ["hasOneColor"] = icon.Drawing.Colors is [not CssColor.Current],
            }));
            return entry;
        });
        var indexFile = format switch { "razor" => "IconIndex.razor", "element" => "index.js", _ => "index.ts" };
        job.Write(indexFile, Templates.Render(index, new() { ["icons"] = entries }));
    }

    private static string TagOf(string component) => IconifyFormat.Spell(component) is var tag && tag.Contains('-') ? tag : "icon-" + tag;
}
