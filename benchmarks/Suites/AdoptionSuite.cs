namespace IconBlazor.Benchmarks;

/// <summary>What the three largest ready-made sets, and the analyzer, add to a Debug build.</summary>
internal static class AdoptionSuite
{
    private const int Rounds = 5;

    public static Task RunAsync(Bench bench)
    {
        App with = new(bench, "sets-with", hasPackage: true, "blazor"),
            without = new(bench, "sets-without", hasPackage: false, "blazor");
        foreach (var set in (string[])["Bootstrap", "Fluent", "MaterialSymbols"])
        {
            bench.Pack("IconBlazor." + set);
            Bench.Run(with.Folder, "dotnet", "add", "package", "IconBlazor." + set, "--version", Bench.Version);
        }

        var tags =
            App.Tags(bench["sets/bootstrap"], 48, "bi:")
            + """<Icon Name="fluent:home-24-regular" /><Icon Name="material-symbols:home" />""";
        with.AppendToHome(tags);

        bench.Time(1, with.Build, without.Build);
        var costs = bench.Time(Rounds, () => with.FirstBuild(), () => without.FirstBuild(), with.Build, without.Build);
        bench.Results.Report(
            "First build with Material Symbols, Fluent and Bootstrap, less one with no package",
            costs[0].Seconds - costs[1].Seconds,
            "s"
        );
        bench.Results.Compare("The same with no change", costs[2].Seconds, costs[3].Seconds, "s", "no package");

        return Task.CompletedTask;
    }

    public static Task MeasureAnalyzerAsync(Bench bench)
    {
        App analyzed = new(bench, "analyzed", hasPackage: true, "blazor"),
            bare = new(bench, "bare", hasPackage: true, "blazor");
        bare.Edit(
            "Site.csproj",
            "</Project>",
            """
            <Target Name="Drop" BeforeTargets="CoreCompile">
              <ItemGroup><Analyzer Remove="@(Analyzer)" Condition="'%(Filename)' == 'IconBlazor.Analyzers'" /></ItemGroup>
            </Target></Project>
            """
        );
        foreach (var app in (App[])[analyzed, bare])
        {
            Bench.Copy(bench["sets/bootstrap"], app.IconFolder, 100);
            var page =
                App.Tags(app.IconFolder, 10) + "@foreach (var name in Names) { <Icon Name=\"@name\" /> }\n@code { string[] Names = []; }";
            Enumerable.Range(0, 100).ToList().ForEach(number => app.AddPage($"Page{number}", page));
        }

        bench.Time(2, analyzed.EditPageAndBuild, bare.EditPageAndBuild);
        var edits = bench.Time(Rounds + 2, analyzed.EditPageAndBuild, bare.EditPageAndBuild);
        bench.Results.Compare(
            "Build of 100 pages with 11 icons each, after an edit",
            edits[0].Seconds,
            edits[1].Seconds,
            "s",
            "no analyzer"
        );
        return Task.CompletedTask;
    }
}
