namespace IconBlazor.Compiler.Markup.Css;

/// <summary>The three places where a file can set a property: an attribute, a <c>style</c> attribute and a <c>style</c> element.</summary>
internal static class Styling
{
    public static string TextOf(SvgElement style) => string.Concat(style.Children.Select(text => text.Text));

    /// <summary>Rewrites the rules of a <c>style</c> element, and the declarations of a <c>style</c> attribute.</summary>
    public static void RewriteRules(SvgElement element, Func<CssRule, CssRule?> replace)
    {
        if (element.Name == "style")
        {
            var css = CssRule.Format(CssRule.Map(CssRule.ParseSheet(TextOf(element)), replace));
            element.Children = [SvgElement.Css(css)];
        }

        if (element["style"] is { } style)
        {
            element["style"] = CssRule.Format(CssRule.Map(CssRule.ParseDeclarations(style), replace)) is { Length: > 0 } text ? text : null;
        }
    }

    /// <summary>Rewrites each value that an element sets, in any of the three places. <paramref name="replace"/> gets its name too.</summary>
    public static void RewriteValues(SvgElement element, Func<string, string, string> replace)
    {
        foreach (var (name, value) in element.Attributes.Where(attribute => attribute.Name != "style").ToList())
        {
            element[name] = replace(name, value);
        }

        RewriteRules(element, rule =>
            rule.AsDeclaration is { } old ? new((old with { Value = replace(old.Name, old.Value) }).ToString()) : rule
        );
    }

    public static List<Declaration> ValuesOf(SvgElement element)
    {
        var values = new List<Declaration>();
        var copy = element.Name == "style" ? element.Clone() : element.CloneWithoutChildren();
        RewriteValues(copy, (name, value) =>
        {
            values.Add(new(name, value));
            return value;
        });
        return values;
    }

    /// <summary>The rules of all <c>style</c> elements, at any depth.</summary>
    public static List<CssRule> RulesIn(SvgElement root)
    {
        static IEnumerable<CssRule> Flatten(List<CssRule>? rules) => rules?.SelectMany(rule => Flatten(rule.Block).Prepend(rule)) ?? [];
        return [.. root.All().Where(element => element.Name == "style").SelectMany(style => Flatten(CssRule.ParseSheet(TextOf(style))))];
    }
}
