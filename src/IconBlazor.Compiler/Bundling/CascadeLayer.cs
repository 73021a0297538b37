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
        var rules = CssRule.ParseSheet(css).ToLookup(rule => rule.AtName is null or "media" or "supports" or "container" or "layer");
        var layered =
            $"@layer theme,base,components,utilities;\n{CssRule.Format(rules[false].Where(rule => rule.Block is not null))}\n@layer components{{{CssRule.Format(rules[true])}}}\n";
        return rules.Count == 0 ? "" : ToAscii(layered + Revert(rules[true]));
    }

    // A rule that is in a layer of its own never had a rank among the rules that have none.
    private static string Revert(IEnumerable<CssRule> rules)
    {
        var alike = rules
            .Where(rule => rule.Block is not null && rule.AtName != "layer")
            .GroupBy(
                rule =>
                {
                    var names = rule.Block!.Select(inner => inner.AsDeclaration?.Name)
                        .Where(name => name is not (null or "all"))
                        .Distinct();
                    return (
                        Content: string.Join(
                            ';',
                            names.Select(name => name + ":revert-layer").Append(Revert(rule.Block!)).Where(part => part.Length > 0)
                        ),
                        At: rule.AtName is null ? "" : rule.Prelude
                    );
                },
                rule => rule.Prelude
            );
        return string.Concat(
            alike.Where(same => same.Key.Content.Length > 0).Select(same => $"{string.Join(',', same.Distinct())}{{{same.Key.Content}}}\n")
        );
    }

    // Parsing has decoded the glyphs' escapes. A page that is not UTF-8 would read those characters as other ones.
    private static string ToAscii(string css) =>
        string.Concat(css.EnumerateRunes().Select(rune => rune.IsAscii ? $"{rune}" : $"\\{rune.Value:x} "));
}
