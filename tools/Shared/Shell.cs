#nullable enable
using System.Diagnostics;

namespace IconBlazor.Testing;

internal sealed record Outcome(int ExitCode, string Output)
{
    public Outcome Succeeded() => ExitCode == 0 ? this : throw new InvalidOperationException($"Exit code {ExitCode}:\n{Output}");
}

internal static class Shell
{
    public static ProcessStartInfo Prepare(string folder, string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            RedirectStandardInput = true,
        };
        foreach (
            var inherited in start.Environment.Keys.Where(key => key.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase)).ToList()
        )
        {
            start.Environment.Remove(inherited);
        }

        // A node that stays alive would keep the output pipes open, and the build task of an earlier pack loaded.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        return start;
    }

    public static Outcome Run(string folder, string program, params string[] arguments) => Run(Prepare(folder, program, arguments));

    public static Outcome Run(ProcessStartInfo start)
    {
        using var process = Process.Start(start)!;
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(TimeSpan.FromMinutes(8)))
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit();
        }

        return new(process.ExitCode, output.Result + errors.Result);
    }
}
