namespace IconBlazor.Compiler.Markup.Css;

/// <summary>A rule that makes an element show some text, which for an icon font is a glyph.</summary>
/// <param name="Rule">The rule.</param>
/// <param name="Selectors">Its selectors, each with those of the rules that it is nested in.</param>
/// <param name="Texts">What it shows, also through variables.</param>
/// <param name="IsConditional">Whether it is inside another rule, such as <c>@media</c>.</param>
internal sealed record GlyphRule(CssRule Rule, List<string> Selectors, List<string> Texts, bool IsConditional);

/// <summary>What a style sheet says of fonts and their glyphs, at any depth of its rules.</summary>
internal sealed class IconSheet
{
    private const int MaxSelectors = 10_000;

    private readonly List<(CssRule Rule, List<string> Selectors, bool IsConditional)> _styles = [];

    // Font Awesome's own sheet shows this variable, and other sheets set it.
    private readonly HashSet<string> _shown = ["--fa"];

    public IconSheet(List<CssRule> rules)
    {
        Walk(rules, [], isConditional: false);
        var declarations = _styles.ConvertAll(style => DeclarationsOf(style.Rule));
        var all = declarations.SelectMany(ofRule => ofRule).ToList();
        _shown.UnionWith(
            all.Where(declaration => declaration.Name == "content").SelectMany(declaration => VariablesIn(declaration.Tokens))
        );
        Variables = _styles
            .Zip(declarations)
            .Where(style => !style.First.Selectors.Exists(selector => ClassesIn(selector).Any()))
            .SelectMany(style => style.Second)
            .Where(declaration => declaration.Name != "content")
            .ToLookup(declaration => declaration.Name, declaration => declaration.Tokens);
        foreach (var ((rule, selectors, isConditional), own) in _styles.Zip(declarations))
        {
            var hasClass = selectors.Exists(selector => ClassesIn(selector).Any());
            var texts = own.Where(declaration =>
                    declaration.Name == "content" || (hasClass && IsShown(declaration.Name, declaration.Tokens))
                )
                .SelectMany(declaration => TextsOf(declaration.Tokens))
                .Distinct()
                .ToList();
            Glyphs.AddRange(texts.Count > 0 ? [new(rule, selectors, texts, isConditional)] : []);
        }
    }

    public List<CssRule> Faces { get; } = [];

    public List<GlyphRule> Glyphs { get; } = [];

    /// <summary>The variables that are set for the whole page, as in <c>:root</c>.</summary>
    public ILookup<string, List<CssToken>> Variables { get; }

    public IEnumerable<(CssRule Rule, List<string> Selectors)> Styles => _styles.Select(style => (style.Rule, style.Selectors));

    public static bool IsPrivateUse(int codePoint) => codePoint is (>= 0xe000 and <= 0xf8ff) or >= 0xf0000;

    public static CssRule? Descriptor(CssRule face, string name) => face.Block!.LastOrDefault(inner => inner.AsDeclaration?.Name == name);

    public static string FamilyOf(CssRule face) => Descriptor(face, "font-family")?.AsDeclaration?.Value.Trim('\'') ?? "";

    /// <summary>The classes that the page must have for the selector to match. Those inside <c>:not()</c> or <c>:is()</c> are not among them.</summary>
    public static IEnumerable<string> ClassesIn(string selector)
    {
        var (tokens, depth) = (CssTokenizer.Read(selector), 0);
        for (var i = 0; i < tokens.Count; depth += tokens[i++].Nesting)
        {
            if (depth == 0 && i > 0 && tokens[i].Kind == TokenKind.Name && tokens[i - 1].IsSign('.'))
            {
                yield return tokens[i].Value;
            }
        }
    }

    /// <summary>Every class that a selector mentions, at any depth.</summary>
    public static IEnumerable<string> AllClassesIn(string selector)
    {
        var tokens = CssTokenizer.Read(selector);
        return tokens.Where((token, i) => i > 0 && token.Kind == TokenKind.Name && tokens[i - 1].IsSign('.')).Select(token => token.Value);
    }

    /// <summary>The strings of a value, and of the page's variables in it. What follows a slash is only read aloud.</summary>
    public IEnumerable<string> TextsOf(List<CssToken> value)
    {
        var (pending, seen) = (new Queue<List<CssToken>>([value]), new HashSet<string>());
        while (pending.TryDequeue(out var next))
        {
            var shown = next.TakeWhile(token => !token.IsSign('/')).ToList();
            VariablesIn(shown).Where(seen.Add).SelectMany(name => Variables[name]).ToList().ForEach(pending.Enqueue);
            foreach (var token in shown.Where(token => token.Kind == TokenKind.String && !string.IsNullOrWhiteSpace(token.Value)))
            {
                yield return token.Value;
            }
        }
    }

    private static IEnumerable<string> VariablesIn(List<CssToken> value) =>
        value
            .Where(token => token.Kind == TokenKind.Name && token.Value.StartsWith("--", StringComparison.Ordinal))
            .Select(token => token.Value);

    private static List<(string Name, List<CssToken> Tokens)> DeclarationsOf(CssRule rule) =>
        [
            .. from inner in rule.Block!
            where
                inner.Block is null
                && (
                    inner.Prelude.StartsWith("--", StringComparison.Ordinal)
                    || inner.Prelude.StartsWith("content", StringComparison.OrdinalIgnoreCase)
                )
            let declaration = inner.AsDeclaration
            where declaration?.Name is "content" or ['-', ..]
            select (declaration.Name, CssTokenizer.Read(declaration.Value)),
        ];

    private bool IsShown(string variable, List<CssToken> value) =>
        _shown.Contains(variable)
        || value.Exists(token => token.Kind == TokenKind.String && token.Value.EnumerateRunes().Any(rune => IsPrivateUse(rune.Value)));

    private void Walk(List<CssRule> rules, List<string> parents, bool isConditional)
    {
        foreach (var rule in rules.Where(rule => rule.Block is not null))
        {
            var atName = rule.AtName;
            if (atName == "font-face")
            {
                Faces.Add(rule);
                continue;
            }

            var own = atName is null ? Declaration.Split(rule.Prelude, ',') : ["&"];
            var selectors =
                parents.Count == 0
                    ? own
                    :
                    [
                        .. parents
                            .SelectMany(parent =>
                                own.Select(inner => inner.Contains('&') ? inner.Replace("&", parent) : $"{parent} {inner}")
                            )
                            .Take(MaxSelectors),
                    ];
            var isStyle = atName is null || parents.Count > 0;
            _styles.AddRange(isStyle ? [(rule, selectors, isConditional || atName is not null)] : []);
            Walk(rule.Block!, isStyle ? selectors : [], isConditional || atName is not (null or "layer"));
        }
    }
}
