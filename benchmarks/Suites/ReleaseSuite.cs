namespace IconBlazor.Benchmarks;

/// <summary>Builds of an app with 100 pages and 10,122 icons, a publish and the paint rows, with this code and with the package of an earlier release.</summary>
internal static class ReleaseSuite
{
    private const int Rounds = 5;

    private const string Page = """
        <h1 class="page-title">Orders</h1>
        @foreach (var row in _rows)
        {
            <div class="card mb-2" title="Order @row"><a href="@($"/orders/{row}")">Open this order</a> <span class="badge">@row</span></div>
        }

        @code {
            private readonly string[] _rows = ["first", "second", "third"];
        }
        """;

    public static async Task RunAsync(Bench bench, string package)
    {
        var version = Path.GetFileNameWithoutExtension(package)["IconBlazor.".Length..];
        File.Copy(package, bench["feed/" + Path.GetFileName(package)]);
        CompareBuilds(bench, version);
        ComparePublishing(bench, version);
        await PaintSuite.CompareAsync(bench, version);
    }

    private static void CompareBuilds(Bench bench, string version)
    {
        App ours = new(bench, "current", hasPackage: true, "blazor"),
            theirs = new(bench, "earlier", hasPackage: true, "blazor");
        theirs.Edit("Site.csproj", Bench.Version, version);
        var tags = App.Tags(bench["sets"], 100).Split('\n');
        foreach (var app in (App[])[ours, theirs])
        {
            Bench.Copy(bench["sets"], app.IconFolder);
            Enumerable.Range(0, 100).ToList().ForEach(number => app.AddPage($"Page{number}", $"{tags[number]}\n{Page}"));
        }

        foreach (var configuration in (string[])["Release", "Debug"])
        {
            string[] Build(App app) => [.. app.Build(), "-c", configuration];
            string[] AfterEdit(App app) => [.. app.EditPageAndBuild(), "-c", configuration];

            bench.Time(2, () => AfterEdit(ours), () => AfterEdit(theirs));
            foreach (
                var (name, command) in ((string, Func<App, string[]>)[])
                    [("first build", app => app.FirstBuild(configuration)), ("after an edit", AfterEdit), ("no change", Build)]
            )
            {
                var costs = bench.Time(Rounds, () => command(ours), () => command(theirs));
                bench.Results.Compare($"{configuration}, {name}", costs[0].Seconds, costs[1].Seconds, "s", version);
            }
        }
    }

    private static void ComparePublishing(Bench bench, string version)
    {
        App[] kept = [KeptSetSuite.CreateKeptApp(bench, "kept-current"), KeptSetSuite.CreateKeptApp(bench, "kept-earlier")];
        kept[1].Edit("Site.csproj", Bench.Version, version);
        Array.ForEach(kept, app => Bench.Run(app.Folder, app.Publish()));
        static string[] FirstPublish(App app)
        {
            Directory.Delete(Path.Combine(app.Folder, "obj", "Release"), recursive: true);
            return app.Publish();
        }

        var publishing = bench.Time(3, () => FirstPublish(kept[0]), () => FirstPublish(kept[1]));
        bench.Results.Compare(
            "First publish of a WebAssembly app that keeps all of Lucide",
            publishing[0].Seconds,
            publishing[1].Seconds,
            "s",
            version
        );
    }
}
