namespace IconBlazor.Compiler.Markup.Css;

/// <summary>An <c>@import</c> rule.</summary>
/// <param name="Url">The sheet that it imports.</param>
/// <param name="Conditions">Its layer, feature test and media queries, each as the start of an at-rule that does the same.</param>
internal sealed record CssImport(string Url, List<string> Conditions)
{
    public static CssImport? Parse(CssRule rule)
    {
        var tokens = CssTokenizer.Read(rule.Condition);
        if (tokens is not [{ Kind: TokenKind.Url or TokenKind.String } url, ..])
        {
            return null;
        }

        var (rest, conditions) = (tokens.Skip(1).SkipWhile(IsSpace).ToList(), new List<string>());
        while (rest.FirstOrDefault().Value?.ToLowerInvariant() is ("layer" or "supports") and var name)
        {
            var depth = 0;
            var length = rest.TakeWhile(token => (depth += token.Nesting) > 0).Count();
            var argument = CssToken.Join(rest.Take(length).Skip(1));
            conditions.Add(name == "layer" ? $"@layer {argument}" : $"@supports ({argument})");
            rest = [.. rest.Skip(length + 1).SkipWhile(IsSpace)];
        }

        return new(url.Value, rest.Count > 0 ? [.. conditions, $"@media {CssToken.Join(rest)}"] : conditions);
    }

    /// <summary>The rules of the imported sheet, as they would stand in place of this rule.</summary>
    public List<CssRule> Wrap(List<CssRule> rules) => Conditions.Aggregate(rules, (inner, condition) => [new(condition, inner)]);

    private static bool IsSpace(CssToken token) => token.Kind == TokenKind.Space;
}
