using System.CommandLine;
using IconBlazor.Compiler.Exports;
using IconBlazor.Compiler.Exports.Jobs;

namespace IconBlazor.Cli.Commands;

internal static class ExportCommand
{
    public static Command Create(Terminal terminal)
    {
        var (shared, shaping) = (new WriteOptions("A folder of icons, or a file of many icons."), new FormatOptions());
        var format = new Option<string>("--format", "-f") { Description = $"One of: {string.Join(", ", Exporter.Formats)}.", Required = true }
            .Require(Exporter.Formats.Contains, $"one of: {string.Join(", ", Exporter.Formats)}");
        var watch = new Option<bool>("--watch") { Description = "Export again whenever the source changes, until stopped." };
        var command = new ToolCommand("export",
            "Compiles icons for use outside Blazor.",
            "export Icons --format sprite --out public/icons",
            "export Icons --format png --size 16,32 --density 1,2 --color dark=white --out assets",
            "export mdi.json --format react --only \"arrow-*\" --out src/icons --watch")
        { format, watch };
        shared.AddTo(command);
        shaping.AddTo(command);
        command.SetAction(arguments =>
        {
            var options = shaping.Apply(arguments, shared.Read(arguments, arguments.GetRequiredValue(format)));
            var isOntoSource = DiskPath.Of(options.Source) == DiskPath.Of(options.Output);
            var problem = shaping.FindMisuse(arguments, options.Format)
                ?? options.Font.FindProblem()?.Message
                ?? (isOntoSource ? "--out is the source folder. Choose another." : null);
            if (problem is not null)
            {
                terminal.Error.WriteLine($"{problem}\nSee 'iconblazor export --help'.");
                return CommandLine.BadUsage;
            }

            return arguments.GetValue(watch) ? Watch(options, terminal) : Run(options, terminal);
        });
        return command;
    }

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

        var planned = output.Changes.Where(entry => options.DryRun && entry.Value != FileChange.Unchanged);
        foreach (var (name, change) in planned.OrderBy(entry => entry.Key, StringComparer.Ordinal))
        {
            terminal.Output.WriteLine($"would {(change == FileChange.Written ? "write" : "remove")} {Path.Combine(options.Output, name)}");
        }

        int Count(FileChange change) => output.Changes.Count(entry => entry.Value == change);
        var counts = $"{Count(FileChange.Written)} written, {Count(FileChange.Unchanged)} unchanged, {Count(FileChange.Removed)} removed";
        terminal.Output.WriteLine($"{options.Output}: {counts}{(options.DryRun ? " (dry run)" : "")}.");
        return exitCode;
    }

    private static int Watch(ExportOptions options, Terminal terminal)
    {
        using var stop = new CancellationTokenSource();
        Console.CancelKeyPress += (_, key) =>
        {
            key.Cancel = true;
            stop.Cancel();
        };
        terminal.Output.WriteLine($"Watching {options.Source}. Press Ctrl+C to stop.");
        string?[] inputs = [options.Source, options.Template, options.IndexTemplate];
        ChangeWatcher.Run(inputs.OfType<string>, _ => Run(options, terminal), stop.Token);
        return CommandLine.Success;
    }
}
