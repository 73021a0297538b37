using IconBlazor.Compiler.Common.Naming;
using IconBlazor.Compiler.Usage.Scanning;

namespace IconBlazor.Compiler.Usage.Selection;

/// <summary>Finds the names that code can put together from strings that stand apart.</summary>
internal sealed class NameComposer
{
    public static readonly char[] Digits = [.. "0123456789"];

    private readonly ILookup<string, Mention<string>> _literals;
    private readonly ILookup<string, Mention<string>> _suffixes;
    private readonly ILookup<string, Mention<string>> _stems;
    private readonly ILookup<string, Mention<string>> _joiners;
    private readonly Dictionary<string, Mention<string>> _shortened = [];
    private readonly List<NamePattern> _patterns;
    private readonly HashSet<string> _constants;
    private readonly HashSet<string> _namespaces;

    /// <param name="usage">What the code says.</param>
    /// <param name="constants">The names that it gives as constants.</param>
    public NameComposer(CodeUsage usage, HashSet<string> constants)
    {
        static ILookup<string, Mention<string>> Index(List<Mention<string>> mentions) => mentions.ToLookup(mention => mention.What);
        (_literals, _suffixes, _stems, _joiners) = (Index(usage.Literals), Index(usage.Suffixes), Index(usage.Stems), Index(usage.Joiners));
        _patterns = [.. usage.Patterns.Select(pattern => pattern.What).Distinct()];
        _constants = constants;
        _namespaces = [.. _literals.Select(literal => literal.Key).Concat(constants).Select(IconName.NamespaceOf)];
        foreach (var name in _literals.Select(literal => literal.Key).Concat(constants))
        {
            // As in name.Replace("-outline", "").
            if (name.LastIndexOf('-') is > 0 and var dash && _suffixes[name[dash..]].FirstOrDefault() is { } suffix)
            {
                _shortened[name[..dash]] = suffix;
            }
        }
    }

    /// <summary>False only where <see cref="Find"/> would find nothing. It spares a large set that the code does not use.</summary>
    public bool Reaches(string space) =>
        space.Length == 0 || _namespaces.Contains(space) || _literals.Contains(space.Split(':')[0]) || _literals.Contains(space)
        || _patterns.Exists(pattern => pattern.ReachesInto(space + ":"));

    /// <summary>The string that completes a name, and the rule by which it does.</summary>
    /// <param name="name">A name, or a part of one.</param>
    /// <param name="takesAnyStem">Whether a suffix is enough. In a set of thousands it is not: <c>"-off"</c> would keep hundreds.</param>
    public Mention<string>? Find(string name, bool takesAnyStem)
    {
        if (_shortened.TryGetValue(name, out var removed))
        {
            return removed;
        }

        if (char.IsAsciiDigit(name[^1]) && FindStem(name.TrimEnd(Digits), takesAnyStem) is { } numbered)
        {
            return numbered;
        }

        for (var i = name.Length - 2; i > 0; i--)
        {
            var found = name[i] switch
            {
                ':' => FindNamespace(name[..i], name[i..]),
                '-' => FindEnding(name[..i], name[i..], takesAnyStem),
                _ => null,
            };
            if (found is not null)
            {
                return found;
            }
        }

        return null;
    }

    private Mention<string>? FindNamespace(string space, string rest) =>
        _literals[space].FirstOrDefault(literal => !literal.IsHtml) is { } mention && (_literals.Contains(rest) || CanBeNamed(rest[1..]))
            ? mention with { Rule = KeepRule.Namespace }
            : null;

    private Mention<string>? FindEnding(string stem, string ending, bool takesAnyStem)
    {
        if (_suffixes[ending].FirstOrDefault() is { } suffix && (takesAnyStem || CanBeNamed(stem)))
        {
            return suffix;
        }

        if (FindStem(stem, takesAnyStem) is { } continued && _literals.Contains(ending[1..]))
        {
            return continued;
        }

        // Nearly every app has a $"{a}-{b}" somewhere, so its second part must be near, or an enum's member.
        return _joiners
            .Where(joiners => ending.StartsWith(joiners.Key, StringComparison.Ordinal))
            .SelectMany(joiners => _literals[ending[joiners.Key.Length..]].SelectMany(word =>
                joiners.Where(joiner => word.Rule == KeepRule.EnumMember || word.Place.Path == joiner.Place.Path)))
            .FirstOrDefault() is { } joined && CanBeNamed(stem) ? joined : null;
    }

    private Mention<string>? FindStem(string stem, bool takesGuesses) => _stems[stem].FirstOrDefault(found => takesGuesses || !found.IsGuess);

    private bool CanBeNamed(string part) =>
        _literals.Contains(part) || _constants.Contains(part) || _patterns.Exists(pattern => pattern.Matches(part)) || Find(part, false) is not null;
}
