namespace IconBlazor.Compiler.Markup.Css;

/// <summary>A <c>keyframes</c> rule. Each frame's key is a list of percentages.</summary>
internal sealed record Keyframes(string Name, List<(string Key, List<Declaration> Declarations)> Frames);

/// <summary>An icon's <c>style</c> elements, if they hold only rules whose effect is known here.</summary>
internal sealed class StyleSheet
{
    private readonly SelectorMatcher _matcher;

    // By the class that a selector needs, so that the work does not grow with the product of rules and elements.
    private readonly Dictionary<string, List<Rule>> _rules = [];
    private int _count;

    public StyleSheet(List<SvgElement> styles, SvgElement root)
    {
        _matcher = new SelectorMatcher(root);
        foreach (var style in styles)
        {
            NotUnderstoodException.ThrowIf(
                style["type"] is not (null or "" or "text/css") || style["title"] is not null,
                "a style sheet that may not apply"
            );
            Add(CssRule.ParseSheet(Styling.TextOf(style)), MediaQuery.Evaluate(style["media"] ?? ""));
        }
    }

    public List<Keyframes> Keyframes { get; } = [];

    public bool HasDarkMode { get; private set; }

    /// <summary>Whether a selector asks where an element stands, which differs for the copy that a <c>use</c> draws.</summary>
    public bool LooksAround { get; private set; }

    /// <summary>The declarations for an element, weakest first.</summary>
    public List<Declaration> Match(SvgElement element, Schemes scheme)
    {
        var keys = (element["class"] ?? "").Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Append("").Distinct();
        var declarations = keys.SelectMany(key => _rules.GetValueOrDefault(key) ?? [])
            .Where(rule => rule.Schemes.HasFlag(scheme) && rule.Selector.Matches(element, _matcher))
            .OrderBy(rule => (rule.Selector.Specificity, rule.Order))
            .SelectMany(rule => rule.Declarations)
            .ToList();

        // Applying a declaration costs many times more than trying a selector.
        _matcher.Step(20 * declarations.Count);
        return declarations;
    }

    private static List<Declaration> Read(CssRule rule)
    {
        NotUnderstoodException.ThrowIf(rule.Block!.Exists(inner => inner.Block is not null || inner.AtName is not null), "nested CSS");
        return [.. rule.Block.Select(inner => inner.AsDeclaration).OfType<Declaration>()];
    }

    private void Add(List<CssRule> rules, Schemes schemes)
    {
        HasDarkMode |= schemes is Schemes.Light or Schemes.Dark;
        foreach (var rule in schemes == Schemes.None ? [] : rules)
        {
            switch (rule.AtName)
            {
                case null:
                    AddStyleRule(rule, schemes);
                    break;
                case "media" when rule.Block is not null:
                    Add(rule.Block, schemes & MediaQuery.Evaluate(rule.Condition));
                    break;
                case "keyframes" when rule.Block is not null && schemes == Schemes.Both && rule.Condition.All(CssTokenizer.IsNameCharacter):
                    Keyframes.Add(
                        new(
                            rule.Condition,
                            [.. rule.Block.Where(frame => frame.Block is not null).Select(frame => (frame.Prelude, Read(frame)))]
                        )
                    );
                    break;

                // A font matters only to text, which is left to the browser.
                case "charset"
                or "font-face":
                    break;
                default:
                    throw new NotUnderstoodException($"the CSS rule @{Excerpt.Of(rule.AtName)}");
            }
        }
    }

    private void AddStyleRule(CssRule rule, Schemes schemes)
    {
        var declarations = Read(rule);
        foreach (var selector in Declaration.Split(rule.Prelude, ',').Select(Selector.Parse))
        {
            LooksAround |= selector.LooksAround;
            _rules.TryAdd(selector.Class, []);
            _rules[selector.Class].Add(new(selector, declarations, schemes, _count++));
        }
    }

    private sealed record Rule(Selector Selector, List<Declaration> Declarations, Schemes Schemes, int Order);
}
