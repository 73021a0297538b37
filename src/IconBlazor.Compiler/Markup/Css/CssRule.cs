namespace IconBlazor.Compiler.Markup.Css;

/// <summary>
/// CSS at the level of its syntax: a rule with a block, or a declaration or an at-rule with none. It needs to know no selector and no
/// property, and so loses none, as the CSS libraries do with what they have not met.
/// </summary>
internal sealed record CssRule(string Prelude, List<CssRule>? Block = null)
{
    /// <summary>Where it stands in the parsed text: with its block, and without its semicolon.</summary>
    public Range Span { get; init; }

    /// <summary>The name of an at-rule, in lower case and with no vendor's prefix.</summary>
    public string? AtName =>
        Prelude.StartsWith('@') ? CssTokenizer.Read(Prelude)[0].Value.ToLowerInvariant().Replace("-webkit-", "") : null;

    /// <summary>What follows the name of an at-rule.</summary>
    public string Condition => CssToken.Join(CssTokenizer.Read(Prelude).Skip(1));

    public Declaration? AsDeclaration => Block is null && AtName is null ? Declaration.Parse(Prelude) : null;

    public static List<CssRule> ParseSheet(string css) => new Parser(css).ReadBlock(holdsRules: true, depth: 0);

    public static List<CssRule> ParseDeclarations(string style) =>
        new Parser(style).ReadBlock(holdsRules: false, depth: 0).FindAll(rule => rule.AsDeclaration is not null);

    public static string Format(IEnumerable<CssRule> rules) =>
        string.Concat(rules.Select(rule => rule.Block is null ? rule.Prelude + ";" : $"{rule.Prelude}{{{Format(rule.Block)}}}"))
            .TrimEnd(';');

    /// <summary>The rules with each one replaced, outermost first. Null removes one.</summary>
    public static List<CssRule> Map(List<CssRule> rules, Func<CssRule, CssRule?> replace) =>
        [
            .. rules
                .Select(replace)
                .OfType<CssRule>()
                .Select(rule => rule.Block is null ? rule : rule with { Block = Map(rule.Block, replace) }),
        ];

    private sealed class Parser
    {
        private readonly List<CssToken> _tokens;
        private readonly List<int> _starts = [];
        private int _at;

        public Parser(string css)
        {
            _tokens = CssTokenizer.Read(css, _starts);
            _starts.Add(css.Length);
        }

        public List<CssRule> ReadBlock(bool holdsRules, int depth)
        {
            Limits.Check(depth, Limits.CssNesting, "levels of CSS nesting");
            var rules = new List<CssRule>();
            while (_at < _tokens.Count)
            {
                var start = _starts[_tokens[_at].Kind == TokenKind.Space ? _at + 1 : _at];
                var prelude = ReadPrelude(holdsRules, depth, out var end);
                var isAtRule = prelude?.StartsWith('@') == true;
                var block = end == '{' ? ReadBlock(holdsRules && isAtRule && HoldsRules(new(prelude!)), depth + 1) : null;
                if (prelude is { Length: > 0 } && (block is not null || isAtRule || !holdsRules))
                {
                    rules.Add(new(prelude, block) { Span = start.._starts[end is ';' or '}' ? _at - 1 : _at] });
                }

                if (end == '}')
                {
                    break;
                }
            }

            return rules;
        }

        private static bool HoldsRules(CssRule rule) =>
            rule.AtName is "media" or "supports" or "layer" or "container" or "keyframes" or "starting-style" or "scope";

        // Returns null for a rule or a declaration that browsers drop.
        private string? ReadPrelude(bool holdsRules, int depth, out char end)
        {
            var (tokens, closers, isBad) = (new List<CssToken>(), new Stack<char>(), false);
            for (end = '\0'; _at < _tokens.Count; )
            {
                var token = _tokens[_at++];
                var endsHere =
                    token.IsSign('{')
                    || (token.IsSign('}') && depth > 0)
                    || (token.IsSign(';') && (!holdsRules || tokens is [{ Kind: TokenKind.AtKeyword }, ..]));
                if (closers.Count == 0 && endsHere)
                {
                    end = token.Value[0];
                    break;
                }

                if (token.Nesting > 0)
                {
                    closers.Push(
                        token.IsSign('[') ? ']'
                        : token.IsSign('{') ? '}'
                        : ')'
                    );
                    Limits.Check(closers.Count, Limits.CssNesting, "levels of CSS nesting");
                }

                var closes = closers.TryPeek(out var closer) && token.IsSign(closer) && closers.TryPop(out _);
                isBad |= token.Kind == TokenKind.Bad || (token.Nesting < 0 && !closes) || (token.IsSign(';') && closers.Count == 0);
                if (tokens.Count > 0 || token.Kind != TokenKind.Space)
                {
                    tokens.Add(token);
                }
            }

            return isBad ? null : CssToken.Join(tokens) + string.Concat(closers);
        }
    }
}
