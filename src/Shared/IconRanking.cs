using System.Runtime.InteropServices;

namespace IconBlazor.Shared;

/// <summary>An icon's name with all else that finds it.</summary>
internal sealed record SearchEntry(string Name, IEnumerable<string> Aliases, string Tags);

/// <summary>Finds icons by what people type, best first. The catalog and the command share it. It never changes once built.</summary>
internal sealed class IconRanking
{
    private const int MaxQueryLength = 100;
    private const int MaxTerms = 6;

    // What a word is worth, by its place. A part of a word is worth less than any whole word.
    private const int WholeName = 1000,
        WholeAlias = 900,
        InName = 100,
        InAlias = 80,
        InTags = 60,
        InNamespace = 55;

    private readonly List<string> _names = [];
    private readonly Dictionary<string, List<(int Icon, int Worth)>> _places = [];

    // The words that may be typed in part or misspelt. Neighbours that are run together count only in full.
    private readonly string[] _words;

    // Short names first, which decides between icons of equal worth.
    private readonly int[] _order;

    public IconRanking(IEnumerable<SearchEntry> entries)
    {
        var words = new HashSet<string>();
        foreach (var (name, aliases, tags) in entries)
        {
            void Add(string word, int worth) =>
                (_places.TryGetValue(word, out var places) ? places : _places[word] = []).Add((_names.Count, worth));
            void AddWords(string text, int worth, int? whole = null)
            {
                var parts = WordsOf(text);
                for (var i = 0; i < parts.Length; i++)
                {
                    Add(parts[i], worth);
                    Add(i > 0 ? parts[i - 1] + parts[i] : "", worth);
                }

                words.UnionWith(parts);
                if (whole is { } value)
                {
                    Add("=" + string.Concat(parts), value);
                    Add(string.Concat(parts), worth);
                    words.Add(string.Concat(parts));
                }
            }

            AddWords(IconName.LocalNameOf(name), InName, WholeName);
            Add("=" + string.Concat(WordsOf(name)), WholeName);
            AddWords(IconName.NamespaceOf(name), InNamespace);
            AddWords(tags, InTags + Aptness(name, tags));
            aliases.ToList().ForEach(alias => AddWords(IconName.LocalNameOf(alias), InAlias, WholeAlias));
            _names.Add(name);
        }

        _places.Remove("");
        _words = [.. words.Where(word => word.Length > 0)];
        _order = [.. Enumerable.Range(0, _names.Count).OrderBy(icon => IconName.LocalNameOf(_names[icon]).Length)];
    }

    /// <summary>The positions of the entries that match. Without any word, all that are allowed, in their own order.</summary>
    public IEnumerable<int> Find(string? query, Func<int, bool> isAllowed)
    {
        var terms = WordsOf(query?[..Math.Min(query.Length, MaxQueryLength)] ?? "").Take(MaxTerms).ToArray();
        if (terms.Length == 0)
        {
            return string.IsNullOrWhiteSpace(query) ? Enumerable.Range(0, _names.Count).Where(isAllowed) : [];
        }

        var (each, together) = (Array.ConvertAll(terms, term => Match(term, isAllowed)), new int[_names.Count]);
        Mark(together, string.Concat(terms), 100 * terms.Length, isAllowed);
        Mark(together, "=" + string.Concat(terms), 100, isAllowed);
        int Worth(int icon, bool needsAll)
        {
            var (sum, whole, missing) = (0, 0, 0);
            foreach (var worths in each)
            {
                (sum, whole, missing) = (
                    sum + worths[icon],
                    whole + (worths[icon] >= InTags ? 1 : 0),
                    missing + (worths[icon] == 0 ? 1 : 0)
                );
            }

            // Where no icon has all words, half of them will do, and the first counts most.
            return Math.Max(
                together[icon],
                missing == 0 ? sum
                    : needsAll || 2 * whole < terms.Length ? 0
                    : sum + each[0][icon]
            );
        }

        List<(int Icon, int Worth)> Rank(bool needsAll) =>
            [.. _order.Select(icon => (Icon: icon, Worth: Worth(icon, needsAll))).Where(found => found.Worth > 0)];
        var found = Rank(needsAll: true) is { Count: > 0 } complete ? complete : Rank(needsAll: false);
        return found
            .GroupBy(match => match.Worth, match => match.Icon)
            .OrderByDescending(equals => equals.Key)
            .SelectMany(equals => equals);
    }

    private static string[] WordsOf(string text) => IconName.Normalize(text).Split(['-', ':'], StringSplitOptions.RemoveEmptyEntries);

    // A tag says more of an icon that has a short name and few other tags: "gear" finds settings before toolbox and user-cog.
    private static int Aptness(string name, string tags) =>
        Math.Max(InAlias - InTags - (6 * WordsOf(IconName.LocalNameOf(name)).Length) - (tags.Count(' '.Equals) / 3), 0);

    // One letter is wrong, missing or added, or two are swapped.
    private static bool IsTypoOf(ReadOnlySpan<char> term, ReadOnlySpan<char> word)
    {
        if (Math.Abs(term.Length - word.Length) > 1)
        {
            return false;
        }

        var same = term.CommonPrefixLength(word);
        ReadOnlySpan<char> typed = term[same..],
            meant = word[same..];
        return (typed.Length - meant.Length) switch
        {
            1 => typed[1..].SequenceEqual(meant),
            -1 => typed.SequenceEqual(meant[1..]),
            _ => typed.Length < 2
                || typed[1..].SequenceEqual(meant[1..])
                || (typed[0] == meant[1] && typed[1] == meant[0] && typed[2..].SequenceEqual(meant[2..])),
        };
    }

    private int[] Match(string term, Func<int, bool> isAllowed)
    {
        var worths = new int[_names.Count];
        var isKnown = Mark(worths, term, 100, isAllowed);
        foreach (var word in _words)
        {
            var at =
                word.Length > term.Length && (term.Length > 2 || word[0] == term[0]) ? word.IndexOf(term, StringComparison.Ordinal) : -1;
            isKnown |= at == 0 && Mark(worths, word, 50, isAllowed);

            // The middle of a word counts only in a name, or "cat" would find every icon that is tagged "notification".
            if (at > 0)
            {
                Mark(worths, word, 20, isAllowed, leastWorth: InAlias);
            }
        }

        foreach (var word in _words.Where(word => IsTypoOf(term, word)).Take(isKnown || term.Length < 4 ? 0 : _words.Length))
        {
            Mark(worths, word, 40, isAllowed);
        }

        return worths;
    }

    /// <returns>Whether an allowed icon has the word.</returns>
    private bool Mark(int[] worths, string word, int percent, Func<int, bool> isAllowed, int leastWorth = 0)
    {
        var isFound = false;
        foreach (var (icon, worth) in CollectionsMarshal.AsSpan(_places.GetValueOrDefault(word)))
        {
            if (worth >= leastWorth && isAllowed(icon))
            {
                (worths[icon], isFound) = (Math.Max(worths[icon], worth * percent / 100), true);
            }
        }

        return isFound;
    }
}
