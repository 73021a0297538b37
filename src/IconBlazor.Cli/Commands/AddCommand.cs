using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Sources.Collections;

namespace IconBlazor.Cli.Commands;

internal static partial class AddCommand
{
    public static Command Create(Terminal terminal)
    {
        var wanted = new Argument<string[]>("icons") { Description = "SET, SET@VERSION or SET:ICON, by Iconify's names.", Arity = ArgumentArity.OneOrMore };
        wanted.Validators.Add(result =>
        {
            foreach (var token in result.Tokens.Where(token => !Spec().IsMatch(token.Value)))
            {
                result.AddError($"'{token.Value}' is not SET, SET@VERSION or SET:ICON.");
            }
        });
        var output = new Option<string>("--out", "-o") { Description = "The project's icon folder.", DefaultValueFactory = _ => "Icons" };
        var force = new Option<bool>("--force") { Description = "Overwrite a file that this command did not write." };
        var command = new ToolCommand("add",
            "Downloads an Iconify set, or some of its icons, with your npm, and saves it with its version and licence. Builds stay offline.",
            "add mdi", "add mdi:home mdi:cog", "add mdi@latest")
        { wanted, output, force };
        command.SetAction(arguments =>
        {
            var diagnostics = new List<Diagnostic>();
            foreach (var set in arguments.GetRequiredValue(wanted).Select(spec => Spec().Match(spec).Groups).GroupBy(spec => spec["set"].Value))
            {
                var path = Path.Combine(arguments.GetRequiredValue(output), set.Key + ".json");
                var names = set.All(spec => spec["icon"].Success) ? set.Select(spec => spec["icon"].Value).ToList() : [];
                var version = set.LastOrDefault(spec => spec["version"].Success)?["version"].Value;
                if (InputException.Guard(path, diagnostics, () => Add(set.Key, version, names, path, arguments.GetValue(force))) is { } summary)
                {
                    terminal.Output.WriteLine(summary);
                }
            }

            return terminal.Report(diagnostics);
        });
        return command;
    }

    private static string Add(string set, string? version, List<string> names, string path, bool force)
    {
        var existing = ReadExisting(path);
        if (File.Exists(path) && existing is null && !force)
        {
            throw new InputException(Problems.NotAnAddedSet());
        }

        // Adding an icon must not change the others, so the version stays until another is asked for.
        var pinned = existing is null ? null : IconifySubset.VersionOf(existing);
        var package = IconifyPackage.Download(set, version ?? (Spec().IsMatch($"{set}@{pinned}") ? pinned! : "latest"));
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

            // Refuses a newer format, which must not be rewritten.
            IconifyReader.Read(text);
            return file;
        }
        catch (Exception e) when (e is JsonException or ArgumentException)
        {
            return null;
        }
    }

    [GeneratedRegex(@"^(?<set>[a-z0-9]+(-[a-z0-9]+)*)(@(?<version>[a-z0-9][a-zA-Z0-9.-]*))?(:(?<icon>[a-z0-9-]+))?\z")]
    private static partial Regex Spec();
}
