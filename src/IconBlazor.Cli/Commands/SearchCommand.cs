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
            var found = icons is null ? [] : new IconRanking(icons).Find(query, _ => true).Select(index => icons[index].Name).ToList();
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

    private static List<SearchEntry>? OfWorkspace(string source, List<Diagnostic> diagnostics)
    {
        var (indexes, tags) = (
            Solution.Open(source, diagnostics).ConvertAll(workspace => workspace.Plan(diagnostics).Index),
            new SetTags()
        );
        var aliases = indexes.SelectMany(index => index.Aliases).Distinct().ToLookup(alias => alias.Value, alias => alias.Key);
        var icons = indexes
            .SelectMany(index => index.Icons.Select(icon => icon.Source).Where(icon => index.Resolve(icon.Name) == icon.Name))
            .DistinctBy(icon => icon.Name)
            .OrderBy(icon => icon.Name, StringComparer.Ordinal);
        return indexes.Count == 0 ? null : [.. icons.Select(icon => Describe(icon.Name, aliases[icon.Name], tags.Of(icon)))];
    }

    private static List<SearchEntry> OfIconify(string prefix)
    {
        var package = IconifyPackage.Download(prefix, "latest");
        using var metadata = JsonDocument.Parse(package.Metadata?.ToJsonString() ?? "{}");
        var tags = SetTags.Read(metadata.RootElement).ToLookup(entry => entry.Icon, entry => entry.Tag);
        return [.. package.Names.Select(name => Describe($"{prefix}:{name}", [], string.Join(' ', tags[name])))];
    }

    private static SearchEntry Describe(string name, IEnumerable<string> aliases, string tags) =>
        new(name, aliases, $"{tags} {NameMeanings.Of(name)}");
}
