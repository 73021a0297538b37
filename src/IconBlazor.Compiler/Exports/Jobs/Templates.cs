using System.Text.Encodings.Web;
using Fluid;
using Fluid.Values;
using IconBlazor.Compiler.Bundling.CodeGeneration;
using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Compiler.Exports.Jobs;

/// <summary>Liquid templates. They can reach no file and no .NET member, only the values that they are given.</summary>
internal static class Templates
{
    private static readonly TemplateOptions Options = CreateOptions();

    /// <summary>The user's template, or else the built-in one. Null if the user's is faulty.</summary>
    public static IFluidTemplate? Load(string? path, string builtIn, List<Diagnostic> diagnostics) => InputException.Guard(path ?? builtIn, diagnostics, () =>
    {
        var text = path is null ? Resource.Text(builtIn) : InputFile.ReadText(path);
        return new FluidParser().TryParse(text.Replace("\r\n", "\n"), out var template, out var error)
            ? template
            : throw new InputException(Problems.BadTemplate(error.Split('\n')[0].Trim()));
    });

    public static string Render(IFluidTemplate template, Dictionary<string, object> values)
    {
        var context = new TemplateContext(Options);
        foreach (var (name, value) in values)
        {
            context.SetValue(name, value);
        }

        return template.Render(context, NullEncoder.Default);
    }

    /// <summary>A JavaScript string that is also safe inside the <c>script</c> element of a Vue, Svelte or HTML file.</summary>
    public static string JavaScript(string text)
    {
        var escaped = JavaScriptEncoder.UnsafeRelaxedJsonEscaping.Encode(text);
        return "\"" + escaped.Replace("</", "<\\/").Replace("<!", "\\u003c!").Replace("<style", "\\u003cstyle") + "\"";
    }

    private static TemplateOptions CreateOptions()
    {
        var options = new TemplateOptions();
        options.Filters.AddFilter("js", (input, _, _) => new StringValue(JavaScript(input.ToStringValue())));
        options.Filters.AddFilter("csharp", (input, _, _) => new StringValue(CSharpText.Literal(input.ToStringValue())));
        return options;
    }
}
