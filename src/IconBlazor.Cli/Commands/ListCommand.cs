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

namespace IconBlazor.Cli.Commands;

internal static class ListCommand
{
    public static Command Create(Terminal terminal)
    {
        var words = new Argument<string[]>("source and search")
        {
            Description = $"{Workspace.SourceHelp} {Workspace.DefaultHelp} Then words that a name must contain.",
            Arity = ArgumentArity.ZeroOrMore,
        };
        var search = new Option<string>("--search") { Description = "A word that a name must contain, if it is also a file's name." };
        var unused = new Option<bool>("--unused") { Description = "Only icons that the project does not name." };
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
            if (Workspace.Open(hasSource ? given[0] : Workspace.Default(terminal), diagnostics)?.ReadCode(terminal.Error) is { } workspace)
            {
                var rows = terminal.ShowProgress(progress => Find(workspace, terms, arguments.GetValue(unused), diagnostics, progress));
                var fonts = arguments.GetValue(unused) ? [] : FindGlyphs(workspace, terms, diagnostics);
                terminal.Output.Write(arguments.GetValue(json) ? ToJson(rows, fonts) : ToText(rows, workspace.IsProject) + ToText(fonts));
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
        Workspace workspace,
        List<string> terms,
        bool onlyUnused,
        List<Diagnostic> diagnostics,
        IProgressSink progress
    )
    {
        var plan = workspace.Plan(diagnostics);
        var sources = plan
            .Index.Icons.Select(icon => icon.Source)
            .Where(source => terms.TrueForAll(source.Name.Contains) && !(onlyUnused && plan.IsUsed(source.Name)))
            .OrderBy(source => source.Name, StringComparer.Ordinal)
            .ToDictionary(source => source.Name);
        var compiler = new IconCompiler(workspace.Request.Mode, workspace.Request.Font)
        {
            OnProgress = progress.Start("Compiling", sources.Count),
        };
        return compiler
            .Compile([.. sources.Values], diagnostics)
            .ConvertAll(icon => new Row(icon, Relative(sources[icon.Name].Path), UsesOf(icon.Name, plan)));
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

    private static List<(string Place, string Rule)> UsesOf(string icon, ProjectPlan plan)
    {
        var uses = plan.UsesOf(icon)
            .Select(use =>
                (
                    BuildRequest.IsInProbe(use.Place.Path)
                        ? $"the compiled code of {Path.GetFileName(use.Place.Path)}"
                        : (use.Place with { Path = Relative(use.Place.Path) }).ToString(),
                    IconName.Normalize(use.Rule.ToString())
                )
            )
            .ToList();
        return uses.Count == 0 && plan.IsNamed(icon) ? [("a referenced library", "name")] : uses;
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
