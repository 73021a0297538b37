using System.Collections.Concurrent;
using System.Diagnostics;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;
using SkiaSharp;

namespace IconBlazor.EndToEnd.Tests.Support;

/// <summary>A page in a fresh Chromium profile, with a record of what it fetched and what went wrong.</summary>
internal sealed class Tab(IPage page) : IAsyncDisposable
{
    // Builds share the cores with the browser, so a page can stand still for many seconds.
    private const int Patience = 90_000;

    // The headless shell has the same engine, and does not start the browser's own interface for every window.
    private static readonly Lazy<Task<IBrowser>> Browser = new(() =>
        Chromium.LaunchAsync(
            Installed.Find("chromium-headless-shell") ?? Installed.Chromium,
            "--disable-gpu",
            "--disable-software-rasterizer"
        )
    );

    static Tab() => Assertions.SetDefaultExpectTimeout(Patience);

    public IPage Page { get; } = page;

    public ConcurrentQueue<IResponse> Responses { get; } = [];

    public ConcurrentQueue<string> Problems { get; } = [];

    /// <summary>The names of the sprites, images and fonts fetched, up to their first dot.</summary>
    public string[] IconFiles =>
        [
            .. Responses
                .Select(response => response.Url)
                .Where(IsIconFile)
                .Select(url => Path.GetFileName(url).Split('.')[0])
                .Order(StringComparer.Ordinal),
        ];

    public static bool IsIconFile(string url) => url.Contains("/_icons/") && Path.GetExtension(url.Split('#')[0]) is ".svg" or ".woff2";

    public static async Task<Tab> OpenAsync(string url, BrowserNewContextOptions options = null, Func<IPage, Task> prepare = null)
    {
        var tab = new Tab(await (await (await Browser.Value).NewContextAsync(options)).NewPageAsync());
        tab.Page.SetDefaultTimeout(Patience);
        tab.Page.Response += (_, response) => tab.Responses.Enqueue(response);
        tab.Page.PageError += (_, error) => tab.Problems.Enqueue(error);
        tab.Page.Console += (_, message) =>
        {
            if (message.Type is "error" or "warning" && !message.Location.Contains("favicon"))
            {
                tab.Problems.Enqueue($"{message.Text} {message.Location}");
            }
        };
        await (prepare?.Invoke(tab.Page) ?? Task.CompletedTask);
        await tab.Page.GotoAsync(url, new() { WaitUntil = WaitUntilState.DOMContentLoaded });
        return tab;
    }

    /// <summary>Asks the page itself, because Playwright's own wait can miss a load event that fires just as the wait begins.</summary>
    public Task WaitUntilLoadedAsync() =>
        Page.EvaluateAsync("document.readyState === 'complete' || new Promise(done => addEventListener('load', () => done(true)))");

    /// <summary>Waits until an element shows a colour at a place given as fractions of its box.</summary>
    public async Task ExpectAsync(string selector, string color, double x = 0.5, double y = 0.5)
    {
        var (expected, seen) = (SKColor.Parse(color), "nothing");
        for (var waited = Stopwatch.StartNew(); waited.Elapsed < TimeSpan.FromSeconds(45); await Task.Delay(100))
        {
            try
            {
                using var picture = SKBitmap.Decode(await Page.Locator(selector).First.ScreenshotAsync(new() { Timeout = 40_000 }));
                var pixel = picture.GetPixel((int)(picture.Width * x), (int)(picture.Height * y));
                if (Math.Abs(pixel.Red - expected.Red) + Math.Abs(pixel.Green - expected.Green) + Math.Abs(pixel.Blue - expected.Blue) <= 6)
                {
                    return;
                }

                seen = pixel.ToString();
            }
            catch (PlaywrightException e)
            {
                // The element was replaced, or the page reloaded.
                seen = e.Message;
            }
        }

        Assert.Fail($"{selector} shows {seen}, not {color}. {string.Join('\n', Problems)}\n{await Page.ContentAsync()}");
    }

    /// <summary>The icon files that came over the network, rather than from the cache. A revalidation, as in Development, counts as 300 bytes.</summary>
    public async Task<int> CountDownloadsAsync() =>
        (
            await Page.EvaluateAsync<string[]>(
                "performance.getEntriesByType('resource').filter(entry => entry.transferSize > 300).map(entry => entry.name)"
            )
        ).Count(IsIconFile);

    public Task<LocatorBoundingBoxResult> BoxAsync(string selector) => Page.Locator(selector).BoundingBoxAsync();

    public async Task ExpectAccessibleAsync() =>
        Assert.Empty((await Page.RunAxe()).Violations.Select(violation => $"{violation.Id}: {violation.Nodes[0].Html}"));

    public async ValueTask DisposeAsync() => await Page.Context.CloseAsync();
}
