using System.Text.RegularExpressions;
using IconBlazor.Compiler.Markup.Css;
using IconBlazor.Compiler.Usage.Mentions;

namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>Finds icon classes, CSS variables and a font's characters, and where the project's own CSS defines a class.</summary>
/// <param name="prefixes">The prefixes of the <c>IconClasses</c> items.</param>
/// <param name="styles">Takes what is found.</param>
internal sealed partial class StyleFinder(IReadOnlyList<string> prefixes, StyleUsage styles)
{
    private const int MaxAttributeLength = 500;

    // No app writes this many rules for icon classes itself.
    private const int ClassesOfAFont = 100;

    public void Find(SourceText source)
    {
        FindVariables(source);
        foreach (var prefix in prefixes)
        {
            styles.Classes.AddRange(
                prefix.Length > 0
                    ? FindClasses(source, prefix)
                    : BareClass().Matches(source.Text).Select(word => new Mention<string>(word.Value, source.PlaceOf(word.Index)))
            );
        }

        styles.CodePoints.AddRange(prefixes.Count > 0 ? FindCharacters(source) : []);
    }

    public void FindInString(string text, Place place, bool isClass = false)
    {
        if (prefixes.Count > 0 || text.Contains(StyleUsage.VariablePrefix))
        {
            Find(new(isClass ? $"class=\"{text}\"" : $"\"{text}\"", place));
        }
    }

    /// <param name="css">A style sheet of the project, or one of a package that the project links.</param>
    /// <param name="isLinked">Whether the project's code links it. The sheet of a whole icon font counts only then.</param>
    public void FindDefinitions(SourceText css, bool isLinked)
    {
        var words = prefixes.Where(prefix => prefix.Length > 0).SelectMany(prefix => WordsAt(prefix, css));
        var classes = words.Where(word => css[word.Start - 1] == '.').Select(word => word.Word.TrimEnd('*')).Distinct().ToList();
        if (classes.Count < ClassesOfAFont || isLinked)
        {
            styles.DefinedClasses.AddRange(classes.Select(name => new Mention<string>(name, new(css.Path))));
        }

        var sheet = new IconSheet(CssRule.ParseSheet(css.Written));
        var texts = sheet
            .Glyphs.SelectMany(glyph => glyph.Texts)
            .Concat(sheet.Variables.SelectMany(values => values).SelectMany(sheet.TextsOf));
        var characters = texts
            .SelectMany(text => text.EnumerateRunes())
            .Select(rune => rune.Value)
            .Where(value => value > 0x7f)
            .Distinct()
            .ToList();
        if (characters.Count < ClassesOfAFont)
        {
            styles.CodePoints.AddRange(characters.Select(character => new Mention<int>(character, new(css.Path))));
        }
    }

    public void FindVariables(SourceText source) =>
        styles.Variables.AddRange(
            WordsAt(StyleUsage.VariablePrefix, source).Select(word => new Mention<string>(word.Word, source.PlaceOf(word.Start)))
        );

    /// <summary>The characters that code writes without a class, as in <c>&amp;#xf101;</c>, <c>"\uf101"</c> or CSS's <c>"\f101"</c>.</summary>
    public static IEnumerable<Mention<int>> FindCharacters(SourceText source) =>
        from match in Character().Matches(source.Text)
        let codePoint = match.Value switch
        {
            ['&', '#', 'x' or 'X', .. var hex] => Convert.ToInt32(hex, 16),
            ['&', '#', .. var digits] => Convert.ToInt32(digits, 10),
            ['\\', 'u' or 'U', .. var hex] => Convert.ToInt32(hex, 16),
            ['\\', .. var hex] => Convert.ToInt32(hex, 16),
            var text => char.ConvertToUtf32(text, 0),
        }
        select new Mention<int>(codePoint, source.PlaceOf(match.Index));

    private static IEnumerable<(string Word, int Start)> WordsAt(string prefix, SourceText source)
    {
        static bool IsWordCharacter(char c) => char.IsLetterOrDigit(c) || c is '-' or '_';
        for (var start = -1; (start = source.Text.IndexOf(prefix, start + 1, StringComparison.Ordinal)) >= 0; )
        {
            if (!IsWordCharacter(source[start - 1]))
            {
                var end = source.SkipWhile(start + prefix.Length, IsWordCharacter);
                var goesOn = end == start + prefix.Length || source[end - 1] == '-' || source[end] is '@' or '{';
                yield return (source.Slice(start, end) + (goesOn ? "*" : ""), start);
            }
        }
    }

    private IEnumerable<Mention<string>> FindClasses(SourceText source, string prefix)
    {
        foreach (var (word, start) in WordsAt(prefix, source))
        {
            var (before, after) = (
                source.Slice(start - MaxAttributeLength, start),
                source.Slice(start + word.Length, start + word.Length + 40)
            );
            var isInClass = (OpenClassAttribute().IsMatch(before) || FollowsBaseClass(before, prefix)) && !GoesOn().IsMatch(after);
            var mention = new Mention<string>(word, source.PlaceOf(start)) { Setting = isInClass ? Setting.ClassList : Setting.Code };
            yield return mention;
            styles.DefinedClasses.AddRange(before.EndsWith('.') && before.Contains("<style") ? [mention] : []);
            if (
                isInClass
                && prefix == "fa-"
                && ShortStyle().Match($"{source.Slice(start - 40, start)}\0{after}") is { Success: true } style
            )
            {
                yield return mention with
                {
                    What = style.Groups["style"].Value,
                };
            }
        }
    }

    // "bi bi-house" and "fas fa-star" are lists of classes wherever they stand.
    private static bool FollowsBaseClass(string before, string prefix) =>
        LastWord().Match(before) is { Success: true } last
        && last.Groups["word"].Value is var word
        && prefix.TrimEnd('-', '_') is var stem
        && (
            word == stem
            || word.StartsWith(prefix, StringComparison.Ordinal)
            || (word.Length == stem.Length + 1 && word.StartsWith(stem, StringComparison.Ordinal))
        );

    [GeneratedRegex("""(?<=\bclass="([^"]*\s)?)[\w-]+|(?<=")[\w-]+(?=")""")]
    private static partial Regex BareClass();

    [GeneratedRegex(
        @"&#[xX][0-9a-fA-F]{4,6}|&#[0-9]{5,7}|\\(u[0-9a-fA-F]{4}|U00[0-9a-fA-F]{6}|0{0,2}[eEfF][0-9a-fA-F]{3,4})|[\uE000-\uF8FF]|[\uDB80-\uDBFF][\uDC00-\uDFFF]"
    )]
    private static partial Regex Character();

    // An expression in brackets may hold quotes of its own.
    [GeneratedRegex(
        """class\s*=\s*\\?("([^"<>]|@\([^()]*\))*(@\([^()]*[?:]\s*"[^"]*)?|'[^'<>]*)\z""",
        RegexOptions.IgnoreCase | RegexOptions.NonBacktracking
    )]
    private static partial Regex OpenClassAttribute();

    [GeneratedRegex("""(^|["'])([\w-]+ +)*(?<word>[\w-]+) +\z""", RegexOptions.RightToLeft)]
    private static partial Regex LastWord();

    [GeneratedRegex("""^["']\s*\+\s*(?!["'] )""")]
    private static partial Regex GoesOn();

    // A null character stands for the icon's class.
    [GeneratedRegex(@"(?<![\w-])(?<style>fa[rbltd]) [\w -]*\0|\0[\w -]* (?<style>fa[rbltd])(?![\w-])")]
    private static partial Regex ShortStyle();
}
