using System.CommandLine;
using IconBlazor.Compiler.Exports.Jobs;

namespace IconBlazor.Cli.Commands;

/// <summary>The options that <c>import</c> and <c>export</c> share.</summary>
internal sealed class WriteOptions(string sourceHelp)
{
    private readonly Argument<string> _source = new("source") { Description = sourceHelp };
    private readonly Option<string> _output = new Option<string>("--out", "-o") { Description = "The folder to write to.", Required = true }
        .Require(path => path.Length > 0, "a folder");

    private readonly Option<string[]> _only = new("--only") { Description = "Only these icons. * stands for any text." };
    private readonly Option<bool> _skipInvalid = new("--skip-invalid") { Description = "Warn of bad icons and leave them out, rather than stop." };
    private readonly Option<bool> _dryRun = new("--dry-run") { Description = "List what would be written and removed, and change nothing." };
    private readonly Option<bool> _force = new("--force") { Description = "Overwrite files that are yours, or that you have edited." };

    public void AddTo(Command command)
    {
        command.Add(_source);
        Array.ForEach<Option>([_output, _only, _skipInvalid, _dryRun, _force], command.Add);
    }

    public ExportOptions Read(ParseResult arguments, string format) => new(
        Source: arguments.GetRequiredValue(_source) is { Length: > 0 } source ? source : ".",
        format,
        arguments.GetRequiredValue(_output))
    {
        Only = arguments.GetValue(_only) is { Length: > 0 } only ? [.. only.SelectMany(patterns => patterns.Split(','))] : ["*"],
        SkipInvalid = arguments.GetValue(_skipInvalid),
        DryRun = arguments.GetValue(_dryRun),
        Force = arguments.GetValue(_force),
    };
}
