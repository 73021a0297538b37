using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using IconBlazor.Cli.Display;
using IconBlazor.Cli.Iconify;
using IconBlazor.Cli.Projects;
using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Sources.Collections;

namespace IconBlazor.Cli.Commands;

internal static partial class AddCommand
{
    public static Command Create(Terminal terminal)
    {
        var wanted = new Argument<string[]>("icons")
        {
            Description =
                "SET, SET@VERSION or SET:ICON, by Iconify's names. With none, every icon that the code names and the project lacks.",
            Arity = ArgumentArity.ZeroOrMore,
        };
        wanted.Validators.Add(result =>
        {
            foreach (var token in result.Tokens.Where(token => !Spec().IsMatch(token.Value)))
            {
                result.AddError($"'{token.Value}' is not SET, SET@VERSION or SET:ICON.");
            }
        });
        var output = new Option<string>("--out", "-o") { Description = "The icon folder. The default is that of the nearest project." };
        var force = new Option<bool>("--force") { Description = "Overwrite a file that this command did not write." };
        var command = new ToolCommand(
            "add",
            "Downloads an Iconify set, or some of its icons, with your npm, and saves it with its version and licence. Builds stay offline.",
            "add",
            "add mdi",
            "add mdi:home mdi:cog",
            "add mdi@latest"
        )
        {
            wanted,
            output,
            force,
        };
        command.SetAction(arguments =>
        {
            var (diagnostics, specs) = (new List<Diagnostic>(), arguments.GetValue(wanted) ?? []);
            var needsProject = specs.Length == 0 || arguments.GetValue(output) is null;
            var workspace = needsProject ? OpenProject(diagnostics) : null;
            if (needsProject && workspace is null)
            {
                return terminal.Report(diagnostics);
            }

            var folder = arguments.GetValue(output) ?? Path.GetRelativePath(".", workspace!.Request.Folder);
            var requests = specs.Length > 0 ? Given(specs) : Missing(workspace!, diagnostics);
            foreach (var (set, version, choose) in requests)
            {
                var path = Path.Combine(folder, set + ".json");
                if (
                    InputException.Guard(path, diagnostics, () => Add(set, version, choose, path, arguments.GetValue(force))) is { } summary
                )
                {
                    terminal.Output.WriteLine(summary);
                }
            }

            terminal.Output.Write(requests.Count == 0 ? "The code names no Iconify icon that the project lacks.\n" : "");
            return terminal.Report(diagnostics);
        });
        return command;
    }

    // A project that does not have the package yet cannot say where its icons are, and gets the default.
    private static Workspace? OpenProject(List<Diagnostic> diagnostics) =>
        InputException.Guard(Environment.CurrentDirectory, diagnostics, () =>
        {
            var project = Workspace.FindProject(Path.GetFullPath(Workspace.Nearest()))
                ?? throw new InputException(Problems.NoProjectAbove("--out"));
            var bare = new BuildRequest(project, "", "") { Folder = Path.Combine(Path.GetDirectoryName(project)!, "Icons") };
            return Workspace.Open(project, []) ?? new(bare, Framework: null);
        });

    private static List<Wanted> Given(string[] specs) =>
        [
            .. specs
                .Select(spec => Spec().Match(spec).Groups)
                .GroupBy(spec => spec["set"].Value)
                .Select(set => new Wanted(set.Key, set.LastOrDefault(spec => spec["version"].Success)?["version"].Value, _ =>
                    set.All(spec => spec["icon"].Success) ? [.. set.Select(spec => spec["icon"].Value)] : null
                )),
        ];

    private static List<Wanted> Missing(Workspace workspace, List<Diagnostic> diagnostics)
    {
        if (!workspace.IsProject)
        {
            Workspace.Open(workspace.Request.Project, diagnostics);
        }

        List<string> Choose(IEnumerable<MissingIcon> missing, IconifyPackage package)
        {
            diagnostics.AddRange(
                missing
                    .Where(icon => icon.Place is not null && !package.Names.Any(icon.Matches))
                    .Select(icon =>
                        icon.Place!.Report(
                            Problems.NotInSet(
                                icon.Written,
                                NearestName.Hint(icon.Written, package.Names.Select(name => $"{icon.Set}:{name}"))
                            )
                        )
                    )
            );
            return [.. package.Names.Where(name => missing.Any(icon => icon.Matches(name)))];
        }

        var sets = MissingIcons.Find(workspace.Request, workspace.Plan([])).GroupBy(icon => icon.Set);
        return [.. sets.Select(set => new Wanted(set.Key, null, package => Choose(set, package)))];
    }

    private static string? Add(string set, string? version, Func<IconifyPackage, List<string>?> choose, string path, bool force)
    {
        var existing = ReadExisting(path);
        if (File.Exists(path) && existing is null && !force)
        {
            throw new InputException(Problems.NotAnAddedSet());
        }

        // Adding an icon must not change the others, so the version stays until another is asked for.
        var pinned = existing is null ? null : IconifySubset.VersionOf(existing);
        var package = IconifyPackage.Download(set, version ?? (Spec().IsMatch($"{set}@{pinned}") ? pinned! : "latest"));
        var names = choose(package);
        if (names is [])
        {
            return null;
        }

        names ??= [];
        OutputFile.WriteText(path, IconifySubset.Write(package.Icons, package.Info, package.Version, names, existing));
        var license = package.Info?["license"]?["title"]?.ToString() ?? "not stated";
        var added = names.Count == 0 ? $"all of {set}" : string.Join(", ", names.Select(name => $"{set}:{name}"));
        return $"Added {added} to {path}, from @iconify-json/{set} {package.Version}. Licence: {Excerpt.Of(license)}.";
    }

    private static JsonObject? ReadExisting(string path)
    {
        try
        {
            var text = File.Exists(path) ? InputFile.ReadText(path, Limits.CollectionBytes) : "null";
            if (JsonNode.Parse(text, documentOptions: StoredJson.Lenient) is not JsonObject file || IconifySubset.VersionOf(file) is null)
            {
                return null;
            }

            // Reading throws for a file of a newer format, which must not be rewritten.
            IconifyReader.Read(text);
            return file;
        }
        catch (Exception e) when (e is JsonException or ArgumentException)
        {
            return null;
        }
    }

    [GeneratedRegex(@"^(?<set>[a-z0-9]+(-[a-z0-9]+)*)(@(?<version>[a-z0-9][a-zA-Z0-9.-]*))?([:/](?<icon>[a-z0-9-]+))?\z")]
    private static partial Regex Spec();

    /// <summary>A set to download, and how to choose its icons; null for all.</summary>
    private sealed record Wanted(string Set, string? Version, Func<IconifyPackage, List<string>?> Choose);
}
