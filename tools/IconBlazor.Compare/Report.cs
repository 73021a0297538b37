using System.Globalization;
using System.Net;

namespace IconBlazor.Compare;

internal static class Report
{
    private const int MostListed = 100;

    public static void Write(List<Result> results, string folder)
    {
        var lines = results
            .GroupBy(result => (result.Subject.Set, result.Mode))
            .Select(group =>
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"{group.Key.Set}, {group.Key.Mode}: {group.DistinctBy(result => result.Subject).Count()} icons ({Deliveries(group)}); wrong in {Wrong(group)}"
                )
            )
            .ToList();
        var figures = results
            .Where(result => !result.IsRight)
            .OrderByDescending(result => result.Difference)
            .Select(result =>
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"<figure>{Image(result.Expected!, "source")}{Image(result.Actual!, "shipped")}<figcaption>{WebUtility.HtmlEncode(result.Subject.Source.Name)}<br>{result.Engine}, {result.Mode}, {result.Delivery}: {result.Difference:P1}</figcaption></figure>\n"
                )
            );
        var page = Path.Combine(folder, "index.html");
        File.WriteAllText(
            page,
            $$"""
            <!doctype html><html lang="en"><meta charset="utf-8"><title>Icons that differ from their sources</title>
            <style>body{font:13px system-ui}figure{display:inline-block;margin:6px}img{height:124px;margin-right:2px;image-rendering:pixelated}</style>
            <h1>Icons that differ from their sources</h1><p>The source is on the left, and what IconBlazor ships is on the right.
            <pre>{{WebUtility.HtmlEncode(string.Join('\n', lines))}}</pre>
            {{string.Concat(figures)}}
            """
        );
        lines.ForEach(Console.WriteLine);
        foreach (var wrong in results.Where(result => !result.IsRight).GroupBy(result => result.Subject.Source.Name).Take(MostListed))
        {
            var cases = wrong.Select(result => $"{result.Engine} {result.Delivery} {100 * result.Difference:0.0}%").Distinct();
            Console.WriteLine($"  {wrong.Key}: {string.Join(", ", cases)}");
        }

        Console.WriteLine($"{results.Count(result => result.IsRight)} of {results.Count} pictures are right. See {page}");
    }

    private static string Deliveries(IEnumerable<Result> results) =>
        string.Join(
            ", ",
            results
                .DistinctBy(result => result.Subject)
                .CountBy(result => result.Delivery)
                .OrderBy(entry => entry.Key)
                .Select(entry => $"{entry.Value} {entry.Key}")
        );

    private static string Wrong(IEnumerable<Result> results) =>
        string.Join(
            ", ",
            results.GroupBy(result => result.Engine).Select(engine => $"{engine.Key} {engine.Count(result => !result.IsRight)}")
        );

    private static string Image(byte[] png, string alt) =>
        $"<img alt=\"{alt}\" src=\"data:image/png;base64,{Convert.ToBase64String(png)}\">";
}
