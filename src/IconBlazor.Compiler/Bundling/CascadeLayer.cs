using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Bundling;

/// <summary>
/// A rule outside any layer beats every rule inside one, such as Tailwind's <c>hidden</c>. So our rules go in the layer below the
/// utilities, and a rule with <c>revert-layer</c> keeps their rank among the page's rules that have no layer.
/// </summary>
internal static class CascadeLayer
{
    public static string Wrap(string css)
    {
        var rules = CssRule.ParseSheet(css).ToLookup(rule => rule.AtName is null);
        var reverting = rules[true]
            .GroupBy(
                rule => string.Join(';', rule.Block!.Select(inner => $"{inner.AsDeclaration!.Name}:revert-layer")),
                rule => rule.Prelude
            )
            .Where(alike => !alike.Key.StartsWith("all:", StringComparison.Ordinal))
            .Select(alike => $"{string.Join(',', alike)}{{{alike.Key}}}\n");
        var layered =
            $"@layer theme,base,components,utilities;\n{CssRule.Format(rules[false])}\n@layer components{{{CssRule.Format(rules[true])}}}\n";
        return rules.Count == 0 ? "" : ToAscii(layered + string.Concat(reverting));
    }

    // Parsing has decoded the glyphs' escapes. A page that is not UTF-8 would read those characters as other ones.
    private static string ToAscii(string css) =>
        string.Concat(css.EnumerateRunes().Select(rune => rune.IsAscii ? $"{rune}" : $"\\{rune.Value:x} "));
}
