using IconBlazor.Compiler.Usage.Mentions;

namespace IconBlazor.Compiler.Usage.Selection;

/// <summary>Where an icon is named, and how.</summary>
internal sealed record Use(Place Place, KeepRule Rule);

/// <summary>Matches what the code says against the names that exist.</summary>
internal sealed class NamedIcons
{
    // Up to this many icons in a namespace, keeping some by mistake costs little.
    private const int SmallSet = 500;

    private readonly IconIndex _index;
    private readonly HashSet<(string Icon, string Path, int Line)> _lines = [];
    private readonly HashSet<string> _exact = [];

    public NamedIcons(IconIndex index, NameParts parts)
    {
        _index = index;
        parts.Literals.ForEach(literal => Add(literal.What, new(literal.Place, literal.Rule)));
        AddConstants(parts);
        AddWords(parts, hasSmallRoot: index.Names.Count(name => !name.Contains(':')) <= SmallSet);

        var patterns = parts.Patterns.DistinctBy(pattern => pattern.What).ToList();
        var composer = new NameComposer(parts, Constants);
        foreach (var names in index.Names.GroupBy(IconName.NamespaceOf))
        {
            var isRoot = names.Key.Length == 0;
            var leeway =
                isRoot ? Leeway.NoNamespace
                : names.Count() <= SmallSet ? Leeway.SmallSet
                : Leeway.None;
            foreach (var (pattern, place, rule) in patterns.Where(pattern => isRoot || pattern.What.ReachesInto(names.Key + ":")))
            {
                names.Where(pattern.Matches).ToList().ForEach(name => Add(name, new(place, rule), isExact: !pattern.Text.Contains('*')));
            }

            foreach (var name in composer.Reaches(names.Key) ? names : Enumerable.Empty<string>())
            {
                if (!Places.ContainsKey(name) && composer.Find(name, leeway) is { } part)
                {
                    Add(name, new(part.Place, part.Rule));
                }
            }
        }
    }

    /// <summary>Where each icon is named, directly or through an alias.</summary>
    public Dictionary<string, List<Use>> Places { get; } = [];

    /// <summary>The names and aliases whose constants the code uses.</summary>
    public HashSet<string> Constants { get; } = [];

    /// <summary>Whether only a pattern, such as <c>lucide:*</c>, keeps the icon.</summary>
    public bool IsOnlyMatched(string icon) => Places.ContainsKey(icon) && !_exact.Contains(icon);

    // Among thousands of icons with no namespace, any sentence has words that are names. There, a phrase must be nothing but names.
    private void AddWords(NameParts parts, bool hasSmallRoot)
    {
        foreach (var (words, place, rule) in parts.Phrases)
        {
            var takesAll = hasSmallRoot || words.All(word => _index.Resolve(word) is not null);
            foreach (var word in words.Where(word => takesAll || word.Contains(':')))
            {
                Add(word, new(place, rule));
            }
        }
    }

    private void AddConstants(NameParts parts)
    {
        var used = parts.Constants.SelectMany(constant =>
            _index.Constants.Resolve(constant.What).Select(name => (Name: name, constant.Place, constant.Setting))
        );
        if (parts.Identifiers.Count > 0)
        {
            var constants = _index.Constants.AllConstants().ToLookup(constant => constant.Key, constant => constant.Value);
            used = used.Concat(
                parts.Identifiers.SelectMany(identifier =>
                    constants[identifier.What].Select(name => (name, identifier.Place, identifier.Setting))
                )
            );
        }

        foreach (var (name, place, setting) in used)
        {
            Constants.Add(name);
            if (setting != Setting.Comment)
            {
                Add(name, new(place, KeepRule.Constant));
            }
        }
    }

    private void Add(string name, Use use, bool isExact = true)
    {
        if (isExact && _index.Resolve(name) is { } exact)
        {
            _exact.Add(exact);
        }
        if (_index.Resolve(name) is { } icon && _lines.Add((icon, use.Place.Path, use.Place.Line)) && !Places.TryAdd(icon, [use]))
        {
            Places[icon].Add(use);
        }
    }
}
