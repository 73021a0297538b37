using System.CommandLine;
using System.Text.Json;
using IconBlazor.Cli.Display;
using IconBlazor.Cli.Iconify;
using IconBlazor.Cli.Projects;
using IconBlazor.Cli.Search;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Cli.Commands;

internal static class SearchCommand
{
    public static Command Create(Terminal terminal)
    {
        var words = new Argument<string[]>("words")
        {
            Description = "Words that an icon's name, alias or tags must have.",
            Arity = ArgumentArity.OneOrMore,
        };
        var set = new Option<string>("--set")
        {
            Description = "Search this in place of the project: an Iconify set, a folder or a file of icons.",
        };
        var command = new ToolCommand("search", "Finds icons by name, alias and tag.", "search arrow left", "search house --set bi")
        {
            words,
            set,
        };
        command.SetAction(arguments =>
        {
            var (query, diagnostics) = (string.Join(' ', arguments.GetRequiredValue(words)), new List<Diagnostic>());
            var icons =
                arguments.GetValue(set) is { } prefix && !Path.Exists(prefix)
                    ? InputException.Guard(prefix, diagnostics, () => OfIconify(prefix))
                    : OfWorkspace(arguments.GetValue(set) ?? Workspace.Nearest(), diagnostics);
            var matches = IconSearch.Matcher(query);
            var found = (icons ?? [])
                .Where(icon => matches(icon.Words))
                .Select(icon => icon.Name)
                .OrderBy(name => !matches(name))
                .ThenBy(name => name.Length)
                .ThenBy(name => name, StringComparer.Ordinal)
                .ToList();
            found.ForEach(terminal.Output.WriteLine);
            if (found.Count == 0 && icons is not null)
            {
                var hint = NearestName.Hint(IconName.Normalize(query), icons.Select(icon => icon.Name));
                terminal.Error.WriteLine($"None of {icons.Count:N0} icons matches '{query}'.{hint}");
            }

            return terminal.Report(diagnostics.Where(diagnostic => icons is null || diagnostic.Code == DiagnosticCode.InvalidCollection));
        });
        return command;
    }

    private static List<(string Name, string Words)>? OfWorkspace(string source, List<Diagnostic> diagnostics)
    {
        var (index, tags) = (Workspace.Open(source, diagnostics)?.Plan(diagnostics).Index, new SetTags());
        return index?.Names.Select(name => (name, IconSearch.WordsOf(name, tags.Of(index[name].Source)))).ToList();
    }

    private static List<(string Name, string Words)> OfIconify(string prefix)
    {
        var package = IconifyPackage.Download(prefix, "latest");
        using var metadata = JsonDocument.Parse(package.Metadata?.ToJsonString() ?? "{}");
        var tags = SetTags.Read(metadata.RootElement).ToLookup(entry => entry.Icon, entry => entry.Tag);
        return
        [
            .. package.Names.Select(name => ($"{prefix}:{name}", IconSearch.WordsOf($"{prefix}:{name}", string.Join(' ', tags[name])))),
        ];
    }
}
