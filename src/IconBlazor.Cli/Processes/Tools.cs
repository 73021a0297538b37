using System.ComponentModel;
using System.Diagnostics;

namespace IconBlazor.Cli.Processes;

/// <summary>The user's own <c>dotnet</c> and <c>npm</c>, with their own settings.</summary>
internal static class Tools
{
    /// <summary>Returns what the program printed, or throws the problem that <paramref name="onFailure"/> makes of what went wrong.</summary>
    public static string Run(string program, string directory, Func<string, Problem> onFailure, params string[] arguments)
    {
        var (exitCode, output, errors) = TryRun(program, directory, onFailure, arguments);
        var printed = (errors + output).Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries).Distinct();

        // A build prints many other lines before its errors, so only the errors are kept.
        printed = printed.OrderBy(line => !line.Contains(": error ", StringComparison.Ordinal));
        return exitCode == 0
            ? output
            : throw new InputException(
                onFailure($"'{program} {arguments[0]}' failed, and printed:\n  {string.Join("\n  ", printed.Take(6))}")
            );
    }

    /// <summary>Throws only if the program cannot be started.</summary>
    public static (int ExitCode, string Output, string Errors) TryRun(
        string program,
        string directory,
        Func<string, Problem> onFailure,
        string[] arguments
    )
    {
        try
        {
            var start = new ProcessStartInfo(Locate(program), arguments)
            {
                WorkingDirectory = directory,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                StandardOutputEncoding = System.Text.Encoding.UTF8,

                // On a busy machine, MSBuild Server can lose a build's last lines and its exit code (https://github.com/dotnet/msbuild/issues/14172).
                Environment =
                {
                    ["DOTNET_NOLOGO"] = "1",
                    ["DOTNET_CLI_USE_MSBUILD_SERVER"] = "0",
                    ["MSBUILDUSESERVER"] = "0",
                },
            };
            using var process = Process.Start(start)!;
            var errors = process.StandardError.ReadToEndAsync();
            var output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return (process.ExitCode, output, errors.Result);
        }
        catch (Win32Exception)
        {
            throw new InputException(
                onFailure("") with
                {
                    Message = $"'{program}' cannot be started. Install it, and put it on the PATH.",
                }
            );
        }
    }

    // On Windows npm is a batch file, which finds its own folder only when started by its full path.
    private static string Locate(string program) =>
        !OperatingSystem.IsWindows()
            ? program
            : (Environment.GetEnvironmentVariable("PATH") ?? "")
                .Split(Path.PathSeparator)
                .SelectMany(folder => (string[])[Path.Combine(folder, program + ".exe"), Path.Combine(folder, program + ".cmd")])
                .FirstOrDefault(File.Exists, program);
}
