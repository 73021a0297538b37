using System.Diagnostics;
using System.Text.Json;
using Microsoft.Playwright;

namespace IconBlazor.Benchmarks;

/// <summary>What it costs to keep all of Lucide for names from a database, and to search a large set.</summary>
internal static class KeptSetSuite
{
    private static readonly string[] Stored = ["house", "settings", "users", "inbox", "chart-pie", "log-out"];

    public static async Task RunAsync(Bench bench)
    {
        App named = CreateApp(bench, "named", string.Concat(Stored.Select(name => $"<Icon Name=\"lucide:{name}\" />"))),
            kept = CreateKeptApp(bench, "kept");
        Array.ForEach([named, kept], app => Bench.Run(app.Folder, app.Publish()));
        await using WebApplication namedSite = await LocalSite.ServeFilesAsync(named.Folder + "-published/wwwroot"),
            keptSite = await LocalSite.ServeFilesAsync(kept.Folder + "-published/wwwroot");
        await using var browser = await Chromium.LaunchAsync(Installed.Chromium);
        var visits = new List<(double Named, double Kept)>();
        for (var round = 0; round < 21; round++)
        {
            visits.Add(((await VisitAsync(browser, namedSite)).Start, (await VisitAsync(browser, keptSite)).Start));
        }

        static double Kilobytes(App app, IEnumerable<string> files) =>
            files.Sum(file => new FileInfo($"{app.Folder}-published/wwwroot/{file}.br").Length) / 1e3;
        bench.Results.Compare(
            "Six stored icons after Brotli",
            Kilobytes(kept, (await VisitAsync(browser, keptSite)).Files),
            Kilobytes(named, (await VisitAsync(browser, namedSite)).Files),
            "kB",
            "six named icons"
        );
        bench.Results.Compare(
            "WebAssembly start, until the icons are in the page",
            Bench.Median(visits.Select(visit => visit.Kept)),
            Bench.Median(visits.Select(visit => visit.Named)),
            "ms",
            "six named icons"
        );
        MeasureSearch(bench);
    }

    /// <summary>Its names are spelt backwards, so that the build cannot see them.</summary>
    public static App CreateKeptApp(Bench bench, string name)
    {
        var hidden = string.Concat(string.Join(',', Stored.Select(icon => "lucide:" + icon)).Reverse());
        var app = CreateApp(
            bench,
            name,
            $"@foreach (var name in string.Concat(\"{hidden}\".Reverse()).Split(',')) {{ <Icon Name=\"@name\" /> }}"
        );
        app.AddItem("""<IconKeep Include="lucide:*" />""");
        return app;
    }

    private static App CreateApp(Bench bench, string name, string markup)
    {
        var app = new App(bench, name, hasPackage: true, "blazorwasm", "--empty");
        app.AddItem($"""<IconSet Include="{bench["sets/lucide"]}" Name="lucide" />""");
        app.AppendToHome(markup);
        return app;
    }

    private static async Task<(double Start, string[] Files)> VisitAsync(IBrowser browser, WebApplication site)
    {
        await using var context = await browser.NewContextAsync();
        var page = await context.NewPageAsync();
        await page.AddInitScriptAsync(
            "new MutationObserver(() => window.drawn ??= document.querySelector('use') && performance.now()).observe(document, { subtree: true, childList: true })"
        );
        await page.GotoAsync(site.Urls.Single());
        var start = await (await page.WaitForFunctionAsync("window.drawn")).JsonValueAsync<double>();
        return (
            start,
            await page.EvaluateAsync<string[]>(
                "[...new Set([...document.querySelectorAll('use')].map(use => use.href.baseVal.split('#')[0]))]"
            )
        );
    }

    // The names are those of Material Symbols, and each has the tags of some Lucide icon.
    private static void MeasureSearch(Bench bench)
    {
        using var set = JsonDocument.Parse(File.ReadAllText(Repository.NodeModule("@iconify-json/material-symbols/icons.json")));
        var tags = JsonSerializer
            .Deserialize<Dictionary<string, string[]>>(File.ReadAllText(Repository.NodeModule("lucide-static/tags.json")))!
            .Values.ToList();
        var icons = set
            .RootElement.GetProperty("icons")
            .EnumerateObject()
            .Take(15_000)
            .Select(
                (icon, index) =>
                    $"icon\tlarge:{icon.Name}\tSprite\t\t0 0 24 24\tcurrentColor\t1\ta\ntags\tlarge:{icon.Name}\t{string.Join(' ', tags[index % tags.Count])}\n"
            );
        var catalog = "format\t1\nfile\tlarge.svg\n" + string.Concat(icons);
        Infrastructure.IconRegistry.Register("Large", 0, () => catalog, () => "");
        static double Time(string query)
        {
            var clock = Stopwatch.StartNew();
            return IconCatalog.Search(query, "large").Count > 0
                ? clock.Elapsed.TotalMilliseconds
                : throw new InvalidOperationException($"'{query}' finds nothing.");
        }

        bench.Results.Report("First search of 15,000 icons, which builds the index", Time("home"), "ms");
        string[] queries = ["a", "gear", "logout", "trash can", "setings", "arrow left outline"];
        bench.Results.Report(
            "A later search: the slowest of six queries",
            queries.Max(query => Bench.Median(Enumerable.Range(0, 501).Select(_ => Time(query)))),
            "ms"
        );
    }
}
