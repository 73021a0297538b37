using System.CommandLine;
using IconBlazor.Cli.Display;
using IconBlazor.Cli.Exports;
using IconBlazor.Cli.Watching;
using IconBlazor.Compiler.Exports;
using IconBlazor.Compiler.Exports.Jobs;

namespace IconBlazor.Cli.Commands;

internal sealed class ExportCommand
{
    private static readonly string[] FileExtensions = [".svg", ".json", ".ts", ".js", ".css", ".png", ".webp", ".woff2", ".ttf"];

    private readonly WriteOptions _shared = new(
        "Folders, files or globs of icons, or a project, for the icons that it uses.",
        isOptional: true
    );
    private readonly FormatOptions _shaping = new();
    private readonly Option<bool> _watch = new("--watch") { Description = "Export again whenever a source changes, until stopped." };
    private readonly Option<string> _config = new("--config")
    {
        Description = $"The exports to run. The default is the nearest {ExportConfig.FileName}.",
    };
    private readonly Option<string> _format = new Option<string>("--format", "-f")
    {
        Description = $"One of: {string.Join(", ", Exporter.Formats)}.",
    }.Require(name => Exporter.Formats.Contains(name.ToLowerInvariant()), $"one of: {string.Join(", ", Exporter.Formats)}");

    private readonly Terminal _terminal;
    private readonly ToolCommand _command;

    private ExportCommand(Terminal terminal)
    {
        _terminal = terminal;
        _command = new(
            "export",
            $"Compiles icons for use outside Blazor. With no source, runs the exports of {ExportConfig.FileName}.",
            "export",
            "export Icons --format sprite --out public/icons",
            "export Icons --format png --size 16,32 --density 1,2 --color dark=white --out assets",
            "export mdi.json --format react --only \"arrow-*\" --out src/icons --after \"npx prettier --write\" --watch"
        )
        {
            _format,
            _watch,
            _config,
        };
        _shared.AddTo(_command);
        _shaping.AddTo(_command);
        _command.SetAction(Start);
    }

    public static Command Create(Terminal terminal) => new ExportCommand(terminal)._command;

    public static int Run(ExportOptions options, Terminal terminal)
    {
        var diagnostics = new List<Diagnostic>();
        var output = terminal.ShowProgress(progress => Exporter.Run(options, diagnostics, progress));
        var exitCode = terminal.Report(diagnostics);
        if (output is null)
        {
            terminal.Output.WriteLine($"{options.Output} is up to date.");
            return exitCode;
        }

        output.Notes.ForEach(terminal.Error.WriteLine);
        var planned = output.Changes.Where(entry => options.DryRun && entry.Value != FileChange.Unchanged);
        foreach (var (name, change) in planned.OrderBy(entry => entry.Key, StringComparer.Ordinal))
        {
            terminal.Output.WriteLine($"would {(change == FileChange.Written ? "write" : "remove")} {Path.Combine(options.Output, name)}");
        }

        int Count(FileChange change) => output.Changes.Count(entry => entry.Value == change);
        var (written, same, removed) = (Count(FileChange.Written), Count(FileChange.Unchanged), Count(FileChange.Removed));
        terminal.Output.WriteLine(
            options.DryRun
                ? $"{options.Output}: {written} to write, {same} unchanged, {removed} to remove (dry run)."
                : $"{options.Output}: {written} written, {same} unchanged, {removed} removed."
        );
        return exitCode;
    }

    private int Start(ParseResult arguments)
    {
        var usesConfig = !_shared.HasSource(arguments) && arguments.GetValue(_format) is null;
        var config = usesConfig ? arguments.GetValue(_config) ?? ExportConfig.FindNearest() : null;
        var exports = new List<ExportOptions>();
        var problem =
            !usesConfig ? Read(arguments, Environment.CurrentDirectory, exports)
            : config is null
                ? $"There is no {ExportConfig.FileName} in this folder or above it. Write one, or give a source, --format and --out."
            : null;
        if (problem is not null)
        {
            _terminal.Error.WriteLine($"{problem}\nSee 'iconblazor export --help'.");
            return CommandLine.BadUsage;
        }

        List<ExportOptions> Load() => config is null ? exports : ReadConfig(config, arguments);
        if (!arguments.GetValue(_watch))
        {
            return Load().Select(export => Run(export, _terminal)).DefaultIfEmpty(CommandLine.BadInput).Max();
        }

        using var stop = new CancellationTokenSource();
        Console.CancelKeyPress += (_, key) =>
        {
            key.Cancel = true;
            stop.Cancel();
        };
        _terminal.Output.WriteLine($"Watching {config ?? string.Join(", ", exports[0].Sources)}. Press Ctrl+C to stop.");
        IEnumerable<string> FindInputs() => (exports = Load()).SelectMany(InputsOf).Append(config).OfType<string>();
        ChangeWatcher.Run(FindInputs, _ => exports.ForEach(export => Run(export, _terminal)), stop.Token);
        return CommandLine.Success;
    }

    // Reading a project writes to its obj folder, which must not start the next export.
    private static IEnumerable<string?> InputsOf(ExportOptions export) =>
        export
            .Sources.Select(SourceGlob.BaseOf)
            .SelectMany(source =>
                WriteOptions.ProjectOf(source) is not { } project
                    ? [source]
                    : Directory
                        .GetFileSystemEntries(Path.GetDirectoryName(project)!)
                        .Where(entry => Path.GetFileName(entry) is not ("obj" or "bin" or "node_modules" or ['.', ..]))
            )
            .Concat([export.Template, export.IndexTemplate, export.Names]);

    // If one export is invalid, none is run. Flags on the command line, such as --dry-run, hold for all.
    private List<ExportOptions> ReadConfig(string path, ParseResult arguments)
    {
        var (diagnostics, exports) = (new List<Diagnostic>(), new List<ExportOptions>());
        var entries = InputException.Guard(path, diagnostics, () => ExportConfig.Read(path, _command));
        string[] flags = [.. arguments.Tokens.SkipWhile(token => token.Value != _command.Name).Select(token => token.Value)];
        foreach (var (entry, number) in (entries ?? []).Select((entry, index) => (entry, index + 1)))
        {
            var parsed = arguments.RootCommandResult.Command.Parse([.. flags, .. entry], new() { ResponseFileTokenReplacer = null });
            var problem = parsed.Errors is [var error, ..]
                ? error.Message
                : Read(parsed, Path.GetDirectoryName(Path.GetFullPath(path))!, exports);
            diagnostics.AddRange(problem is null ? [] : [Problems.BadConfig($"Export {number}: {problem}").At(path)]);
        }

        diagnostics.AddRange(
            entries is [] ? [Problems.BadConfig("It lists no export. Add one with a source, a format and an out.").At(path)] : []
        );
        return _terminal.Report(diagnostics) == CommandLine.Success ? exports : [];
    }

    /// <summary>Adds the export that the arguments ask for, or says what is wrong with them.</summary>
    private string? Read(ParseResult arguments, string folder, List<ExportOptions> exports)
    {
        if (!_shared.HasSource(arguments) || !_shared.HasOutput(arguments) || arguments.GetValue(_format) is not { } format)
        {
            return "A source, --format and --out are required.";
        }

        var options = _shaping.Apply(arguments, _shared.Read(arguments, format.ToLowerInvariant(), folder));
        var (output, name) = (options.Output, Path.GetFileNameWithoutExtension(options.Output));
        var parent = Path.GetRelativePath(".", output + "/..");
        var isFileName = FileExtensions.Contains(Path.GetExtension(output)) && !Directory.Exists(output);
        exports.Add(options);
        return _shaping.FindMisuse(arguments, options.Format)
            ?? options.Font.FindProblem()?.Message
            ?? (
                options.Sources.Any(source => DiskPath.Of(source) == DiskPath.Of(output))
                    ? "--out is the source folder. Choose another."
                    : null
            )
            ?? (isFileName ? $"--out is a folder. Use --out {parent} --name {name}, with --inline for a sprite." : null);
    }
}
