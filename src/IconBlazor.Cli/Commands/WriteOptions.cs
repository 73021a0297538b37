using System.CommandLine;
using IconBlazor.Cli.Exports;
using IconBlazor.Cli.Projects;
using IconBlazor.Compiler.Exports.Jobs;

namespace IconBlazor.Cli.Commands;

/// <summary>The options that <c>import</c> and <c>export</c> share.</summary>
internal sealed class WriteOptions(string sourceHelp, bool isOptional = false)
{
    private readonly Argument<string[]> _source = new("source") { Description = sourceHelp, Arity = new(isOptional ? 0 : 1, 1000) };
    private readonly Option<string> _output = new Option<string>("--out", "-o")
    {
        Description = "The folder to write to.",
        Required = !isOptional,
    }.Require(path => path.Length > 0, "a folder");

    private readonly Option<string[]> _only = new("--only") { Description = "Only these icons. * stands for any text." };
    private readonly Option<bool> _skipInvalid = new("--skip-invalid")
    {
        Description = "Warn of bad icons and leave them out, rather than stop.",
    };
    private readonly Option<bool> _dryRun = new("--dry-run")
    {
        Description = "List what would be written and removed, and change nothing.",
    };
    private readonly Option<bool> _force = new("--force") { Description = "Overwrite files that are yours, or that you have edited." };
    private readonly Option<bool> _replace = new("--replace")
    {
        Description = "Take the place of the folder's other exports of this format, and remove the files that they wrote.",
    };

    private readonly Option<SourceKind?> _readAs = new Option<SourceKind?>("--read-as")
    {
        Description = "For a project's folder: every icon file in the folder, or the icons that the project uses.",
        HelpName = "folder|project",
    }.Require(text => text.All(char.IsLetter), "folder or project");

    private readonly Option<string> _trim = new("--trim-prefix")
    {
        Description = "A word to take off the start of each name, such as icon.",
    };
    private readonly Option<string> _names = new("--names")
    {
        Description = "New names: a JSON map, a font's CSS or an IcoMoon selection.json.",
    };
    private readonly Option<string> _filter = new Option<string>("--filter")
    {
        Description = "A command that gets a copy of each SVG as its last argument, and prints or edits it.",
    }.Require(IsCommand, "a command");

    private readonly Option<string> _after = new Option<string>("--after")
    {
        Description = "A command that gets the written files as its last arguments, such as a formatter.",
    }.Require(IsCommand, "a command");

    /// <summary>A folder is a project only if that uses IconBlazor. Any other is a folder of icons that has a project file too.</summary>
    public static string? ProjectOf(string source) =>
        !Directory.Exists(source) ? Workspace.FindProject(Path.GetFullPath(source))
        : Directory.GetFiles(Path.GetFullPath(source), "*.csproj") is [var only] && File.ReadAllText(only).Contains("IconBlazor") ? only
        : null;

    public void AddTo(Command command)
    {
        command.Add(_source);
        Array.ForEach<Option>(
            [_output, _only, _readAs, _trim, _names, _filter, _after, _skipInvalid, _dryRun, _force, _replace],
            command.Add
        );
    }

    public bool HasSource(ParseResult arguments) => arguments.GetValue(_source) is [_, ..];

    public bool HasOutput(ParseResult arguments) => arguments.GetValue(_output) is not null;

    /// <param name="arguments">The command line.</param>
    /// <param name="format">The format to write.</param>
    /// <param name="folder">Where hooks run.</param>
    public ExportOptions Read(ParseResult arguments, string format, string folder) =>
        new(
            Source: arguments.GetRequiredValue(_source)[0] is { Length: > 0 } source ? source : ".",
            format,
            arguments.GetRequiredValue(_output)
        )
        {
            MoreSources = arguments.GetRequiredValue(_source)[1..],
            FindProject = ProjectOf,
            ReadProject = (project, diagnostics) =>
                Workspace.Open(project, diagnostics)?.ReadCode(Console.Error).FindUsed(diagnostics) ?? [],
            ReadAs = arguments.GetValue(_readAs),
            Replace = arguments.GetValue(_replace),
            TrimPrefix = arguments.GetValue(_trim),
            Names = arguments.GetValue(_names),
            Filter = arguments.GetValue(_filter) is { } filter ? Hooks.Filter(filter, folder) : null,
            After = arguments.GetValue(_after) is { } after ? Hooks.After(after, folder) : null,
            Only = arguments.GetValue(_only) is { Length: > 0 } only ? [.. only.SelectMany(patterns => patterns.Split(','))] : ["*"],
            SkipInvalid = arguments.GetValue(_skipInvalid),
            DryRun = arguments.GetValue(_dryRun),
            Force = arguments.GetValue(_force),
        };

    private static bool IsCommand(string text) => Hooks.Split(text) is [var program, ..] && !string.IsNullOrWhiteSpace(program);
}
