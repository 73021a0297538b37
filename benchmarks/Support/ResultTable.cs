using System.Runtime.InteropServices;

namespace IconBlazor.Benchmarks;

/// <summary>The results, as the table in docs/performance.md.</summary>
internal sealed class ResultTable
{
    private readonly List<string> _rows = [];

    /// <summary>A row whose target is a ratio of at most <paramref name="limit"/>.</summary>
    public void Compare(string work, double ours, double theirs, string unit, string peer, double? limit = null) =>
        Add($"| {work} | {Format(ours, unit)} | {peer}: {Format(theirs, unit)} | {ours / theirs:0.00} | {limit:≤ 0.##} | {Verdict(ours / theirs, limit)} |");

    public void Bound(string work, double ours, string unit, double limit) =>
        Add($"| {work} | {Format(ours, unit)} | | | ≤ {Format(limit, unit)} | {Verdict(ours, limit)} |");

    public override string ToString() => $"""
        {RuntimeInformation.OSDescription}, {RuntimeInformation.ProcessArchitecture}, {Environment.ProcessorCount} cores, {RuntimeInformation.FrameworkDescription}

        | Work | IconBlazor | Beside | Ratio | Target | Met |
        |---|---|---|---|---|---|
        {string.Join('\n', _rows)}
        """;

    private static string Verdict(double value, double? limit) => limit is null ? "" : value <= limit ? "yes" : "**no**";

    private static string Format(double value, string unit) => unit switch
    {
        "s" or "ms" when value < 100 => $"{value:0.00} {unit}",
        "kB" => $"{value:#,0.0} {unit}",
        _ => $"{value:#,0} {unit}",
    };

    private void Add(string row)
    {
        _rows.Add(row);
        Console.Error.WriteLine(row);
    }
}
