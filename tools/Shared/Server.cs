#nullable enable
using System.Collections.Concurrent;
using System.Diagnostics;

namespace IconBlazor.Testing;

/// <summary>An app's process, listening on the loopback address.</summary>
internal sealed class Server(Process process) : IDisposable
{
    public const string AnyPort = "http://127.0.0.1:0";

    private readonly ConcurrentQueue<string?> _lines = [];

    public string Url { get; private set; } = "";

    public string Log => string.Join('\n', _lines);

    public static async Task<Server> StartAsync(ProcessStartInfo start)
    {
        var process = Process.Start(start)!;
        var server = new Server(process);
        process.OutputDataReceived += (_, line) => server._lines.Enqueue(line.Data);
        process.ErrorDataReceived += (_, line) => server._lines.Enqueue(line.Data);
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        try
        {
            server.Url = (await server.WaitForLogAsync("Now listening on: ")).Split("Now listening on: ")[1].Trim();
            return server;
        }
        catch
        {
            server.Dispose();
            throw;
        }
    }

    public async Task<string> WaitForLogAsync(string text)
    {
        for (var waited = Stopwatch.StartNew(); ; await Task.Delay(100))
        {
            if (_lines.FirstOrDefault(line => line?.Contains(text) == true) is { } found)
            {
                return found;
            }

            if (process.HasExited || waited.Elapsed > TimeSpan.FromMinutes(4))
            {
                throw new InvalidOperationException($"No '{text}' in:\n{Log}");
            }
        }
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit(TimeSpan.FromSeconds(20));
        process.Dispose();
    }
}
