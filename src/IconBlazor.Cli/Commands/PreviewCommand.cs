using System.CommandLine;
using IconBlazor.Cli.Display;
using IconBlazor.Cli.Projects;
using IconBlazor.Cli.Search;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Exports;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Cli.Commands;

internal static class PreviewCommand
{
    public static Command Create(Terminal terminal)
    {
        var source = new Argument<string>("source") { Description = $"{Solution.SourceHelp} {Workspace.DefaultHelp}", Arity = new(0, 1) };
        var output = new Option<string>("--out", "-o")
        {
            Description = "The page to write, or its folder.",
            DefaultValueFactory = _ => "icons.html",
        }.Require(path => path.Length > 0, "a file");
        var force = new Option<bool>("--force") { Description = "Overwrite a file that is not a preview." };
        var command = new ToolCommand(
            "preview",
            "Writes one searchable page of the icons, which needs no other file.",
            "preview",
            "preview Icons --out docs/icons.html"
        )
        {
            source,
            output,
            force,
        };
        command.SetAction(arguments =>
        {
            var (path, diagnostics) = (arguments.GetRequiredValue(output), new List<Diagnostic>());
            path = Directory.Exists(path) || !Path.HasExtension(path) ? Path.Combine(path, "icons.html") : path;
            if (File.Exists(path) && !arguments.GetValue(force) && !File.ReadLines(path).Take(10).Contains(PreviewPage.Signature))
            {
                diagnostics.Add(Problems.NotAPreview().At(path));
            }
            else if (Solution.Open(arguments.GetValue(source) ?? Workspace.Default(terminal), diagnostics) is [var first, ..] workspaces)
            {
                var sources = workspaces
                    .SelectMany(workspace => workspace.Plan(diagnostics).Index.Icons)
                    .Select(icon => icon.Source.InDefaultMode())
                    .DistinctBy(icon => icon.Name)
                    .OrderBy(icon => icon.Name, StringComparer.Ordinal)
                    .ToList();
                var icons = terminal.ShowProgress(progress =>
                    new IconCompiler(IconMode.Inline, new()) { OnProgress = progress.Start("Compiling", sources.Count) }.Compile(
                        sources,
                        diagnostics
                    )
                );
                if (icons.Count > 0 || diagnostics.Count == 0)
                {
                    var (byName, tags) = (sources.ToDictionary(icon => icon.Name), new SetTags());
                    var page = PreviewPage.Write(first.Request.Assembly, icons, name =>
                        $"{name} {IconName.Normalize(tags.Of(byName[name]))} {NameMeanings.Of(name)}"
                    );
                    OutputFile.WriteText(path, System.Text.Encoding.UTF8.GetBytes(page));
                    terminal.Output.WriteLine($"Wrote {icons.Count:N0} icons to {path}.");
                }
            }

            return terminal.Report(Workspace.OfIcons(diagnostics));
        });
        return command;
    }
}
