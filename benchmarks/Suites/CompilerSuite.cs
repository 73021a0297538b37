namespace IconBlazor.Benchmarks;

/// <summary>Whole processes, from cold.</summary>
internal static class CompilerSuite
{
    public static Task RunAsync(Bench bench)
    {
        Bench.Copy(bench["sets/lucide"], bench["two/lucide"]);
        Bench.Copy(bench["sets/bootstrap"], bench["two/bootstrap"]);
        var sprites = bench.Time(7, () => bench.Export("two", "sprite"), () => SvgSprite(bench, "two"));
        bench.Results.Compare("Sprites of Lucide and Bootstrap: time", sprites[0].Seconds, sprites[1].Seconds, "s", "svg-sprite");
        bench.Results.Compare("The same: peak memory", sprites[0].Megabytes, sprites[1].Megabytes, "MB", "svg-sprite");

        var fonts = bench.Time(
            5,
            () => bench.Export("sets/bootstrap", "font"),
            () => [.. Bench.Peer("fantasticon/bin/fantasticon"), bench["sets/bootstrap"], "-o", bench.Empty("theirs"), "-t", "woff2"]
        );
        bench.Results.Compare("Font of Bootstrap: time", fonts[0].Seconds, fonts[1].Seconds, "s", "fantasticon");
        bench.Results.Compare(
            "The same: WOFF2",
            new FileInfo(bench["ours/icons.woff2"]).Length / 1e3,
            new FileInfo(bench["theirs/icons.woff2"]).Length / 1e3,
            "kB",
            "fantasticon"
        );
        bench.Results.Report("The same: peak memory", fonts[0].Megabytes, "MB");

        Bench.Copy(bench["sets/twemoji"], bench["thousands"], 2000);
        Bench.Copy(bench["sets/twemoji"], bench["one"], 1);
        string[] Export(string source) => [.. bench.Tool, "export", bench[source], "--format", "svg", "--out", bench[$"{source}-out"]];
        string[] ExportAfresh(string source)
        {
            bench.Empty($"{source}-out");
            return Export(source);
        }

        // Start-up is an export of one unchanged icon.
        bench.Time(1, () => Export("one"));
        var exports = bench.Time(7, () => Export("one"), () => ExportAfresh("thousands"), () => Export("thousands"));
        bench.Results.Compare(
            "Second export of 2,000 icons, less start-up",
            1000 * (exports[2].Seconds - exports[0].Seconds),
            1000 * (exports[1].Seconds - exports[0].Seconds),
            "ms",
            "the first"
        );
        bench.Results.Report("Export of 10,122 icons: peak memory", bench.Time(1, () => bench.Export("sets", "sprite"))[0].Megabytes, "MB");
        return Task.CompletedTask;
    }

    public static string[] SvgSprite(Bench bench, string source) =>
        [.. Bench.Peer("svg-sprite/bin/svg-sprite.js"), "--symbol", "--dest", bench.Empty("theirs"), $"{source}/**/*.svg"];
}
