namespace IconBlazor.Compiler.Common.Naming;

/// <summary>One class of <c>IconNames</c>. The generator writes the tree, and the scanner reads references by it.</summary>
internal sealed class ConstantTree
{
    public const string RootName = "IconNames";

    /// <summary>The class with the same members, whose values are markup.</summary>
    public const string SvgRootName = "IconSvg";

    private static readonly string[] ObjectMembers =
    [
        "Equals",
        "Finalize",
        "GetHashCode",
        "GetType",
        "MemberwiseClone",
        "ReferenceEquals",
        "ToString",
    ];

    private ConstantTree(string identifier, int prefixLength, IEnumerable<string> names)
    {
        HashSet<string> taken = [identifier, .. ObjectMembers];
        var groups = names.ToLookup(name => name.IndexOf(':', prefixLength) is >= 0 and var colon ? name[prefixLength..colon] : null);
        foreach (var group in groups.Where(group => group.Key is not null))
        {
            var className = Identifier.Unique(Identifier.Pascal(group.Key!), taken);
            Classes[className] = new(className, prefixLength + group.Key!.Length + 1, group);
        }

        // Where "a1" and "a-1" meet, the one with fewer dashes gets the plain identifier.
        foreach (var name in groups[null].OrderBy(name => name.AsSpan().Count('-')))
        {
            Constants[Identifier.Unique(Identifier.Pascal(name[prefixLength..]), taken)] = name;
        }
    }

    public SortedDictionary<string, ConstantTree> Classes { get; } = new(StringComparer.Ordinal);

    /// <summary>Icon names by identifier.</summary>
    public Dictionary<string, string> Constants { get; } = [];

    public static ConstantTree Of(IEnumerable<string> names) => new(RootName, 0, names.Order(StringComparer.Ordinal));

    public IEnumerable<KeyValuePair<string, string>> AllConstants() =>
        Constants.Concat(Classes.Values.SelectMany(inner => inner.AllConstants()));

    /// <summary>The icons that <c>IconNames.A.B</c> refers to: one for a constant, all inside for a class.</summary>
    public IEnumerable<string> Resolve(ReadOnlySpan<string> path) =>
        path switch
        {
            [] => AllConstants().Select(constant => constant.Value),
            [var first, ..] when Constants.TryGetValue(first, out var name) => [name],
            [var first, .. var rest] when Classes.TryGetValue(first, out var inner) => inner.Resolve(rest),
            _ => [],
        };
}
