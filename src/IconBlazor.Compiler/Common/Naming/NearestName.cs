namespace IconBlazor.Compiler.Common.Naming;

internal static class NearestName
{
    /// <summary>" Did you mean …?", or nothing if there are no names.</summary>
    public static string Hint(string wrong, IEnumerable<string> names) => Find(wrong, names) is { } nearest ? $" Did you mean '{nearest}'?" : "";

    /// <summary>The name with the fewest edits. A missing or wrong namespace counts as one and a half.</summary>
    public static string? Find(string wrong, IEnumerable<string> names) => names
        .OrderBy(name => Math.Min(2 * Distance(wrong, name), 3 + (2 * Distance(LocalName(wrong), LocalName(name)))))
        .ThenBy(name => name, StringComparer.Ordinal)
        .FirstOrDefault();

    private static ReadOnlySpan<char> LocalName(string name) => name.AsSpan(name.LastIndexOf(':') + 1);

    private static int Distance(ReadOnlySpan<char> a, ReadOnlySpan<char> b)
    {
        var costs = new int[b.Length + 1];
        for (var j = 0; j <= b.Length; j++)
        {
            costs[j] = j;
        }

        for (var i = 0; i < a.Length; i++)
        {
            var diagonal = costs[0]++;
            for (var j = 0; j < b.Length; j++)
            {
                (diagonal, costs[j + 1]) = (costs[j + 1], Math.Min(diagonal + (a[i] == b[j] ? 0 : 1), Math.Min(costs[j], costs[j + 1]) + 1));
            }
        }

        return costs[b.Length];
    }
}
