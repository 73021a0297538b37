using IconBlazor.Cli.Commands;
using IconBlazor.Compiler.Exports.Jobs;
using Spectre.Console;

namespace IconBlazor.Cli.Display;

/// <summary>Results go to the output, and problems and progress to the error stream. Piped, both are plain text.</summary>
internal sealed class Terminal(TextWriter output, TextWriter error, bool isInteractive = false)
{
    public TextWriter Output { get; } = output;

    public TextWriter Error { get; } = error;

    public static Terminal OfProcess()
    {
        if (OperatingSystem.IsWindows())
        {
            UseUtf8();
        }

        return new(Console.Out, Console.Error, !Console.IsErrorRedirected && !Console.IsOutputRedirected);
    }

    /// <summary>Prints the problems, and returns the exit code that they call for.</summary>
    public int Report(IEnumerable<Diagnostic> diagnostics)
    {
        var exitCode = CommandLine.Success;
        foreach (var diagnostic in diagnostics.Distinct())
        {
            exitCode = diagnostic.IsError ? CommandLine.BadInput : exitCode;
            if (isInteractive)
            {
                WriteInColor(diagnostic);
            }
            else
            {
                Error.WriteLine(diagnostic);
            }
        }

        return exitCode;
    }

    public T ShowProgress<T>(Func<IProgressSink, T> work) => isInteractive ? ShowBars(work) : work(new Bars(null));

    private static void UseUtf8()
    {
        var utf8 = new System.Text.UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        try
        {
            Console.OutputEncoding = utf8;
        }
        catch (IOException)
        {
            // A process that a service or an editor starts has no console to set.
            Console.SetOut(new StreamWriter(Console.OpenStandardOutput(), utf8) { AutoFlush = true });
            Console.SetError(new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true });
        }
    }

    // This is a separate method, so that a piped run never loads Spectre.Console.
    private static T ShowBars<T>(Func<IProgressSink, T> work) =>
        ErrorConsole()
            .Progress()
            .AutoClear(true)
            .Start(context =>
                work(
                    new Bars(
                        (activity, steps) =>
                        {
                            var task = context.AddTask(activity, maxValue: steps);
                            return () => task.Increment(1);
                        }
                    )
                )
            );

    private static void WriteInColor(Diagnostic diagnostic)
    {
        var console = ErrorConsole();

        // Wrapping is left to the terminal, so that a path stays one link.
        console.Profile.Width = int.MaxValue;
        console.Write(new Text(diagnostic + "\n", new Style(diagnostic.IsError ? Color.Red : Color.Yellow)));
    }

    private static IAnsiConsole ErrorConsole() => AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(Console.Error) });

    private sealed class Bars(Func<string, int, Action>? start) : IProgressSink
    {
        private const int WorthShowing = 100;

        public Action? Start(string activity, int steps) => steps >= WorthShowing ? start?.Invoke(activity, steps) : null;
    }
}
