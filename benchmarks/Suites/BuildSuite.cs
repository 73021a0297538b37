namespace IconBlazor.Benchmarks;

/// <summary><c>dotnet build</c> of the Blazor template, in Debug, with 10,122 icons, of which it names 100.</summary>
internal static class BuildSuite
{
    private const int Rounds = 5;

    private static int _edits;

    public static Task RunAsync(Bench bench)
    {
        App with = new(bench, "with", hasPackage: true, "blazor"),
            without = new(bench, "without", hasPackage: false, "blazor");
        Bench.Copy(bench["sets"], with.IconFolder);
        Bench.Copy(bench["sets"], without.IconFolder);
        with.AppendToHome(App.Tags(bench["sets"], 100));
        CompareEdits(bench, with, without, with.IconFolder, "icons in the project");

        // The SDK spends time on each file in a project, and the package spares it that. Here there is nothing to spare.
        var outside = bench["outside"];
        Directory.Move(with.IconFolder, outside);
        Directory.Delete(without.IconFolder, recursive: true);
        with.AddItem($"<IconSet Include=\"{outside}\" />");
        CompareEdits(bench, with, without, outside, "icons outside it");

        bench.Time(1, () => [.. with.Build(), "-p:IconBlazorPrune=true"]);
        MeasureFirstCompile(bench, Path.Combine(with.Folder, "obj/Debug/net10.0/iconblazor/build.request"));
        return Task.CompletedTask;
    }

    private static void CompareEdits(Bench bench, App with, App without, string icons, string label)
    {
        var files = Bench.Icons(icons);
        string[] EditIconAndBuild()
        {
            File.WriteAllText(files[0], $"<svg viewBox='0 0 99 99'><circle r='{++_edits}'/></svg>");
            return with.Build();
        }

        string[] NameIconAndBuild()
        {
            with.AppendToHome(App.Tag(icons, files[++_edits]));
            return with.Build();
        }

        bench.Time(2, with.EditPageAndBuild, without.EditPageAndBuild);
        var costs = bench.Time(
            Rounds,
            with.Build,
            without.Build,
            with.EditPageAndBuild,
            without.EditPageAndBuild,
            EditIconAndBuild,
            NameIconAndBuild
        );
        bench.Results.Compare($"Build with no change, {label}", costs[0].Seconds, costs[1].Seconds, "s", "no package");
        bench.Results.Compare("The same after a .razor edit", costs[2].Seconds, costs[3].Seconds, "s", "no package");
        bench.Results.Compare(
            "The same after one that names another icon",
            costs[5].Seconds,
            costs[3].Seconds,
            "s",
            "a .razor edit, no package"
        );
        bench.Results.Compare("The same after an SVG edit", costs[4].Seconds, costs[3].Seconds, "s", "a .razor edit, no package");
    }

    private static void MeasureFirstCompile(Bench bench, string request)
    {
        var cold = bench.Time(Rounds, () =>
        {
            File.Copy(request, Path.Combine(bench.Empty("cold"), "build.request"));
            return [.. bench.Tool, "msbuild", "build", bench["cold/build.request"]];
        })[0];
        bench.Results.Report("Compiler in a first pruned build, 100 of 10,122 icons: time", cold.Seconds, "s");
        bench.Results.Report("The same: peak memory", cold.Megabytes, "MB");
    }
}
