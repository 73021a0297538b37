using System.Collections.Concurrent;
using System.Diagnostics;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.Logging;

namespace IconBlazor.EndToEnd.Tests.Support;

/// <summary>An app's process, listening on the loopback address.</summary>
internal sealed class Server(Process process) : IDisposable
{
    public const string AnyPort = "http://127.0.0.1:0";

    private readonly ConcurrentQueue<string> _lines = [];

    public string Url { get; private set; }

    public string Log => string.Join('\n', _lines);

    public static async Task<Server> StartAsync(ProcessStartInfo start)
    {
        var process = Process.Start(start);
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

    /// <summary>A plain file server that allows any origin and answers a route with index.html, as a CDN or a static host would.</summary>
    public static async Task<WebApplication> ServeFilesAsync(string folder)
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        var app = builder.Build();
        app.Urls.Add(AnyPort);
        app.Use((context, next) =>
        {
            context.Request.Path = Path.HasExtension(context.Request.Path) ? context.Request.Path : "/";
            return next(context);
        });
        app.UseFileServer(new FileServerOptions
        {
            FileProvider = new PhysicalFileProvider(Directory.CreateDirectory(folder).FullName),
            StaticFileOptions = { ServeUnknownFileTypes = true, OnPrepareResponse = file => file.Context.Response.Headers.AccessControlAllowOrigin = "*" },
        });
        await app.StartAsync();
        return app;
    }

    public async Task<string> WaitForLogAsync(string text)
    {
        for (var waited = Stopwatch.StartNew(); ; await Task.Delay(100))
        {
            if (_lines.FirstOrDefault(line => line?.Contains(text) == true) is { } found)
            {
                return found;
            }

            Assert.True(!process.HasExited && waited.Elapsed < TimeSpan.FromMinutes(4), $"No '{text}' in:\n{Log}");
        }
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit(TimeSpan.FromSeconds(20));
        process.Dispose();
    }
}
