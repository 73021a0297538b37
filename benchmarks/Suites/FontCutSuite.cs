using System.Text.RegularExpressions;

namespace IconBlazor.Benchmarks;

/// <summary>Cutting Material Symbols, with all of its axes, to 60 ligatures.</summary>
internal static class FontCutSuite
{
    public static Task RunAsync(Bench bench)
    {
        var (folder, package) = (bench.Empty("cut"), Repository.NodeModule("material-symbols"));
        string In(string name) => Path.Combine(folder, name);
        var font = Path.Combine(package, "material-symbols-outlined.woff2");
        var names = Regex
            .Matches(File.ReadAllText(Path.Combine(package, "index.d.ts")), "\"([a-z_]+)\"")
            .Select(name => name.Groups[1].Value)
            .ToList();
        var words = names.Where((_, index) => index % (names.Count / 60) == 0).Take(60).ToList();
        File.WriteAllLines(In("index.html"), words);
        File.WriteAllLines(
            In("fonts.request"),
            [
                "Project\ta",
                "Assembly\ta",
                $"Folder\t{In("Icons")}",
                "IconFont\tnone\t*.woff2\tTrue",
                $"WebAssets\tmaterial-symbols-outlined.woff2\t{font}\t",
                $"WebAssets\toutlined.css\t{Path.Combine(package, "outlined.css")}\t",
                $"WebAssets\tindex.html\t{In("index.html")}\t",
            ]
        );

        // In this font a glyph has the name of its ligature, except where the ligature is an older name.
        var costs = bench.Time(
            3,
            () => [.. bench.Tool, "msbuild", "fonts", In("fonts.request")],
            () =>
                [
                    "pyftsubset",
                    font,
                    $"--glyphs={string.Join(',', words.Concat(words.Select(word => word + ".fill")))}",
                    "--ignore-missing-glyphs",
                    "--unicodes=20,30-39,41-5a,5f,61-7a",
                    "--no-layout-closure",
                    "--flavor=woff2",
                    $"--output-file={In("theirs.woff2")}",
                ]
        );
        static double Kilobytes(string path) => new FileInfo(path).Length / 1000.0;
        bench.Results.Compare("Material Symbols cut to 60 ligatures: time", costs[0].Seconds, costs[1].Seconds, "s", "pyftsubset");
        bench.Results.Compare(
            "The same: WOFF2",
            Kilobytes(Directory.GetFiles(In("fonts"), "*.woff2").Single()),
            Kilobytes(In("theirs.woff2")),
            "kB",
            "pyftsubset"
        );
        return Task.CompletedTask;
    }
}
