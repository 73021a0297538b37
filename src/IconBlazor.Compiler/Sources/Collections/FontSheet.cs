using System.Text;
using System.Text.RegularExpressions;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Sources.Collections;

/// <summary>The style sheet of an icon font: a class for each glyph, the font faces, and helper rules such as <c>.fa-spin</c>.</summary>
internal sealed partial class FontSheet
{
    private readonly List<CssRule> _rules;
    private readonly IconSheet _sheet;
    private readonly HashSet<CssRule> _glyphRules = new(ReferenceEqualityComparer.Instance);

    /// <summary>The classes that draw a glyph without any other class.</summary>
    private readonly HashSet<string> _plainClasses;

    public FontSheet(string path, string css)
    {
        Path = path;
        Notice = OpeningNotice().Match(css).Groups[1].Value;
        var rules = ReadWithImports(path, css, []);
        _sheet = new(rules);
        var selectors = (
            from glyph in _sheet.Glyphs
            from selector in glyph.Selectors
            from codePoint in CodePointsOf(glyph).AsEnumerable().Reverse()
            select (glyph.Rule, Selector: selector, CodePoint: codePoint, glyph.IsConditional)
        ).ToList();
        _plainClasses = [.. selectors.Select(use => use.Selector).Where(IsPlain).SelectMany(IconSheet.ClassesIn)];
        var uses = selectors
            .Select(use => (Class: IconClassOf(use.Selector)!, use.CodePoint, IsPlain: IsPlain(use.Selector) && !use.IsConditional))
            .Where(use => use.Class is not null)
            .ToList();
        _glyphRules.UnionWith(selectors.Select(use => use.Rule));
        var usual = uses.GroupBy(use => use.Class).Select(same => same.LastOrDefault(use => use.IsPlain, same.Last()));
        Icons = [.. usual.Concat(uses).Select(use => (use.Class, use.CodePoint)).Distinct()];

        var starts = Icons.GroupBy(icon => icon.Class[..(icon.Class.IndexOfAny(['-', '_']) + 1)]);
        Prefix = starts.FirstOrDefault(start => 2 * start.Count() > Icons.Count)?.Key ?? "";

        // The icons may be a small part of a framework's sheet, as in Bootstrap 3. The rest of such a sheet stays linked, and is not ours to copy.
        var isFramework = 2 * _glyphRules.Count < rules.Count && _sheet.Styles.Any(style => style.Selectors.Contains("body"));
        var families = _sheet.Faces.Select(IconSheet.FamilyOf).ToList();
        bool IsOfFont(CssRule rule) =>
            _glyphRules.Contains(rule)
            || rule.AtName == "keyframes"
            || families.Exists(CssRule.Format([rule]).Contains)
            || rule.Prelude.Contains(Prefix.TrimEnd('-', '_'), StringComparison.Ordinal);
        _rules = isFramework ? rules.FindAll(IsOfFont) : rules;
        var styled = new IconSheet(_rules).Styles.SelectMany(style => style.Selectors).SelectMany(IconSheet.AllClassesIn);
        Helpers =
        [
            .. styled
                .Except(Icons.Select(icon => icon.Class))
                .Except(_sheet.Glyphs.SelectMany(glyph => glyph.Selectors).Where(IsPlain).SelectMany(IconSheet.ClassesIn)),
        ];
        BaseClasses = [.. Icons.Select(icon => icon.Class).Where(name => !name.StartsWith(Prefix, StringComparison.Ordinal))];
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

    /// <summary>The icons' classes that lack the prefix, such as a base class that has a glyph of its own. No scan finds them, so they always ship.</summary>
    public HashSet<string> BaseClasses { get; }

    /// <summary>Every glyph of the font by its character, whether or not a class names it.</summary>
    public Dictionary<int, (Func<string> Svg, Func<GlyphMetrics> Measure)> FontGlyphs { get; } = [];

    public bool HasFace => _sheet.Faces.Count > 0;

    /// <summary>The sheet's <c>@font-face</c> rule for a font file, with another URL as its source.</summary>
    public string WriteFace(string fontFile, string url)
    {
        var stem = System.IO.Path.GetFileNameWithoutExtension(fontFile) + ".";
        var face = _sheet.Faces.Find(face => CssRule.Format(face.Block!).Contains(stem, StringComparison.OrdinalIgnoreCase))
            ?? _sheet.Faces[0];
        var descriptors = face.Block!.Where(rule => rule.AsDeclaration?.Name is not (null or "src" or "font-display"));
        return $"@font-face{{{CssRule.Format(descriptors)};src:url({url}) format(\"woff2\");font-display:block}}\n";
    }

    /// <summary>The whole sheet, less its faces and the glyph rules of other classes than these.</summary>
    public string WriteRules(HashSet<string> classes) => CssRule.Format(RulesFor(classes)) + (_rules is [.., { Block: null }] ? ";" : "");

    /// <summary>The characters that the rules from <see cref="WriteRules"/> can show.</summary>
    public IEnumerable<int> CharactersFor(HashSet<string> classes) => new IconSheet(RulesFor(classes)).Glyphs.SelectMany(CodePointsOf);

    private List<CssRule> RulesFor(HashSet<string> classes)
    {
        bool IsNeeded(string selector) => IconClassOf(selector) is not { } name || classes.Contains(name) || BaseClasses.Contains(name);
        bool SetsFont(CssRule rule) =>
            rule.Block!.Exists(inner => inner.Block is not null || inner.AsDeclaration?.Name is "font" or "font-family");
        CssRule? Keep(CssRule rule)
        {
            if (
                rule.AtName is "font-face" or "charset" or "import"
                || (rule.Block is null && CssTokenizer.Read(rule.Prelude).Exists(IsRelativeUrl))
            )
            {
                return null;
            }

            var selectors =
                _glyphRules.Contains(rule) && !SetsFont(rule) ? Declaration.Split(rule.Prelude, ',').FindAll(IsNeeded) : [rule.Prelude];
            return selectors.Count == 0 ? null : rule with { Prelude = string.Join(',', selectors) };
        }

        return CssRule.Map(_rules, Keep);
    }

    // It would lead nowhere from our folder.
    private static bool IsRelativeUrl(CssToken token) =>
        token.Kind == TokenKind.Url && !token.Value.Contains(':') && token.Value is not (['/' or '#', ..]);

    private static List<CssRule> ReadWithImports(string path, string css, HashSet<string> read)
    {
        IEnumerable<CssRule> Expand(CssRule rule)
        {
            if (
                rule.AtName != "import"
                || CssImport.Parse(rule) is not { Url: var target } import
                || target.Contains(':')
                || target.StartsWith('/')
            )
            {
                return [rule];
            }

            var file = System.IO.Path.GetFullPath(
                Uri.UnescapeDataString(target.Split('?', '#')[0]),
                System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(path))!
            );
            return read.Add(file) ? import.Wrap(ReadWithImports(file, InputFile.ReadText(file), read)) : [];
        }

        return [.. CssRule.ParseSheet(css).SelectMany(Expand)];
    }

    private static bool IsPlain(string selector) => IconSelector().IsMatch(selector) && IconSheet.ClassesIn(selector).Count() == 1;

    // A longer text of ordinary letters is a word, and no glyph.
    private static List<int> CodePointsOf(GlyphRule glyph) =>
        [
            .. from text in glyph.Texts
            let characters = text.EnumerateRunes().Where(rune => !Rune.IsWhiteSpace(rune)).Select(rune => rune.Value).ToList()
            where characters.Count <= 2 || characters.Exists(IconSheet.IsPrivateUse)
            from character in characters
            select character,
        ];

    // ".icon-home.active::before" is a variant of the icon "icon-home". In ".icon.home::before" no class draws alone, and the last one counts.
    private string? IconClassOf(string selector) =>
        IconSheet.ClassesIn(selector).Where(_plainClasses.Contains).OrderBy(name => name.Contains('-')).LastOrDefault()
        ?? (IconSelector().IsMatch(selector) ? IconSheet.ClassesIn(selector).LastOrDefault() : null);

    [GeneratedRegex(@"^\w*(\.([\w-]|\\[0-9a-f]+ )+)+(::?(before|after))?$", RegexOptions.NonBacktracking)]
    private static partial Regex IconSelector();

    [GeneratedRegex(@"\A\s*(?:@charset[^;]*;\s*)?(/\*[\s\S]*?\*/)")]
    private static partial Regex OpeningNotice();
}
