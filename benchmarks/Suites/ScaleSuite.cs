namespace IconBlazor.Benchmarks;

/// <summary>Ten times the input. The smaller input is large enough that start-up cannot hide a quadratic step.</summary>
internal static class ScaleSuite
{
    public static Task RunAsync(Bench bench)
    {
        foreach (var factor in (int[])[1, 10])
        {
            for (var copy = 0; copy < factor; copy++)
            {
                Bench.Copy(bench["sets/bootstrap"], bench[$"icons{factor}/set{copy}"]);
            }

            var steps = string.Concat(Enumerable.Range(0, 20_000 * factor).Select(n => $"c.{n % 97} 1 2 .{n % 89} {(n % 2 * 2) - 1} 0"));
            File.WriteAllText(
                Path.Combine(bench.Empty($"path{factor}"), "a.svg"),
                $"<svg viewBox='0 0 24 24'><path d='M9 9{steps}'/></svg>"
            );

            var folder = bench.Empty($"code{factor}");
            var page = string.Concat(Enumerable.Repeat("<p class=\"note\">@Text(\"Hello\") <Icon Name=\"alarm\" /></p>\n", 40));
            var files = Enumerable.Range(0, 500 * factor).Select(n => Path.Combine(folder, $"Page{n}.razor")).ToList();
            files.ForEach(file => File.WriteAllText(file, page));
            File.WriteAllText(
                Path.Combine(folder, "build.request"),
                $"Project\ta\nAssembly\ta\nFolder\t{bench["sets/bootstrap"]}\n{string.Concat(files.Select(file => $"Scan\t{file}\n"))}"
            );
        }

        Compare(bench, "icons", factor => bench.Export($"icons{factor}", "sprite"));
        Compare(bench, "path length", factor => bench.Export($"path{factor}", "sprite"));
        Compare(bench, "source files", factor => [.. bench.Tool, "msbuild", "build", bench[$"code{factor}/build.request"]]);
        return Task.CompletedTask;
    }

    private static void Compare(Bench bench, string what, Func<int, string[]> command)
    {
        var costs = bench.Time(3, () => command(10), () => command(1));
        bench.Results.Compare($"Ten times the {what}: time", costs[0].Seconds, costs[1].Seconds, "s", "a tenth");
        bench.Results.Compare("The same: peak memory", costs[0].Megabytes, costs[1].Megabytes, "MB", "a tenth");
    }
}
