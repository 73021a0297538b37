namespace IconBlazor.Shared;

internal static class NearestName
{
    /// <summary>" Did you mean …?", or nothing if no name is near.</summary>
    public static string Hint(string wrong, IEnumerable<string> names) => Suggest(Find(wrong, names));

    public static string Suggest(string? nearest) => nearest is null ? "" : $" Did you mean '{nearest}'?";

    /// <summary>The name with the fewest edits, if a slip of the hand explains them. A missing or wrong namespace counts as one and a half.</summary>
    public static string? Find(string wrong, IEnumerable<string> names)
    {
        var (local, space) = (IconName.LocalNameOf(wrong), IconName.NamespaceOf(wrong));
        var allowed = Math.Min(Math.Max(local.Length / 3, 1), 3);
        return names
            .Where(name => Math.Abs(name.Length - name.LastIndexOf(':') - 1 - local.Length) <= allowed)
            .Select(name => (Name: name, Edits: Distance(local, IconName.LocalNameOf(name)), Space: IconName.NamespaceOf(name)))
            .Where(near =>
                near.Edits <= allowed && near.Edits < local.Length && (near.Edits == 0 || near.Space == space || space.Length == 0)
            )
            .OrderBy(near => (2 * near.Edits) + Math.Min(2 * Distance(space, near.Space), 3))
            .ThenBy(near => near.Name, StringComparer.Ordinal)
            .Select(near => near.Name)
            .FirstOrDefault();
    }

    // Two swapped letters are one edit.
    private static int Distance(string a, string b)
    {
        var (beforeLast, last) = (new int[b.Length + 1], new int[b.Length + 1]);
        for (var j = 0; j <= b.Length; j++)
        {
            last[j] = j;
        }

        for (var i = 1; i <= a.Length; i++)
        {
            var row = new int[b.Length + 1];
            row[0] = i;
            for (var j = 1; j <= b.Length; j++)
            {
                row[j] = Math.Min(last[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1), Math.Min(last[j], row[j - 1]) + 1);
                var isSwap = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
                row[j] = isSwap ? Math.Min(row[j], beforeLast[j - 2] + 1) : row[j];
            }

            (beforeLast, last) = (last, row);
        }

        return last[b.Length];
    }
}
