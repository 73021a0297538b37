using System.Runtime.InteropServices;

namespace IconBlazor.Benchmarks;

/// <summary>The results, as the table in docs/performance.md.</summary>
internal sealed class ResultTable
{
    private readonly List<string> _rows = [];

    public void Compare(string work, double ours, double theirs, string unit, string peer) =>
        Add($"| {work} | {Format(ours, unit)} | {peer}: {Format(theirs, unit)} | {ours / theirs:0.00} |");

    public void Report(string work, double ours, string unit) => Add($"| {work} | {Format(ours, unit)} | | |");

    public override string ToString() =>
        $"""
            {RuntimeInformation.OSDescription}, {RuntimeInformation.ProcessArchitecture}, {Environment.ProcessorCount} cores, {RuntimeInformation.FrameworkDescription}

            | Work | IconBlazor | Compared with | Ratio |
            |---|---|---|---|
            {string.Join('\n', _rows)}
            """;

    private static string Format(double value, string unit) =>
        unit switch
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
