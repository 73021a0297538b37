using IconBlazor.Compiler.Usage.Mentions;

namespace IconBlazor.Compiler.Usage.Selection;

/// <summary>Finds the classes or variables that code spells out or puts together, by the rules that apply to names.</summary>
internal static class StyleWords
{
    /// <param name="candidates">The classes or variables that exist.</param>
    /// <param name="prefix">What all of them start with.</param>
    /// <param name="words">The words with that prefix in the code. One that goes on at run time ends in <c>*</c>.</param>
    /// <param name="usage">The code's other strings.</param>
    public static IEnumerable<(string Word, Place Place)> Match(
        IReadOnlyCollection<string> candidates,
        string prefix,
        IEnumerable<Mention<string>> words,
        CodeUsage usage
    )
    {
        var joined = usage
            .Names.Patterns.Where(pattern =>
                pattern.Rule == KeepRule.Prefix && prefix.Length > 0 && pattern.What.Text.StartsWith(prefix, StringComparison.Ordinal)
            )
            .Select(pattern => new Mention<string>(pattern.What.Text, pattern.Place));
        var (found, known) = (new Dictionary<string, Place>(), candidates.ToHashSet());
        foreach (var (word, place, _) in words.Concat(joined).DistinctBy(word => word.What))
        {
            var matches =
                word is [.. var head, '*'] ? candidates.Where(name => name.StartsWith(head, StringComparison.Ordinal))
                : known.Contains(word) ? [word]
                : [];
            matches.ToList().ForEach(name => found.TryAdd(name, place));
        }

        // With no prefix, every string is a word, and too much could be put together.
        var composer = new NameComposer(usage.Names, [.. words.Select(word => word.What)]);
        foreach (var name in prefix.Length == 0 ? [] : candidates)
        {
            if (composer.Find(name, Leeway.None) is { } part)
            {
                found.TryAdd(name, part.Place);
            }
        }

        return found.Select(use => (use.Key, use.Value));
    }
}
