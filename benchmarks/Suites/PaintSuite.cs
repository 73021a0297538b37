using System.Diagnostics;
using Microsoft.Playwright;

namespace IconBlazor.Benchmarks;

/// <summary>1,000 different Twemoji in Chromium, all in view, from navigation to the first frame with all of them.</summary>
internal static class PaintSuite
{
    public static async Task RunAsync(Bench bench)
    {
        Bench.Copy(bench["sets/twemoji"], bench["emoji"], 1000);
        var app = new App(bench, "paint", "blazor", hasPackage: true, "<IconHead />" + App.Tags(bench["emoji"], 1000), "emoji");
        Directory.Delete(Path.Combine(app.Folder, "wwwroot/lib"), recursive: true);
        using var playwright = await Playwright.CreateAsync();
        var chromium = Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator).Select(folder => Path.Combine(folder, "chromium")).FirstOrDefault(File.Exists);
        await using var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium, Args = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"] });
        var times = new Dictionary<string, (double First, double Again)>();
        foreach (var mode in (string[])["Inline", "Sprite", "Font"])
        {
            Bench.Run(app.Folder, "dotnet", "publish", "--output", bench[$"paint-{mode}"], $"-p:IconBlazorMode={mode}");
            times[mode] = await MeasureAsync(browser, bench[$"paint-{mode}"]);
        }

        foreach (var mode in (string[])["Sprite", "Font"])
        {
            bench.Compare($"1,000 emoji painted, {mode} mode, first visit", times[mode].First, times["Inline"].First, "ms", "inline", 1);
            bench.Compare($"1,000 emoji painted, {mode} mode, cached", times[mode].Again, times["Inline"].Again, "ms", "inline", 1);
        }
    }

    private static async Task<(double First, double Again)> MeasureAsync(IBrowser browser, string published)
    {
        const string Listening = "Now listening on: ";
        using var server = Process.Start(new ProcessStartInfo("dotnet", ["Site.dll", "--urls", "http://127.0.0.1:0"]) { WorkingDirectory = published, RedirectStandardOutput = true })!;
        try
        {
            var line = "";
            while (!line.Contains(Listening))
            {
                line = await server.StandardOutput.ReadLineAsync() ?? throw new InvalidOperationException("The app did not start.");
            }

            var (url, first, again) = (line.Split(Listening)[1], new List<double>(), new List<double>());
            for (var round = 0; round < 9; round++)
            {
                await using var context = await browser.NewContextAsync(new() { ViewportSize = new() { Width = 1400, Height = 900 } });
                var page = await context.NewPageAsync();
                first.Add(await LoadAsync(page, url));
                await page.GotoAsync("about:blank");
                again.Add(await LoadAsync(page, url));
            }

            return (Bench.Median(first), Bench.Median(again));
        }
        finally
        {
            server.Kill();
        }
    }

    // A symbol that has arrived has a box. The screenshot waits for the frame to be rasterised.
    private static async Task<double> LoadAsync(IPage page, string url)
    {
        var clock = Stopwatch.StartNew();
        await page.GotoAsync(url);
        await page.EvaluateAsync("""
            async () => {
                do {
                    await new Promise(requestAnimationFrame);
                    await document.fonts.ready;
                } while ([...document.querySelectorAll('use')].some(use => !use.getBBox().width));
            }
            """);
        await page.ScreenshotAsync(new() { Type = ScreenshotType.Jpeg, Quality = 1 });
        return clock.Elapsed.TotalMilliseconds;
    }
}
