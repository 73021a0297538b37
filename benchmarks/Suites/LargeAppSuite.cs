namespace IconBlazor.Benchmarks;

/// <summary>What a pruned build costs an app with much code, or with much data.</summary>
internal static class LargeAppSuite
{
    private const string Component = """
        <h1 class="page-title">Orders</h1>
        @foreach (var row in _rows.Where(row => row.Length > Id))
        {
            <div class="card mb-2" title="Order @row"><a href="@($"{BaseUrl}/{Id}")" @onclick="() => Id++">Open this order</a> <span id="@($"{row}-{Id}")">@row</span></div>
        }
        @code {
            private readonly string[] _rows = ["first", "second", "third"];
            [Parameter] public string BaseUrl { get; set; } = "/orders";
            [Parameter] public int Id { get; set; }
        }
        """;

    public static Task RunAsync(Bench bench)
    {
        App with = new(bench, "large-with", hasPackage: true, "blazor"),
            without = new(bench, "large-without", hasPackage: false, "blazor");
        var tags = App.Tags(bench["sets/lucide"], 100).Split('\n');
        with.AddItem($"""<IconSet Include="{bench["sets/lucide"]}" />""");
        for (var number = 0; number < 500; number++)
        {
            with.AddPage($"Page{number}", $"{tags[number % 100]}\n{Component}");
            without.AddPage($"Page{number}", $"<i class=\"icon\"></i>\n{Component}");
        }

        bench.Time(1, () => [.. with.Build(), "-c", "Release"], () => [.. without.Build(), "-c", "Release"]);
        var costs = bench.Time(3, () => with.FirstBuild("Release"), () => without.FirstBuild("Release"));
        bench.Results.Compare("First Release build of 500 pages", costs[0].Seconds, costs[1].Seconds, "s", "no package");

        string[] Scan(string name, int files, string content, string extension, string kind)
        {
            var folder = bench.Empty(name);
            var paths = Enumerable.Range(0, files).Select(n => Path.Combine(folder, $"File{n}{extension}")).ToList();
            paths.ForEach(path => File.WriteAllText(path, content));
            var lists = string.Concat(paths.Select(path => $"Scan\t{path}\n{kind}\t{path}\n"));
            File.WriteAllText(Path.Combine(folder, "build.request"), $"Project\ta\nAssembly\ta\nFolder\t{bench["sets/lucide"]}\n{lists}");
            return [.. bench.Tool, "msbuild", "build", Path.Combine(folder, "build.request")];
        }

        var products = string.Concat(
            Enumerable
                .Range(0, 90_000)
                .Select(n =>
                    $$"""{ "sku": "box-{{n}}", "name": "Garden table {{n}}", "text": "A light table for your home and car", "price": {{n % 997}}.5 },"""
                )
        );
        string[] many = Scan("many", 3000, Component, ".razor", "Other"),
            few = Scan("few", 300, Component, ".razor", "Other");
        var data = Scan("data", 1, products, ".json", "Values");
        costs = bench.Time(3, () => many, () => few, () => data);
        bench.Results.Compare("Compiler on 3,000 components that join strings", costs[0].Seconds, costs[1].Seconds, "s", "300");
        bench.Results.Report("Compiler on an embedded JSON file of 10 MB: time", costs[2].Seconds, "s");
        bench.Results.Report("The same: peak memory", costs[2].Megabytes, "MB");
        return Task.CompletedTask;
    }
}
