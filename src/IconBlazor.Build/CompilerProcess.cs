using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace IconBlazor.Build;

/// <summary>The compiler's process. It has native code and deep recursion, neither of which belongs inside MSBuild.</summary>
internal sealed class CompilerProcess(string? host, string tools, string command, string requestPath) : IDisposable
{
    private static readonly ConcurrentDictionary<string, Lazy<CompilerProcess>> Watchers = [];

    private readonly Process _process = Process.Start(new ProcessStartInfo(string.IsNullOrEmpty(host) ? "dotnet" : host, $"\"{AssemblyIn(tools)}\" msbuild {command} \"{requestPath}\"")
    {
        UseShellExecute = false,
        CreateNoWindow = command != "watch",
        RedirectStandardInput = true,
        RedirectStandardError = command != "watch",
    });

    public static string AssemblyIn(string tools) => Path.GetFullPath(Path.Combine(tools, "IconBlazor.Cli.dll"));

    /// <summary>
    /// <c>dotnet watch</c> runs this task in its own process. The watcher ends when its standard input closes,
    /// which is when that process does.
    /// </summary>
    public static void StartWatcher(string? host, string tools, string requestPath) =>
        _ = Watchers.GetOrAdd(requestPath, _ => new(() => new(host, tools, "watch", requestPath))).Value;

    /// <summary>Null if the compiler left its result; otherwise why it did not.</summary>
    public string? Wait(string resultPath)
    {
        var errors = _process.StandardError.ReadToEnd().Trim();
        _process.WaitForExit();
        return _process.ExitCode == 0 && File.Exists(resultPath) ? null : $"exit code {_process.ExitCode} on {RuntimeInformation.OSDescription}. {errors}";
    }

    public void Kill()
    {
        try
        {
            _process.Kill();
        }
        catch (InvalidOperationException)
        {
            // It has ended already.
        }
    }

    public void Dispose() => _process.Dispose();
}
