using System.Diagnostics;
using Microsoft.Playwright;

namespace IconBlazor.Benchmarks;

/// <summary>Pages in Chromium on a slow network, from navigation to the first frame with every icon. The peer has the icons' files pasted in.</summary>
internal static class PaintSuite
{
    private const int Rounds = 7;
    private const int EmojiCount = 1000;

    // Their files are of the set's median size.
    private static readonly string[] RowIcons = ["pencil.svg", "trash.svg", "eye.svg", "download.svg"];

    public static async Task RunAsync(Bench bench)
    {
        var app = CreateApp(bench);
        using Server sprites = await app.PublishAndStartAsync("Sprite"),
            fonts = await app.PublishAndStartAsync("Font");
        await using var browser = await Chromium.LaunchAsync(Installed.Chromium);
        const string Pasted = "the files pasted in";
        var page = await MeasureAsync(
            browser,
            $"{sprites.Url}/PagePasted",
            $"{sprites.Url}/Page",
            $"{fonts.Url}/Page",
            $"{sprites.Url}/WebFont",
            $"{sprites.Url}/PageInline",
            $"{sprites.Url}/PageBlank"
        );
        bench.Results.Compare("The page, first visit, sprites", page[1].First, page[0].First, "ms", Pasted);
        bench.Results.Compare("The same: a second visit", page[1].Second, page[0].Second, "ms", Pasted);
        bench.Results.Compare("The page, first visit, fonts", page[2].First, page[0].First, "ms", Pasted);
        bench.Results.Compare("The same: a second visit", page[2].Second, page[3].Second, "ms", "Bootstrap's web font");
        bench.Results.Compare("The page, first visit, inline", page[4].First, page[0].First, "ms", Pasted);
        bench.Results.Compare("The same: a second visit", page[4].Second, page[0].Second, "ms", Pasted);
        bench.Results.Compare(
            "A second visit with empty `svg` elements, which no mode can beat",
            page[5].Second,
            page[0].Second,
            "ms",
            Pasted
        );
        var emoji = await MeasureAsync(browser, $"{sprites.Url}/EmojiPasted", $"{sprites.Url}/Emoji");
        bench.Results.Compare("1,000 different emoji, first visit, sprites", emoji[1].First, emoji[0].First, "ms", Pasted);
    }

    // The page is a menu of 30 icons and a table of 200 rows with 4 each, of a namespace of 150.
    private static App CreateApp(Bench bench)
    {
        var app = new App(bench, "paint", hasPackage: true, "blazor", "--empty", "--interactivity", "None");
        var (bi, emoji) = (Path.Combine(app.IconFolder, "bi"), Path.Combine(app.IconFolder, "emoji"));
        var others = Bench.Spread(bench["sets/bootstrap"], 150).Select(file => Path.GetFileName(file));
        string[] files = [.. RowIcons.Union(others).Take(150).Select(name => Path.Combine(Directory.CreateDirectory(bi).FullName, name))];
        Array.ForEach(files, file => File.Copy(bench[$"sets/bootstrap/{Path.GetFileName(file)}"], file));
        Bench.Copy(bench["sets/twemoji"], emoji, EmojiCount);
        Bench.Copy(bi, bench["inline"]);
        app.AddItem($"""<IconKeep Include="bi:*" /><IconSet Include="{bench["inline"]}" Name="in" Mode="Inline" />""");
        app.Edit(
            "Program.cs",
            "var app = builder.Build();",
            "builder.Services.AddResponseCompression(); var app = builder.Build(); app.UseResponseCompression();"
        );
        app.Edit("Components/App.razor", "<HeadOutlet />", "<IconHead /><HeadOutlet />");
        var font = Directory.CreateDirectory(Path.Combine(app.Folder, "wwwroot/fonts")).FullName;
        File.Copy(
            Repository.PathOf("node_modules/bootstrap-icons/font/fonts/bootstrap-icons.woff2"),
            Path.Combine(font, "bootstrap-icons.woff2")
        );
        File.Copy(Repository.PathOf("node_modules/bootstrap-icons/font/bootstrap-icons.min.css"), Path.Combine(font, "../bi.css"));
        app.Edit(
            "Program.cs",
            "app.UseAntiforgery();",
            """
            app.UseAntiforgery();
            app.Use((context, next) =>
            {
                context.Response.OnStarting(() =>
                {
                    if (context.Request.Path.StartsWithSegments("/fonts")) { context.Response.Headers.CacheControl = "max-age=31536000, immutable"; }
                    return Task.CompletedTask;
                });
                return next();
            });
            """
        );

        string Page(Func<string, string> icon) =>
            $"<nav>{string.Concat(files[3..33].Select(file => $"<a href=\"#\">{icon(file)} Menu</a>\n"))}</nav><table>"
            + $"@for (var row = 0; row < 200; row++) {{ <tr><td>Row @row</td>{string.Concat(files[..4].Select(file => $"<td>{icon(file)}</td>"))}</tr> }}</table>";
        static string Paste(string file) =>
            File.ReadAllText(file).Trim().Replace("<svg xmlns=\"http://www.w3.org/2000/svg\" v", "<svg width=\"1em\" height=\"1em\" v");
        app.AddPage("Page", Page(file => App.Tag(bi, file, "bi:")));
        app.AddPage("PageInline", Page(file => App.Tag(bi, file, "in:")));
        app.AddPage("PagePasted", Page(Paste));
        app.AddPage("PageBlank", Page(_ => "<svg width=\"1em\" height=\"1em\"></svg>"));
        app.AddPage(
            "WebFont",
            "<HeadContent><link rel=\"stylesheet\" href=\"@Assets[\"bi.css\"]\" /></HeadContent>"
                + Page(file => $"<i class=\"bi bi-{Path.GetFileNameWithoutExtension(file)}\"></i>")
        );
        File.WriteAllLines(bench["emoji.html"], Bench.Icons(emoji).Select(Paste));
        app.AddPage("Emoji", App.Tags(emoji, EmojiCount, "emoji:"));
        app.AddPage(
            "EmojiPasted",
            "@Pasted\n" + $$"""@code { static readonly MarkupString Pasted = new(File.ReadAllText(@"{{bench["emoji.html"]}}")); }"""
        );
        return app;
    }

    private static async Task<Visits[]> MeasureAsync(IBrowser browser, params string[] urls)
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

    // A symbol that has arrived has a box, which a glyph's hidden twin never has.
    // The screenshot waits for the frame to be rasterised.
    private static async Task<double> LoadAsync(IPage page, string url)
    {
        var clock = Stopwatch.StartNew();
        await page.GotoAsync(url, new() { WaitUntil = WaitUntilState.DOMContentLoaded });
        var drawn = await page.EvaluateAsync<int>(
            """
            async () => {
                do {
                    await new Promise(requestAnimationFrame);
                    await document.fonts.ready;
                } while ([...document.querySelectorAll('use[href*=".svg#"]')].some(use => !use.getBBox().width));
                return document.querySelectorAll('svg, i').length;
            }
            """
        );
        await page.ScreenshotAsync(new() { Type = ScreenshotType.Jpeg, Quality = 1 });
        return drawn is 830 or EmojiCount
            ? clock.Elapsed.TotalMilliseconds
            : throw new InvalidOperationException($"{url} has {drawn} icons.");
    }

    private sealed record Visits(double First, double Second);
}
