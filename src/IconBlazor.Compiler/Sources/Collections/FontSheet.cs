using System.Text;
using System.Text.RegularExpressions;
using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Sources.Collections;

/// <summary>The style sheet of an icon font: a class for each glyph, the font faces, and helper rules such as <c>.fa-spin</c>.</summary>
internal sealed partial class FontSheet
{
    private readonly List<CssRule> _faces;
    private readonly List<SheetRule> _rules;
    private readonly HashSet<string> _iconClasses;

    /// <summary>The classes that draw a glyph without any other class.</summary>
    private readonly HashSet<string> _plainClasses;

    public FontSheet(string path, string css)
    {
        Path = path;
        Notice = OpeningNotice().Match(css).Groups[1].Value;
        var rules = CssRule
            .ParseSheet(css)
            .FindAll(rule => rule.Block is not null)
            .ConvertAll(rule => new SheetRule(rule, CodePointOf(rule)));
        _faces = [.. rules.Select(rule => rule.Css).Where(rule => rule.AtName == "font-face")];
        var selectors = rules.SelectMany(GlyphSelectorsOf).ToList();
        _plainClasses = [.. selectors.Select(use => use.Selector).Where(IsPlain).SelectMany(ClassesIn)];
        var uses = selectors
            .Select(use => (Class: IconClassOf(use.Selector)!, use.CodePoint, IsPlain: IsPlain(use.Selector)))
            .Where(use => use.Class is not null)
            .ToList();
        var usual = uses.GroupBy(use => use.Class).Select(same => same.LastOrDefault(use => use.IsPlain, same.Last()));
        Icons = [.. usual.Concat(uses).Select(use => (use.Class, use.CodePoint)).Distinct()];
        _iconClasses = [.. Icons.Select(icon => icon.Class)];
        var starts = Icons.GroupBy(icon => icon.Class[..(icon.Class.IndexOfAny(['-', '_']) + 1)]);
        Prefix = starts.FirstOrDefault(start => 2 * start.Count() > Icons.Count)?.Key ?? "";

        // The icons may be a small part of a framework's sheet, as in Bootstrap 3. The rest of such a sheet stays linked, and is not ours to copy.
        var isOnlyFont = 2 * rules.Count(rule => rule.CodePoint is not null) >= rules.Count;
        bool IsOfFont(CssRule rule) =>
            isOnlyFont || rule.AtName == "keyframes" || rule.Prelude.Contains(Prefix.TrimEnd('-', '_'), StringComparison.Ordinal);
        _rules = rules.FindAll(rule => rule.Css.AtName != "font-face" && (rule.CodePoint is not null || IsOfFont(rule.Css)));
        Helpers = [.. _rules.Where(rule => rule.CodePoint is null).SelectMany(rule => ClassesIn(rule.Css.Prelude)).Except(_iconClasses)];
    }

    public string Path { get; }

    /// <summary>The sheet's opening comment, which credits the font and names its licence. It may be empty.</summary>
    public string Notice { get; }

    /// <summary>
    /// Each class with the character that it draws alone. After those come the characters that a class draws only beside
    /// another class, as in <c>.la.la-calendar</c>.
    /// </summary>
    public List<(string Class, int CodePoint)> Icons { get; }

    /// <summary>What most of the icons' classes start with, such as <c>fa-</c>. It may be empty.</summary>
    public string Prefix { get; }

    /// <summary>The classes that have a rule and are not icons.</summary>
    public HashSet<string> Helpers { get; }

    public bool HasFace => _faces.Count > 0;

    /// <summary>The sheet's <c>@font-face</c> rule for a font file, with another URL as its source.</summary>
    public string WriteFace(string fontFile, string url)
    {
        var stem = System.IO.Path.GetFileNameWithoutExtension(fontFile) + ".";
        var face = _faces.Find(face => CssRule.Format(face.Block!).Contains(stem, StringComparison.OrdinalIgnoreCase)) ?? _faces[0];
        var descriptors = face.Block!.Where(rule => rule.AsDeclaration?.Name is "font-family" or "font-weight" or "font-style");
        return $"@font-face{{{CssRule.Format(descriptors)};src:url({url}) format(\"woff2\");font-display:block}}\n";
    }

    /// <summary>The rules of some icons, and all helper rules.</summary>
    public string WriteRules(HashSet<string> classes)
    {
        CssRule? Keep(CssRule rule, int? codePoint)
        {
            if (rule.AtName is not null)
            {
                return rule;
            }

            var selectors = Declaration
                .Split(rule.Prelude, ',')
                .FindAll(selector =>
                    codePoint is null
                        ? ClassesIn(selector).All(name => !_iconClasses.Contains(name) || classes.Contains(name))
                        : IconClassOf(selector) is { } name && classes.Contains(name)
                );

            // A relative URL would lead nowhere from our folder.
            var declarations = rule.Block!.FindAll(inner =>
                inner.AsDeclaration?.Value.Contains("url(", StringComparison.OrdinalIgnoreCase) == false
            );
            return selectors.Count == 0 || declarations.Count == 0 ? null : new(string.Join(',', selectors), declarations);
        }

        return CssRule.Format(_rules.Select(rule => Keep(rule.Css, rule.CodePoint)).OfType<CssRule>());
    }

    private static IEnumerable<(string Selector, int CodePoint)> GlyphSelectorsOf(SheetRule rule) =>
        rule.CodePoint is { } codePoint ? Declaration.Split(rule.Css.Prelude, ',').Select(selector => (selector, codePoint)) : [];

    private static bool IsPlain(string selector) => IconSelector().IsMatch(selector) && ClassesIn(selector).Count() == 1;

    private static int? CodePointOf(CssRule rule)
    {
        var content = rule.Block!.Select(inner => inner.AsDeclaration)
            .LastOrDefault(declaration => declaration?.Name is "content" or "--fa");
        return
            content is not null
            && CssTokenizer.Read(content.Value) is [{ Kind: TokenKind.String } text, ..]
            && text.Value.EnumerateRunes().ToList() is [var character]
            && !Rune.IsWhiteSpace(character)
            ? character.Value
            : null;
    }

    // ".icon-home.active::before" is a variant of the icon "icon-home". In ".icon.home::before" no class draws alone, and the last one counts.
    private string? IconClassOf(string selector) =>
        ClassesIn(selector).LastOrDefault(_plainClasses.Contains)
        ?? (IconSelector().IsMatch(selector) ? ClassesIn(selector).LastOrDefault() : null);

    private static IEnumerable<string> ClassesIn(string selector)
    {
        var tokens = CssTokenizer.Read(selector);
        return tokens
            .Skip(1)
            .Where((token, before) => token.Kind == TokenKind.Name && tokens[before].IsSign('.'))
            .Select(token => token.Value);
    }

    [GeneratedRegex(@"^\w*(\.([\w-]|\\[0-9a-f]+ )+)+(::?(before|after))?$", RegexOptions.NonBacktracking)]
    private static partial Regex IconSelector();

    [GeneratedRegex(@"\A\s*(?:@charset[^;]*;\s*)?(/\*[\s\S]*?\*/)")]
    private static partial Regex OpeningNotice();

    /// <summary>A rule, with the character that it draws if it is the rule of a glyph.</summary>
    private sealed record SheetRule(CssRule Css, int? CodePoint);
}
