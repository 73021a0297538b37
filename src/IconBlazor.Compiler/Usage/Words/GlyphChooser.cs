using IconBlazor.Compiler.Common.Naming;
using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Usage.Words;

/// <summary>Says whether an app uses a class or a ligature of a font, and where.</summary>
/// <param name="bags">The words of the app, and of the packages that use the font.</param>
/// <param name="keeps">The <c>IconKeep</c> items.</param>
internal sealed class GlyphChooser(List<WordBag> bags, List<NamePattern> keeps)
{
    private const string Kept = "IconKeep";

    private readonly Dictionary<string, string> _words = Merge(bags, bag => bag.Words);

    // A package's thousands of strings would match most glyphs in some spelling, so only its exact words count.
    private readonly Dictionary<string, string> _names = Merge(bags.Where(bag => bag.IsOwn), bag => bag.Names);
    private readonly Dictionary<string, string> _ownWords = Merge(bags.Where(bag => bag.IsOwn), bag => bag.Words);

    // A script is full of short strings that no code joins to a prefix.
    private readonly Dictionary<string, string> _parts = Merge(
        bags.Where(bag => bag.IsOwn && Path.GetExtension(bag.Path) is not (".js" or ".mjs")),
        bag => bag.Names
    );

    public string? FindWord(string word) => _words.GetValueOrDefault(word);

    /// <summary>The classes or values of a selector, if the app has all of them, and the file that has the last.</summary>
    public (List<string> Names, string Place)? FindSelector(string selector)
    {
        // [data-glyph=home] needs its value, as .home needs its class.
        var tokens = CssTokenizer.Read(selector);
        var values = tokens.Where(
            (token, i) => i >= 2 && tokens[i - 1].IsSign('=') && tokens[i - 2].Kind == TokenKind.Name && !selector.Contains('(')
        );
        var names = IconSheet.ClassesIn(selector).Concat(values.Select(token => token.Value)).ToList();
        var places = names.ConvertAll(FindClass);
        return places.Contains(null) ? null : (names, places.LastOrDefault() ?? "a rule with no class");
    }

    /// <summary>A missing ligature shows as text, so any spelling counts, and so does any start that code may complete.</summary>
    public string? FindLigature(string word) =>
        FindWord(word)
        ?? _names.GetValueOrDefault(IconName.Normalize(word))
        ?? FindKeep(word)
        ?? Splits(word, '_')
            .Select(split => _ownWords.GetValueOrDefault(split.Start + '_') ?? FindSuffixed(split, '_'))
            .FirstOrDefault(place => place is not null);

    private static Dictionary<string, string> Merge(IEnumerable<WordBag> bags, Func<WordBag, HashSet<string>> words)
    {
        var merged = new Dictionary<string, string>();
        bags.ToList().ForEach(bag => words(bag).ToList().ForEach(word => merged.TryAdd(word, Path.GetFileName(bag.Path))));
        return merged;
    }

    private static IEnumerable<(string Start, string End)> Splits(string word, char separator) =>
        Enumerable.Range(0, word.Length).Where(i => word[i] == separator).Select(i => (word[..i], word[(i + 1)..]));

    // A missing class only costs the whole font. So "fa-" + name keeps the names that the code has, and not all that start so.
    private string? FindClass(string name) =>
        FindWord(name)
        ?? FindKeep(name)
        ?? Splits(name, '-')
            .Select(split => (FindWord(split.Start + '-') is null ? null : _parts.GetValueOrDefault(split.End)) ?? FindSuffixed(split, '-'))
            .FirstOrDefault(place => place is not null);

    private string? FindSuffixed((string Start, string End) split, char separator) =>
        _ownWords.ContainsKey(separator + split.End) ? _ownWords.GetValueOrDefault(split.Start) : null;

    private string? FindKeep(string name) => keeps.Exists(keep => keep.Matches(IconName.Normalize(name))) ? Kept : null;
}
