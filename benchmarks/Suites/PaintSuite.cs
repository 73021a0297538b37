using System.Diagnostics;
using Microsoft.Playwright;

namespace IconBlazor.Benchmarks;

/// <summary>1,000 Twemoji in Chromium, all in view, from navigation to the first frame with all of them. The peer has their files pasted into the page.</summary>
internal static class PaintSuite
{
    private const int Count = 1000;
    private const int Rounds = 9;

    private static readonly int[] Varieties = [Count, 50];

    public static async Task RunAsync(Bench bench)
    {
        var app = CreateApp(bench);
        using Server sprites = await app.PublishAndStartAsync("Sprite"), fonts = await app.PublishAndStartAsync("Font");
        await using var browser = await Chromium.LaunchAsync();
        foreach (var variety in Varieties)
        {
            var times = await MeasureAsync(browser, $"{sprites.Url}/Inline{variety}", $"{sprites.Url}/Icons{variety}", $"{fonts.Url}/Icons{variety}");
            foreach (var (mode, time) in (ReadOnlySpan<(string, Visits)>)[("sprites", times[1]), ("fonts", times[2])])
            {
                bench.Results.Compare($"1,000 emoji painted, {variety:N0} different, {mode}", time.First, times[0].First, "ms", "inline", 1);
                bench.Results.Compare("The same: a second visit", time.Second, times[0].Second, "ms", "inline", 1);
            }
        }
    }

    private static App CreateApp(Bench bench)
    {
        var app = new App(bench, "paint", hasPackage: true, "blazor", "--empty", "--interactivity", "None");
        foreach (var variety in Varieties)
        {
            var (folder, pasted) = (Path.Combine(app.IconFolder, $"of{variety}"), bench[$"inline{variety}.html"]);
            Bench.Copy(bench["sets/twemoji"], folder, variety);
            File.WriteAllLines(pasted, Bench.Spread(folder, Count).Select(file => File.ReadAllText(file).Trim().Replace("<svg ", "<svg width=\"1em\" height=\"1em\" ")));
            app.AddPage($"Icons{variety}", "<IconHead />" + App.Tags(folder, Count, $"of{variety}:"));
            app.AddPage($"Inline{variety}", $$"""
                @Pasted
                @code { static readonly MarkupString Pasted = new(File.ReadAllText(@"{{pasted}}")); }
                """);
        }

        return app;
    }

    private static async Task<Visits[]> MeasureAsync(IBrowser browser, params string[] urls)
    {
        var rounds = new List<(string Url, Visits Time)>();
        foreach (var url in Enumerable.Repeat(urls, Rounds).SelectMany(round => round))
        {
            await using var context = await browser.NewContextAsync(new() { ViewportSize = new() { Width = 1400, Height = 900 } });
            var page = await context.NewPageAsync();
            var first = await LoadAsync(page, url);
            await page.GotoAsync("about:blank");
            rounds.Add((url, new(first, await LoadAsync(page, url))));
        }

        return [.. rounds.GroupBy(round => round.Url, round => round.Time).Select(times => new Visits(Bench.Median(times.Select(time => time.First)), Bench.Median(times.Select(time => time.Second))))];
    }

    // A symbol that has arrived has a box. The screenshot waits for the frame to be rasterised.
    private static async Task<double> LoadAsync(IPage page, string url)
    {
        var clock = Stopwatch.StartNew();
        await page.GotoAsync(url);
        var drawn = await page.EvaluateAsync<int>("""
            async () => {
                do {
                    await new Promise(requestAnimationFrame);
                    await document.fonts.ready;
                } while ([...document.querySelectorAll('use')].some(use => !use.getBBox().width));
                return document.querySelectorAll('svg').length;
            }
            """);
        await page.ScreenshotAsync(new() { Type = ScreenshotType.Jpeg, Quality = 1 });
        return drawn == Count ? clock.Elapsed.TotalMilliseconds : throw new InvalidOperationException($"{url} has {drawn} icons.");
    }

    private sealed record Visits(double First, double Second);
}
