using System.Diagnostics;

namespace IconBlazor.Benchmarks;

/// <summary>A published app, listening on the loopback address.</summary>
internal sealed class RunningApp : IDisposable
{
    private const string Listening = "Now listening on: ";

    private readonly Process _process;

    public RunningApp(App app, string mode)
    {
        var output = $"{app.Folder}-{mode}";
        Bench.Run(app.Folder, "dotnet", "publish", "--output", output, $"-p:IconBlazorMode={mode}");
        _process = Process.Start(new ProcessStartInfo("dotnet", ["Site.dll", "--urls", "http://127.0.0.1:0"]) { WorkingDirectory = output, RedirectStandardOutput = true })!;
        var line = "";
        while (!line.Contains(Listening))
        {
            line = _process.StandardOutput.ReadLine() ?? throw new InvalidOperationException("The app did not start.");
        }

        Url = line.Split(Listening)[1];
    }

    public string Url { get; }

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
    }
}
