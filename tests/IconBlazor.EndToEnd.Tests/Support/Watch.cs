using System.Diagnostics;
using Xunit.Sdk;

namespace IconBlazor.EndToEnd.Tests.Support;

/// <summary>One run of a test under <c>dotnet watch</c>.</summary>
internal sealed class Watch
{
    private const int Attempts = 3;

    private Workbench _bench;
    private Server _server;

    private Watch() { }

    /// <summary>
    /// Runs a test, and adds the output of <c>dotnet watch</c> to its failure. The test starts again only if Blazor itself has
    /// ended the app, which happens now and then in an app without IconBlazor too.
    /// </summary>
    public static async Task TestAsync(Func<Watch, Task> test)
    {
        for (var attempt = 1; ; attempt++)
        {
            var watch = new Watch();
            try
            {
                await test(watch);
                return;
            }
            catch (Exception e) when (watch._server is { Log: var log })
            {
                if (attempt == Attempts || !ShowsCrashInBlazor(log))
                {
                    throw new XunitException($"{e.Message}\n\ndotnet watch printed:\n{log}", e);
                }
            }
        }
    }

    /// <summary>If a hot reload arrives just as a request ends, Blazor renders that request's disposed components, and the process ends.</summary>
    public static bool ShowsCrashInBlazor(string log) =>
        log.Split("Unhandled exception.") is [_, var crash]
        && crash.Contains("The renderer does not have a component with ID")
        && crash.Contains("Renderer.RenderRootComponentsOnHotReload()")
        && !crash.Contains("at IconBlazor.");

    public async Task<Server> StartAsync(Workbench bench, string project)
    {
        var start = bench.Prepare(project, "watch", "--non-interactive", "--no-launch-profile", "--", "--urls", Server.AnyPort);
        start.Environment["ASPNETCORE_ENVIRONMENT"] = "Development";
        start.Environment["DOTNET_WATCH_SUPPRESS_LAUNCH_BROWSER"] = "1";
        (_bench, _server) = (bench, await Server.StartAsync(start));
        return _server;
    }

    /// <summary>
    /// The app may start before dotnet watch has loaded the project, which says nothing when it is ready. So this breaks an icon's
    /// file until the fault is reported. The caller then writes that file again.
    /// </summary>
    public async Task WaitUntilReadyAsync(string icon)
    {
        bool IsReported() => _server.Log.Contains("error IB0001");
        for (var attempt = 1; attempt <= 20 && !IsReported() && !ShowsCrashInBlazor(_server.Log); attempt++)
        {
            _bench.Folder.Write(icon, new string('\n', attempt) + "<svg viewBox='0 0");
            for (var waited = Stopwatch.StartNew(); waited.Elapsed < TimeSpan.FromSeconds(8) && !IsReported(); )
            {
                await Task.Delay(200);
            }
        }

        Assert.True(IsReported(), $"The broken file {icon} was not reported.");
    }
}
