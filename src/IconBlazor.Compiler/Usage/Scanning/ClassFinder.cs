using System.Text.RegularExpressions;

namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>Finds where the classes of an <c>IconClasses</c> item are used, and where the project's own CSS defines them.</summary>
internal static partial class ClassFinder
{
    private const int MaxAttributeLength = 500;

    // No app writes this many rules for icon classes itself.
    private const int ClassesOfAFont = 100;

    public static void Find(SourceText source, string prefix, CodeUsage usage)
    {
        if (prefix.Length == 0)
        {
            usage.Classes.AddRange(
                BareClass().Matches(source.Span.ToString()).Select(word => new Mention<string>(word.Value, source.PlaceOf(word.Index)))
            );
            return;
        }

        foreach (var (word, start) in TokenFinder.WordsAt(prefix, source))
        {
            var (before, after) = (
                source.Slice(Math.Max(start - MaxAttributeLength, 0), start),
                source.Slice(start + word.Length, start + word.Length + 40)
            );
            var isInClass = (OpenClassAttribute().IsMatch(before) || FollowsBaseClass(before, prefix)) && !GoesOn().IsMatch(after);
            var mention = new Mention<string>(word, source.PlaceOf(start)) { IsInClass = isInClass };
            usage.Classes.Add(mention);
            usage.DefinedClasses.AddRange(
                before.EndsWith('.') && before.LastIndexOf("<style", StringComparison.Ordinal) >= 0 ? [mention] : []
            );
            if (
                isInClass
                && prefix == "fa-"
                && ShortStyle().Match($"{before[^Math.Min(before.Length, 40)..]}\0{after}") is { Success: true } style
            )
            {
                usage.Classes.Add(mention with { What = style.Groups["style"].Value });
            }
        }
    }

    /// <summary>Finds the private-use characters that code writes without a class, as in <c>&amp;#xf101;</c> or <c>"\uf101"</c>.</summary>
    public static void FindCharacters(SourceText source, CodeUsage usage)
    {
        foreach (var match in Character().EnumerateMatches(source.Span))
        {
            var codePoint = source.Slice(match.Index, match.Index + match.Length) switch
            {
                ['&', '#', 'x' or 'X', .. var hex] => Convert.ToInt32(hex, 16),
                ['&', '#', .. var digits] => Convert.ToInt32(digits, 10),
                ['\\', _, .. var hex] => Convert.ToInt32(hex, 16),
                var text => char.ConvertToUtf32(text, 0),
            };
            usage.CodePoints.Add(new(codePoint, source.PlaceOf(match.Index)));
        }
    }

    /// <param name="styleSheet">A style sheet of the project, or one of a package that the project links.</param>
    /// <param name="prefixes">The prefixes of the <c>IconClasses</c> items.</param>
    /// <param name="code">The project's code. The sheet of a whole icon font counts only while the code still links it.</param>
    /// <param name="usage">Takes the classes, and the characters that the sheet draws with <c>content</c>.</param>
    public static void FindDefinitions(string styleSheet, IReadOnlyList<string> prefixes, List<SourceText> code, CodeUsage usage)
    {
        if (prefixes.Count == 0)
        {
            return;
        }

        var css = SourceText.Read(styleSheet);
        var words = prefixes.Where(prefix => prefix.Length > 0).SelectMany(prefix => TokenFinder.WordsAt(prefix, css));
        var classes = words.Where(word => css[word.Start - 1] == '.').Select(word => word.Word.TrimEnd('*')).Distinct().ToList();
        if (classes.Count < ClassesOfAFont || IsLinked(styleSheet, code))
        {
            usage.DefinedClasses.AddRange(classes.Select(name => new Mention<string>(name, new(styleSheet))));
        }

        var characters = Content().Matches(css.Span.ToString()).Select(content => content.Groups["code"].Value).Distinct().ToList();
        if (characters.Count < ClassesOfAFont)
        {
            usage.CodePoints.AddRange(characters.Select(hex => new Mention<int>(Convert.ToInt32(hex, 16), new(styleSheet))));
        }
    }

    public static bool IsLinked(string styleSheet, List<SourceText> code) =>
        code.Exists(file => file.Span.Contains(Path.GetFileName(styleSheet), StringComparison.Ordinal));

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

    [GeneratedRegex("""content\s*:\s*["']\\(?<code>[0-9a-fA-F]{4,6})""")]
    private static partial Regex Content();

    [GeneratedRegex(
        @"&#[xX][0-9a-fA-F]{4,6}|&#[0-9]{5,7}|\\(u[0-9a-fA-F]{4}|U00[0-9a-fA-F]{6})|[\uE000-\uF8FF]|[\uDB80-\uDBFF][\uDC00-\uDFFF]"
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
