using System.Text.RegularExpressions;
using ExCSS;

namespace IconBlazor.Compiler.Markup.Css;

/// <summary>One selector of the kinds that <see cref="SelectorMatcher"/> knows. A lone class, which most are, needs no parser to be loaded.</summary>
internal sealed partial class Selector
{
    private const int MaxLength = 500;

    private Func<SvgElement, SelectorMatcher, bool>? _test;

    /// <summary>The class that is the whole selector, or else empty.</summary>
    public string Class { get; private init; } = "";

    public (int Ids, int Classes, int Tags) Specificity { get; private init; }

    public bool LooksAround { get; private init; }

    public static Selector Parse(string text)
    {
        NotUnderstoodException.ThrowIf(text.Length > MaxLength || !Known().IsMatch(text), $"the CSS selector {Excerpt.Of(text)}");
        return text is ['.', .. var name] && name.All(CssTokenizer.IsNameCharacter)
            ? new() { Class = name, Specificity = (0, 1, 0) }
            : ParseAny(text);
    }

    public bool Matches(SvgElement element, SelectorMatcher matcher) => _test?.Invoke(element, matcher) ?? true;

    private static Selector ParseAny(string text)
    {
        var parsed = new StylesheetParser().ParseSelector(text);
        NotUnderstoodException.ThrowIf(parsed is null or UnknownSelector, $"the CSS selector {Excerpt.Of(text)}");
        return new()
        {
            _test = (element, matcher) => matcher.Matches(parsed!, element),
            Specificity = (parsed!.Specificity.Ids, parsed.Specificity.Classes, parsed.Specificity.Tags),
            LooksAround = parsed is ComplexSelector || text.Contains("-child") || text.Contains("-of-type"),
        };
    }

    // States such as :hover never hold in an img. Type names in capitals, and attributes that cleaning has removed, are left out.
    [GeneratedRegex(
        """
            ^(?<compound>(?=[^\s>+~])(?:\*|[a-z]+)?(?>[.\#]-?[A-Za-z_][\w-]*
              |\[(?!href)[a-z-]+(?:[~|^$*]?=(?:[A-Za-z_][\w-]*|'[\w\ .\#-]+'))?\]
              |:(?:root|hover|focus|active|(?:first|last|only)-child|(?:first|last)-of-type)(?![\w(-])
              |:nth-(?:last-)?(?:child|of-type)\((?:odd|even|\d{1,4}|\d{0,4}n(?:\+\d{1,4})?)\))*(?:\ ?[>+~]\ ?(?!$)|\ (?!$)|$))+$
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Known();
}
