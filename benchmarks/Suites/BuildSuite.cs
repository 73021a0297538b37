namespace IconBlazor.Benchmarks;

/// <summary><c>dotnet build</c> of the Blazor template with all 10,122 icons in its folder, of which it names 100.</summary>
internal static class BuildSuite
{
    public static Task RunAsync(Bench bench)
    {
        var tags = App.Tags(bench["sets"], 100);
        App with = new(bench, "with", "blazor", hasPackage: true, tags), without = new(bench, "without", "blazor", hasPackage: false, tags);
        var (icon, edits) = (Bench.Icons(Path.Combine(with.Folder, "Icons"))[0], 0);
        foreach (var (label, options) in (ReadOnlySpan<(string, string[])>)[("Debug", []), ("Debug, pruned", ["-p:IconBlazorPrune=true"])])
        {
            string[] EditIcon()
            {
                File.WriteAllText(icon, $"<svg viewBox='0 0 99 99'><circle r='{++edits}'/></svg>");
                return with.Build(options);
            }

            bench.Time(1, () => with.EditPageAndBuild(options), () => without.EditPageAndBuild());
            var costs = bench.Time(3, () => with.Build(options), () => without.Build(), () => with.EditPageAndBuild(options), () => without.EditPageAndBuild(), EditIcon);
            bench.Compare($"Build with no change ({label})", costs[0].Seconds, costs[1].Seconds, "s", "no package", 1.05);
            bench.Compare($"Build after a .razor edit ({label})", costs[2].Seconds, costs[3].Seconds, "s", "no package", 1.15);
            bench.Compare($"Build after an SVG edit ({label})", costs[4].Seconds, costs[3].Seconds, "s", "a .razor edit, no package", 1.15);
        }

        var generated = Path.Combine(with.Folder, "obj/Debug/net10.0/iconblazor");
        var cold = bench.Time(5, () =>
        {
            File.Copy(Path.Combine(generated, "build.request"), Path.Combine(bench.Empty("cold"), "build.request"));
            return [.. bench.Tool, "msbuild", "build", bench["cold/build.request"]];
        })[0];
        bench.Bound("Compiler in a first pruned build, 100 of 10,122 icons: time", cold.Seconds, "s", 1);
        bench.Bound("The same: peak memory", cold.Megabytes, "MB", 150);
        return Task.CompletedTask;
    }
}
