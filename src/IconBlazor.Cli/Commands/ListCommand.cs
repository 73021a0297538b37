using System.CommandLine;
using System.Text;
using IconBlazor.Cli.Display;
using IconBlazor.Cli.Projects;
using IconBlazor.Compiler.Building.Fonts;
using IconBlazor.Compiler.Building.Planning;
using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Exports.Jobs;
using IconBlazor.Compiler.Sources;
using IconBlazor.Compiler.Usage.Selection;

namespace IconBlazor.Cli.Commands;

internal static class ListCommand
{
    public static Command Create(Terminal terminal)
    {
        var words = new Argument<string[]>("source and search")
        {
            Description = $"{Solution.SourceHelp} {Workspace.DefaultHelp} Then words that a name must contain.",
            Arity = ArgumentArity.ZeroOrMore,
        };
        var search = new Option<string>("--search") { Description = "A word that a name must contain, if it is also a file's name." };
        var unused = new Option<bool>("--unused") { Description = "Only your own icons that no code names." };
        var json = new Option<bool>("--json") { Description = "Print JSON." };
        var command = new ToolCommand(
            "list",
            "Lists icons with their delivery, their bytes and where they are used.",
            "list",
            "list arrow left",
            "list src/MyApp --unused --json"
        )
        {
            words,
            search,
            unused,
            json,
        };
        command.SetAction(arguments =>
        {
            var given = arguments.GetValue(words) ?? [];
            var hasSource = given is [var first, ..] && (Path.Exists(first) || first.AsSpan().ContainsAny('/', '\\', '.'));
            var terms = given.Skip(hasSource ? 1 : 0).Append(arguments.GetValue(search) ?? "").Select(IconName.Normalize).ToList();
            var diagnostics = new List<Diagnostic>();
            var workspaces = Solution
                .Open(hasSource ? given[0] : Workspace.Default(terminal), diagnostics)
                .ConvertAll(workspace => workspace.ReadCode(terminal.Error));
            if (workspaces.Count > 0)
            {
                var rows = terminal.ShowProgress(progress => Find(workspaces, terms, arguments.GetValue(unused), diagnostics, progress));
                var fonts = arguments.GetValue(unused)
                    ? []
                    : workspaces
                        .Where(workspace => workspaces.Count == 1 || workspace.Request.OwnsPage)
                        .SelectMany(workspace => FindGlyphs(workspace, terms, diagnostics))
                        .ToList();
                terminal.Output.Write(
                    arguments.GetValue(json) ? ToJson(rows, fonts) : ToText(rows, workspaces[0].IsProject) + ToText(fonts)
                );
                var sought = string.Join(' ', terms).Trim();
                terminal.Error.Write(
                    rows.Count + fonts.Count == 0 && sought.Length > 0 && !arguments.GetValue(json) ? $"No icon matches '{sought}'.\n" : ""
                );
            }

            return terminal.Report(Workspace.OfIcons(diagnostics));
        });
        return command;
    }

    private static List<Row> Find(
        List<Workspace> workspaces,
        List<string> terms,
        bool onlyUnused,
        List<Diagnostic> diagnostics,
        IProgressSink progress
    )
    {
        var plans = workspaces.ConvertAll(workspace => workspace.Plan(diagnostics));
        IEnumerable<ProjectPlan> Users(IconSource icon) =>
            plans.Where(plan => plan.IsUsed(icon.Name) && plan.Index[icon.Name].Source.Path == icon.Path);

        // The unused icons of a package are nobody's to remove. They are listed only for one project, which may want to use them.
        bool IsListed(RankedIcon icon) =>
            Users(icon.Source).Any() ? !onlyUnused : icon.Library is not { Icons.Count: > 0 } || (!onlyUnused && plans.Count == 1);
        var seen = new HashSet<(string Name, string Path)>();
        var rows = workspaces
            .Zip(plans)
            .SelectMany(project =>
            {
                var sources = project
                    .Second.Index.Icons.Where(icon =>
                        terms.TrueForAll(icon.Source.Name.Contains) && IsListed(icon) && seen.Add((icon.Source.Name, icon.Source.Path))
                    )
                    .ToDictionary(icon => icon.Source.Name, icon => icon.Source);
                var compiler = new IconCompiler(project.First.Request.Mode, project.First.Request.Font)
                {
                    OnProgress = progress.Start("Compiling", sources.Count),
                };
                return compiler
                    .Compile([.. sources.Values], diagnostics)
                    .Select(icon => new Row(icon, Relative(sources[icon.Name].Path), UsesOf(icon.Name, [.. Users(sources[icon.Name])])));
            });
        return [.. rows.OrderBy(row => row.Icon.Name, StringComparer.Ordinal)];
    }

    private static List<FontReport> FindGlyphs(Workspace workspace, List<string> terms, List<Diagnostic> diagnostics)
    {
        var fonts = ReleaseBuild.HasFonts(workspace.Request)
            ? InputException.Guard(workspace.Request.Project, diagnostics, () => new ReleaseBuild(workspace).Fonts)
            : null;
        return
        [
            .. (fonts ?? []).Select(font =>
                font with
                {
                    Reasons = font.Reasons.Where(kept => terms.TrueForAll(IconName.Normalize(kept.Key).Contains)).ToDictionary(),
                }
            ),
        ];
    }

    private static string ToText(List<FontReport> fonts) =>
        string.Concat(
            fonts.Select(font =>
                $"{font.Url}  font  {font.Bytes} B\n" + string.Concat(font.Reasons.Select(kept => $"  {kept.Key, -30}  {kept.Value}\n"))
            )
        );

    private static List<(string Place, string Rule)> UsesOf(string icon, List<ProjectPlan> plans)
    {
        var uses = plans
            .SelectMany(plan => plan.UsesOf(icon))
            .Distinct()
            .Select(use =>
                (
                    BuildRequest.IsInProbe(use.Place.Path)
                        ? $"the compiled code of {Path.GetFileName(use.Place.Path)}"
                        : (use.Place with { Path = Relative(use.Place.Path) }).ToString(),
                    IconName.Normalize(use.Rule.ToString())
                )
            )
            .ToList();
        return uses.Count == 0 && plans.Count > 0 ? [("a referenced library", "name")] : uses;
    }

    private static string Relative(string path) => Path.GetRelativePath(".", path).Replace('\\', '/');

    private static string ToText(List<Row> rows, bool hasCode)
    {
        var width = rows.Select(row => row.Icon.Name.Length).DefaultIfEmpty().Max();
        string Where(Row row) =>
            !hasCode ? row.File
            : row.Uses.Count == 0 ? "unused"
            : string.Join(", ", row.Uses.Select(use => $"{use.Place} ({use.Rule})"));
        static string Why(Row row) => row.Icon.Need is { } need ? $"  (left as written: it needs {need})" : "";
        return string.Concat(
            rows.Select(row => $"{row.Icon.Name.PadRight(width)}  {row.Delivery, -6}  {row.Icon.Bytes, 7} B  {Where(row)}{Why(row)}\n")
        );
    }

    private static string ToJson(List<Row> rows, List<FontReport> fonts) => Encoding.UTF8.GetString(StoredJson.Write(1, json =>
            {
                json.WriteStartArray("icons");
                foreach (var row in rows)
                {
                    json.WriteStartObject();
                    json.WriteString("name", row.Icon.Name);
                    json.WriteString("file", row.File);
                    json.WriteString("delivery", row.Delivery);
                    json.WriteNumber("bytes", row.Icon.Bytes);
                    json.WriteString("fallbackReason", row.Icon.FallbackReason);
                    json.WriteString("asWrittenReason", row.Icon.Need is { } need ? $"it needs {need}" : null);
                    json.WriteStrings("usedIn", row.Uses.ConvertAll(use => use.Place));
                    json.WriteStrings("keptBy", row.Uses.ConvertAll(use => use.Rule));
                    json.WriteEndObject();
                }

                json.WriteEndArray();
                json.WriteObjects("fonts", fonts, font =>
                {
                    json.WriteString("url", font.Url);
                    json.WriteNumber("bytes", font.Bytes);
                    json.WriteMap("keeps", font.Reasons);
                });
            }));

    private sealed record Row(CompiledIcon Icon, string File, List<(string Place, string Rule)> Uses)
    {
        public string Delivery => Icon.Kind.ToString().ToLowerInvariant();
    }
}
