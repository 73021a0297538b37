using Microsoft.Playwright;

namespace IconBlazor.Benchmarks;

/// <summary>The milliseconds from navigation to the first frame with every icon, on a slow network.</summary>
internal sealed record Visits(double First, double Second)
{
    private const int Rounds = 15;

    // The page times itself, because the calls that drive the browser would add a quarter of a second to every mode alike.
    // A symbol that has arrived has a box, which a glyph's hidden twin never has.
    private const string Clock = """
        window.drawn = (async () => {
          const all = selector => [...document.querySelectorAll(selector)], frame = () => new Promise(requestAnimationFrame);
          const isWaiting = () => document.readyState === 'loading'
            || all('link[rel=stylesheet]').some(link => !link.sheet)
            || all('use[href*=".svg#"]').some(use => !use.getBBox().width)
            || document.querySelector('i, text') && ![...document.fonts].some(face => face.status === 'loaded' && !/blank/.test(face.family));
          do await frame(); while (isWaiting());
          await frame();
          return [performance.now(), all('svg:not(svg svg), i').length];
        })();
        """;

    public static async Task<Visits[]> MeasureAsync(IBrowser browser, params string[] urls)
    {
        var network = new Dictionary<string, object>
        {
            ["offline"] = false,
            ["latency"] = 150,
            ["downloadThroughput"] = 200_000,
            ["uploadThroughput"] = 90_000,
        };
        await WarmServersAsync(urls);
        var rounds = new List<(string Url, Visits Time)>();
        foreach (var url in Enumerable.Repeat(urls, Rounds).SelectMany(round => round))
        {
            await using var context = await browser.NewContextAsync(
                new()
                {
                    ViewportSize = new() { Width = 1400, Height = 900 },
                }
            );
            var page = await context.NewPageAsync();
            await page.AddInitScriptAsync(Clock);
            var session = await context.NewCDPSessionAsync(page);
            await session.SendAsync("Network.enable");
            await session.SendAsync("Network.emulateNetworkConditions", network);
            var first = await LoadAsync(page, url);
            await page.GotoAsync("about:blank");
            rounds.Add((url, new(first, await LoadAsync(page, url))));
        }

        return
        [
            .. rounds
                .GroupBy(round => round.Url, round => round.Time)
                .Select(times => new Visits(
                    Bench.Median(times.Select(time => time.First)),
                    Bench.Median(times.Select(time => time.Second))
                )),
        ];
    }

    // A server that has had fewer requests would still be compiling itself, on the browser's cores.
    private static async Task WarmServersAsync(string[] urls)
    {
        using var client = new HttpClient();
        foreach (var url in Enumerable.Repeat(urls, 50).SelectMany(round => round))
        {
            await client.GetByteArrayAsync(url);
        }
    }

    // Waiting for the load event keeps the driver's own scripts out of the time.
    private static async Task<double> LoadAsync(IPage page, string url)
    {
        await page.GotoAsync(url);
        var drawn = await page.EvaluateAsync<double[]>("window.drawn");
        return drawn[1] >= 830 ? drawn[0] : throw new InvalidOperationException($"{url} has {drawn[1]} icons.");
    }
}
