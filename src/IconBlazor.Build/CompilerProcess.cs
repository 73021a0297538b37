using System.Diagnostics;
using System.Runtime.InteropServices;

namespace IconBlazor.Build;

/// <summary>The compiler's process. It has native code and deep recursion, neither of which belongs inside MSBuild.</summary>
internal sealed class CompilerProcess(string? host, string tools, string command, string requestPath) : IDisposable
{
    private readonly Process _process = Process.Start(Prepare(host, tools, $"{command} \"{requestPath}\""));

    public static string AssemblyIn(string tools) => Path.GetFullPath(Path.Combine(tools, "IconBlazor.Cli.dll"));

    /// <summary>The watcher ends with the process <paramref name="watch"/>, or at once if that has a watcher for this project.</summary>
    public static void StartWatcher(string? host, string tools, string requestPath, int watch)
    {
        var start = Prepare(host, tools, $"watch \"{requestPath}\" {watch}");

        // It shares the console of dotnet watch. A helper's streams are no console, and must close when the helper ends.
        start.CreateNoWindow = start.RedirectStandardError = start.RedirectStandardOutput = !WatchHost.IsThisProcess;
        Process.Start(start).Dispose();
    }

    /// <summary>Null if the compiler left its result; otherwise why it did not.</summary>
    public string? Wait(string resultPath)
    {
        var errors = _process.StandardError.ReadToEnd().Trim();
        _process.WaitForExit();
        return _process.ExitCode == 0 && File.Exists(resultPath)
            ? null
            : $"exit code {_process.ExitCode} on {RuntimeInformation.OSDescription}. {errors}";
    }

    public void Kill()
    {
        try
        {
            _process.Kill();
        }
        catch (InvalidOperationException)
        {
            // The process has ended already.
        }
    }

    public void Dispose() => _process.Dispose();

    private static ProcessStartInfo Prepare(string? host, string tools, string arguments) =>
        new()
        {
            FileName = string.IsNullOrEmpty(host) ? "dotnet" : host,
            Arguments = $"\"{AssemblyIn(tools)}\" msbuild {arguments}",
            UseShellExecute = false,
            CreateNoWindow = true,
            RedirectStandardInput = true,
            RedirectStandardError = true,
        };
}
