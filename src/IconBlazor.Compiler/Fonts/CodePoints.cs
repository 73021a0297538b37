namespace IconBlazor.Compiler.Fonts;

/// <summary>Icons take the basic plane's private-use area and then plane 15. Plane 16 is for their layers.</summary>
internal static class CodePoints
{
    public const int FirstForLayers = 0x100000;

    private const int LastBasic = 0xf8ff;
    private const int FirstOfPlane15 = 0xf0000;
    private const int LastOfPlane15 = 0xffffd;

    public static bool IsForIcons(int codePoint) => codePoint is (>= 0xe000 and <= LastBasic) or (>= FirstOfPlane15 and <= LastOfPlane15);

    /// <summary>Adds the names that <paramref name="assigned"/> lacks, each after the highest code point of its namespace.</summary>
    public static void Assign(IDictionary<string, int> assigned, IEnumerable<string> names, int first)
    {
        var highest = assigned
            .GroupBy(entry => IconName.NamespaceOf(entry.Key))
            .ToDictionary(group => group.Key, group => group.Max(entry => entry.Value));
        foreach (var name in names.Where(name => !assigned.ContainsKey(name)).Order(StringComparer.Ordinal).ToList())
        {
            var space = IconName.NamespaceOf(name);
            var next = highest.TryGetValue(space, out var last) ? (last == LastBasic ? FirstOfPlane15 : last + 1) : first;
            if (next > LastOfPlane15)
            {
                throw new InputException(Problems.OutOfCodePoints(space));
            }

            assigned[name] = highest[space] = next;
        }
    }
}
