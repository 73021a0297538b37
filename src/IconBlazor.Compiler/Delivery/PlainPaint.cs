using IconBlazor.Compiler.Cleaning.AsWritten;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Delivery;

/// <summary>
/// PDF engines draw <c>fill="var(…)"</c> black. So each such value becomes a plain one, which the component can replace with a
/// parameter's. The variables move into an <c>@supports</c> rule, which browsers apply and those engines skip.
/// </summary>
internal static class PlainPaint
{
    private const string Mark = "data-ib-paint";

    public static void Apply(SvgElement tree)
    {
        tree.Children = InlineMarkup.ContentOf(tree);
        tree.Attributes.RemoveAll(attribute => attribute.Name != "viewBox");
        var elements = tree.All();
        var rules = elements.SelectMany(MoveToRules).Distinct().ToList();
        foreach (var style in elements.Where(element => element.Name == "style" && IsComputed(Styling.TextOf(element))))
        {
            var original = Styling.TextOf(style);
            Styling.RewriteValues(style, (name, value) => IsPaint(name, value) ? ToSlot(value) : value);
            style.Children.Add(SvgElement.Css(ForBrowsers(original)));
        }

        if (rules.Count > 0)
        {
            tree.Children.Add(new("style") { Children = [SvgElement.Css(ForBrowsers(string.Concat(rules)))] });
        }
    }

    private static string ForBrowsers(string css) => $"@supports (fill:var(--a)){{{css}}}";

    private static bool IsComputed(string value) => value.Contains("var(") || value.Contains("light-dark(");

    private static bool IsPaint(string name, string value) => Vocabulary.Properties.Contains(name) && IsComputed(value);

    // A rule is as weak as the attribute that it stands for, and as strong as the style attribute.
    private static IEnumerable<string> MoveToRules(SvgElement element)
    {
        var attributes = element.Attributes.Select(attribute => new Declaration(attribute.Name, attribute.Value));
        var styles = Declaration.ParseList(element["style"]).Select(style => style with { IsImportant = true });
        var paints = attributes.Concat(styles).Where(paint => element.Name != "style" && IsPaint(paint.Name, paint.Value)).ToList();
        if (paints.Count == 0)
        {
            return [];
        }

        var declarations = string.Join(';', paints);
        var key = "p" + Hash.Short(declarations, 6);
        element[Mark] = string.Join(' ', paints.Select(NameInSharedSheet).OfType<string>().Prepend(key));
        Styling.RewriteValues(element, (name, value) => IsPaint(name, value) ? ToSlot(value) : value);

        // Inside an icon that is left as written, it must also beat the rule that keeps the page's CSS out.
        var selector = element[Confinement.Guard] is null ? $":where([{Mark}~={key}])" : $"[{Mark}~={key}][{Mark}][{Mark}][{Mark}]";
        return [$"{selector}{{{declarations}}}"];
    }

    private static string? NameInSharedSheet(Declaration paint) =>
        Unwrap(paint.Value).Variables switch
        {
            ["--icon-stroke-width", ..] => paint.Name,
            [var color, ..] when color.StartsWith("--icon-color-", StringComparison.Ordinal) => paint.Name
                + color["--icon-color-".Length..],
            _ => null,
        };

    private static string ToSlot(string value)
    {
        var (variables, plain) = Unwrap(value);
        return $"{CatalogFormat.Slot}{string.Join('|', variables.Append(plain))}{CatalogFormat.Slot}";
    }

    // var(--a,var(--b,red)) has the variables --a and --b, and is red. A variable with no fallback inherits.
    private static (List<string> Variables, string Plain) Unwrap(string value)
    {
        var variables = new List<string>();
        while (value.EndsWith(')') && value.IndexOf('(') is > 0 and var open && value[..open] is ("var" or "light-dark") and var function)
        {
            var arguments = Declaration.Split(value[(open + 1)..^1], ',');
            variables.AddRange(function == "var" ? [arguments[0]] : []);
            value = function == "light-dark" ? arguments[0] : arguments.ElementAtOrDefault(1) ?? "inherit";
        }

        return (variables, value);
    }
}
