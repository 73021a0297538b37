using System.Diagnostics;
using SkiaSharp;

namespace IconBlazor.EndToEnd.Tests.Grid;

/// <summary>Every way to draw an icon, in every kind of project, with every way to name it. Each page is on a deep route under a path base.</summary>
public abstract class GridTests
{
    private protected static async Task ExpectAsync(string url, IEnumerable<Cell> cells, int edition = 0)
    {
        await using var tab = await OpenAsync(url);
        await ExpectAsync(tab, cells, _ => edition);
    }

    private protected static Task<Tab> OpenAsync(string url) =>
        Tab.OpenAsync(
            url,
            new()
            {
                ViewportSize = new() { Width = 900, Height = 700 },
            }
        );

    /// <summary>Waits until every cell is right. It never reloads the page.</summary>
    private protected static async Task ExpectAsync(Tab tab, IEnumerable<Cell> cells, Func<Cell, int> edition)
    {
        var wrong = new List<string>();
        for (var waited = Stopwatch.StartNew(); waited.Elapsed < TimeSpan.FromSeconds(60); await Task.Delay(300))
        {
            try
            {
                if ((wrong = await FindWrongAsync(tab, cells, edition)).Count == 0)
                {
                    Assert.DoesNotContain(tab.Responses, response => response.Status == 404 && !response.Url.Contains("favicon"));
                    return;
                }
            }
            catch (Microsoft.Playwright.PlaywrightException) when (cells.Any(cell => edition(cell) > 0))
            {
                // Hot reload has refreshed the page.
            }
        }

        Assert.Fail($"At {tab.Page.Url}, these cells are wrong: {string.Join(", ", wrong)}\n{string.Join('\n', tab.Problems)}");
    }

    private protected static async Task ExpectPagesAsync(Server server, GridApp app)
    {
        await ExpectAsync(server.Url + GridApp.Route, app.InComponents);
        await ExpectAsync(server.Url + GridApp.Route + "/view", [.. app.InComponents, .. app.InViews]);

        // The fallback cells ask for 'xxx' on purpose.
        Assert.All(server.Log.Split("warn: IconBlazor").Skip(1), warning => Assert.Contains("There is no icon 'xxx'", warning[..80]));
    }

    private static async Task<List<string>> FindWrongAsync(Tab tab, IEnumerable<Cell> cells, Func<Cell, int> edition)
    {
        var centres = await tab.Page.EvaluateAsync<int[][]>(
            "ids => ids.map(id => document.getElementById(id)?.getBoundingClientRect()).map(box => box ? [box.x + 16 | 0, box.y + 16 | 0] : [0, 0])",
            cells.Select(cell => cell.Id)
        );
        using var picture = SKBitmap.Decode(await tab.Page.ScreenshotAsync());
        return
        [
            .. from pair in cells.Zip(centres)
            let seen = picture.GetPixel(Math.Min(pair.Second[0], picture.Width - 1), Math.Min(pair.Second[1], picture.Height - 1))
            let expected = SKColor.Parse(pair.First.ColorIn(pair.First.Owner, pair.First.Owner == "Packed" ? 0 : edition(pair.First)))
            where Math.Abs(seen.Red - expected.Red) + Math.Abs(seen.Green - expected.Green) + Math.Abs(seen.Blue - expected.Blue) > 6
            select $"{pair.First.Id} ({seen})",
        ];
    }
}

// A class for each host, so that they run side by side.
public sealed class ServerGridTests : GridTests
{
    [Theory, OnSdk(8, "Font"), OnSdk(10, "Sprite"), OnSdk(10, "Font")]
    public async Task Every_cell_draws_in_Debug_and_in_a_pruned_Release(int sdk, string mode)
    {
        using var bench = Workbench.On(sdk, mode);
        var app = new GridApp(bench, isWebAssembly: false);

        bench.Dotnet(Cell.App, "build").Succeeded();
        using (var debug = await bench.RunAsync(Cell.App))
        {
            await ExpectPagesAsync(debug, app);
        }

        bench.Publish(Cell.App);
        using var release = await bench.RunPublishedAsync(Cell.App);
        await ExpectPagesAsync(release, app);
    }

    [Fact]
    public Task Every_cell_but_classes_and_variables_follows_an_edit_under_dotnet_watch() =>
        Watch.TestAsync(async watch =>
        {
            using var bench = new Workbench();
            var app = new GridApp(bench, isWebAssembly: false);
            using var server = await watch.StartAsync(bench, Cell.App);
            await ExpectAsync(server.Url + GridApp.Route, app.InComponents);

            await watch.WaitUntilReadyAsync($"{Cell.App}/{app.InComponents.First(cell => cell.Owner == Cell.App).File}");

            app.WriteIcons(edition: 1);

            // Each project's change is an update of its own, so the page is opened when the server has all of them.
            var url = server.Url + GridApp.Route + "/view";
            var cells = app.InComponents.Concat(app.InViews).Where(cell => !cell.Way.IsCss).ToList();
            await WaitForColorsAsync(url, cells.Where(cell => cell.Owner != "Packed" && cell.Way.Id is "icon" or "helper"));
            await using var tab = await OpenAsync(url);
            await ExpectAsync(tab, cells, _ => 1);

            // The open page must then follow an edit by itself.
            var edited = cells.First(cell => cell is { Project: Cell.App, Naming: Naming.Own });
            await tab.Page.WaitForLoadStateAsync(Microsoft.Playwright.LoadState.NetworkIdle);
            bench.WriteSquare($"{Cell.App}/{edited.File}", edited.ColorIn(Cell.App, 2));
            await ExpectAsync(tab, cells, cell => cell == edited ? 2 : 1);
        });

    private static async Task WaitForColorsAsync(string url, IEnumerable<Cell> cells)
    {
        using var client = new HttpClient();
        var colors = cells.Select(cell => cell.ColorIn(cell.Owner, edition: 1)).ToList();
        for (var waited = Stopwatch.StartNew(); waited.Elapsed < TimeSpan.FromSeconds(60); await Task.Delay(500))
        {
            if (await client.GetStringAsync(url) is var html && colors.TrueForAll(html.Contains))
            {
                return;
            }
        }
    }
}

public sealed class WebAssemblyGridTests : GridTests
{
    [Theory]
    [InlineData("Sprite", true)]
    [InlineData("Font", false)]
    public async Task Every_cell_draws_in_Debug_and_in_a_pruned_Release(string mode, bool isTrimmed)
    {
        using var bench = new Workbench(mode);
        var app = new GridApp(bench, isWebAssembly: true);

        using (var debug = await Server.StartAsync(bench.Prepare(Cell.App, "run", "--urls", Server.AnyPort, "--pathbase=/site")))
        {
            await ExpectAsync(debug.Url + GridApp.Route, app.InComponents);
        }

        bench.Publish(Cell.App, $"-p:PublishTrimmed={isTrimmed}");
        await using var release = await LocalSite.ServeFilesAsync(bench.Folder[$"{Cell.App}-published/wwwroot"], "/site");
        await ExpectAsync(release.Urls.Single() + GridApp.Route, app.InComponents);
    }
}
