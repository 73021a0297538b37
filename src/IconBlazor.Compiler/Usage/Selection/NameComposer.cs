using IconBlazor.Compiler.Common.Naming;
using IconBlazor.Compiler.Usage.Mentions;

namespace IconBlazor.Compiler.Usage.Selection;

/// <summary>How readily parts of strings keep an icon. Among thousands of icons, guesses would keep hundreds.</summary>
internal enum Leeway
{
    None,

    /// <summary>Any string may be a stem, and a namespace's name beside a lone colon keeps all of it.</summary>
    SmallSet,

    /// <summary>A suffix such as <c>"-off"</c> is enough too.</summary>
    NoNamespace,
}

/// <summary>Finds the names that code can put together from strings that stand apart.</summary>
internal sealed class NameComposer
{
    private static readonly char[] Digits = [.. "0123456789"];

    private readonly ILookup<string, Mention<string>> _literals;
    private readonly ILookup<string, Mention<string>> _suffixes;
    private readonly ILookup<string, Mention<string>> _stems;
    private readonly Dictionary<string, Dictionary<string, Mention<string>>> _joinersByFile;
    private readonly Dictionary<string, Mention<string>> _shortened = [];
    private readonly List<NamePattern> _patterns;
    private readonly Dictionary<string, bool> _canBeNamed = [];
    private readonly HashSet<string> _constants;
    private readonly HashSet<string> _namespaces;

    /// <param name="parts">What the code says.</param>
    /// <param name="constants">The names that it gives as constants.</param>
    public NameComposer(NameParts parts, HashSet<string> constants)
    {
        // No rule asks how often a file says the same.
        static ILookup<string, Mention<string>> Index(List<Mention<string>> mentions) =>
            mentions
                .DistinctBy(mention => (mention.What, mention.Place.Path, mention.Rule, mention.Setting))
                .ToLookup(mention => mention.What);
        (_literals, _suffixes, _stems) = (Index(parts.Literals), Index(parts.Suffixes), Index(parts.Stems));
        _joinersByFile = Index(parts.Joiners)
            .ToDictionary(
                joiners => joiners.Key,
                joiners => joiners.DistinctBy(joiner => joiner.Place.Path).ToDictionary(joiner => joiner.Place.Path)
            );
        _patterns = [.. parts.Patterns.Select(pattern => pattern.What).Distinct()];
        _constants = constants;
        _namespaces = [.. _literals.Select(literal => literal.Key).Concat(constants).Select(IconName.NamespaceOf)];
        foreach (var name in _literals.Select(literal => literal.Key).Concat(constants))
        {
            // Code may also remove an ending, as in name.Replace("-outline", "").
            if (name.LastIndexOf('-') is > 0 and var dash && _suffixes[name[dash..]].FirstOrDefault() is { } suffix)
            {
                _shortened[name[..dash]] = suffix;
            }
        }
    }

    /// <summary>False only where <see cref="Find"/> would find nothing. It spares a large set that the code does not use.</summary>
    public bool Reaches(string space) =>
        space.Length == 0
        || _namespaces.Contains(space)
        || _literals.Contains(space.Split(':')[0])
        || _literals.Contains(space)
        || _patterns.Exists(pattern => pattern.ReachesInto(space + ":"));

    /// <summary>The string that completes a name, and the rule by which it does.</summary>
    /// <param name="name">A name, or a part of one.</param>
    /// <param name="leeway">How little is enough.</param>
    public Mention<string>? Find(string name, Leeway leeway)
    {
        if (_shortened.TryGetValue(name, out var removed))
        {
            return removed;
        }

        if (char.IsAsciiDigit(name[^1]) && FindStem(name.TrimEnd(Digits), leeway) is { } numbered)
        {
            return numbered;
        }

        for (var i = name.Length - 2; i > 0; i--)
        {
            var found = name[i] switch
            {
                ':' => FindNamespace(name[..i], name[i..], leeway),
                '-' => FindEnding(name[..i], name[i..], leeway),
                _ => null,
            };
            if (found is not null)
            {
                return found;
            }
        }

        return null;
    }

    private Mention<string>? FindNamespace(string space, string rest, Leeway leeway)
    {
        var mentions = _literals[space].Where(literal => literal.Setting != Setting.Html);
        var found =
            mentions.Any() && (_literals.Contains(rest) || CanBeNamed(rest[1..])) ? mentions.First()
            : leeway != Leeway.None && _joinersByFile.TryGetValue(":", out var colons)
                ? mentions.FirstOrDefault(literal => colons.ContainsKey(literal.Place.Path))
            : null;
        return found is null ? null : found with { Rule = KeepRule.Namespace };
    }

    private Mention<string>? FindEnding(string stem, string ending, Leeway leeway)
    {
        if (_suffixes[ending].FirstOrDefault() is { } suffix && (leeway == Leeway.NoNamespace || CanBeNamed(stem)))
        {
            return suffix;
        }

        if (FindStem(stem, leeway) is { } continued && _literals.Contains(ending[1..]))
        {
            return continued;
        }

        // Nearly every app has a $"{a}-{b}" somewhere, so its second part must be near, or an enum's member.
        var joined =
            from dash in Enumerable.Range(0, ending.Length)
            where ending[dash] == '-'
            let joiners = _joinersByFile.GetValueOrDefault(ending[..(dash + 1)])
            where joiners is not null
            from word in _literals[ending[(dash + 1)..]]
            select word.Rule == KeepRule.EnumMember ? joiners.Values.First() : joiners.GetValueOrDefault(word.Place.Path);
        return joined.FirstOrDefault(joiner => joiner is not null) is { } found && CanBeNamed(stem) ? found : null;
    }

    private Mention<string>? FindStem(string stem, Leeway leeway) =>
        _stems[stem].FirstOrDefault()
        ?? (
            _literals[stem].FirstOrDefault(literal => leeway != Leeway.None && literal.Setting != Setting.Html) is { } any
                ? any with
                {
                    Rule = KeepRule.Joined,
                }
                : null
        );

    private bool CanBeNamed(string part) =>
        _canBeNamed.TryGetValue(part, out var known)
            ? known
            : _canBeNamed[part] =
                _literals.Contains(part)
                || _constants.Contains(part)
                || _patterns.Exists(pattern => pattern.Matches(part))
                || Find(part, Leeway.None) is not null;
}
