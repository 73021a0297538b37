using System.Text.RegularExpressions;

namespace IconBlazor.Benchmarks;

internal static partial class SizeSuite
{
    public static Task RunAsync(Bench bench)
    {
        foreach (var (name, _) in Bench.Sets)
        {
            // One sprite each. Devicon's 578 folders would otherwise be 578 sprites beside svg-sprite's one.
            Bench.Run(bench["."], bench.Export($"sets/{name}", "iconify"));
            File.Move(bench["ours/icons.json"], bench["flat.json"], overwrite: true);
            bench.Time(1, () => bench.Export("flat.json", "sprite"), () => CompilerSuite.SvgSprite(bench, $"sets/{name}"));
            var sizes = ((string[])["ours", "theirs"])
                .AsParallel()
                .AsOrdered()
                .Select(folder => Bench.Icons(bench[folder]).Sum(Bench.BrotliSize) / 1e3)
                .ToList();
            bench.Results.Compare($"Sprite of {name} after Brotli", sizes[0], sizes[1], "kB", "svg-sprite");
        }

        return Task.CompletedTask;
    }

    public static Task MeasureHtmlAsync(Bench bench)
    {
        var files = Bench.Spread(bench["sets/lucide"], 150).ToList();
        var ours = files.ConvertAll(file => LengthOf("lucide:" + Path.GetFileNameWithoutExtension(file)));
        var inline = files.Sum(file =>
            Spacing().Replace(Comment().Replace(File.ReadAllText(file), ""), " ").Replace("> <", "><").Trim().Length
        );
        bench.Results.Compare("HTML for 150 Lucide icons", ours.Sum() / 1e3, inline / 1e3, "kB", "the files inline");
        var longest = IconCatalog.Icons.Where(icon => icon.Namespace == "lucide").Max(icon => LengthOf(icon.Name));
        bench.Results.Report("HTML of the longest default Lucide icon", longest, "B");
        return Task.CompletedTask;
    }

    // The string is what the component writes, with one attribute more.
    private static int LengthOf(string name) => IconCatalog.GetMarkup(name, "1em").Replace(" data-ib-markup=\"\"", "").Length;

    [GeneratedRegex("<!--.*?-->")]
    private static partial Regex Comment();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spacing();
}
