using System.Text.RegularExpressions;
using IconBlazor.Compiler.Cleaning.Model;
using IconBlazor.Compiler.Cleaning.Support;
using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Cleaning.AsWritten;

/// <summary>What a file that is left as written wants of a page, and what would change if it stood inside one.</summary>
internal sealed partial class PageFit
{
    // An image's root is a CSS box. In a page it becomes a group, which these do not reach in the same way.
    private static readonly string[] BoxProperties =
    [
        "background",
        "border",
        "margin",
        "padding",
        "filter",
        "mask",
        "clip",
        "zoom",
        "outline",
        "box-shadow",
    ];

    public PageFit(SvgElement root)
    {
        var (elements, rules) = (root.All(), Styling.RulesIn(root));
        var values = elements.SelectMany(Styling.ValuesOf).Where(value => value.Name is not ("href" or "src" or "d")).ToList();
        var queries = rules
            .Where(rule => rule.AtName == "media")
            .Select(rule => rule.Prelude)
            .Concat(elements.Where(element => element.Name == "style").Select(style => style["media"] ?? ""))
            .ToList();

        HasSchemeRules = queries.Exists(query => query.Contains("prefers-color-scheme"));
        FollowsScheme = HasSchemeRules || values.Exists(value => value.Value.Contains("light-dark("));
        IsAnimated =
            elements.Exists(element => Vocabulary.Animations.Contains(element.Name)) || rules.Exists(rule => rule.AtName == "keyframes");
        Wish = FindWish(root, values, queries);

        var barred = elements.Find(element => element.IsHtml || !Vocabulary.PageElements.Contains(element.Name));
        IsBarred = barred is not null;
        Obstacle = barred is not null ? $"a {barred.Name}" : FindObstacle(root, rules, values, queries);

        // WebKit leaves an image's root still, where a group would turn.
        IsExact = Obstacle is null && !root.Children.Exists(child => child.Name == "animateTransform" && child["href"] is null);
    }

    /// <summary>What it takes from the page, other than the colour scheme.</summary>
    public string? Wish { get; }

    /// <summary>What would not look in a page as it does in an image.</summary>
    public string? Obstacle { get; }

    /// <summary>Whether every browser draws it in a page as it does in an image.</summary>
    public bool IsExact { get; }

    /// <summary>Whether it is not safe in a page.</summary>
    public bool IsBarred { get; }

    public bool FollowsScheme { get; }

    public bool HasSchemeRules { get; }

    public bool IsAnimated { get; }

    private static string? FindWish(SvgElement root, List<Declaration> values, List<string> queries)
    {
        var ownColor = Styling.ValuesOf(root).Exists(value => value.Name == "color" && Paints.Normalize(value.Value) is ['#', ..]);
        if (!ownColor && values.Exists(value => value.Value.Contains(CssColor.Current, StringComparison.OrdinalIgnoreCase)))
        {
            return "the text colour";
        }

        // draw.io leaves a variable in each dark colour, and does not expect a page to set it.
        var variables = values.SelectMany(value => Variable().Matches(value.Value)).Select(use => use.Groups[1].Value);
        return variables
                .Except(values.Select(value => value.Name))
                .FirstOrDefault(name => !name.StartsWith("--ge-", StringComparison.Ordinal))
                is { } variable
                ? $"the page's {Excerpt.Of(variable)}"
            : queries.Exists(query => query.Contains("prefers-reduced-motion")) ? "the preference for reduced motion"
            : null;
    }

    private static string? FindObstacle(SvgElement root, List<CssRule> rules, List<Declaration> values, List<string> queries)
    {
        var selectors = rules.FindAll(rule => rule.AtName is null && rule.Block is not null);
        var onRoot = Styling.ValuesOf(root).Concat(selectors.Where(rule => MayMatchRoot(rule, root)).SelectMany(DeclarationsOf)).ToList();
        var boxProperty = onRoot.Find(value =>
            !NoEffect.OfDeclaration(value, isOnRoot: true)
            && value.Name != "clip-rule"
            && Array.Exists(BoxProperties, family => value.Name.StartsWith(family, StringComparison.Ordinal))
        );
        var isMoved =
            Transform.Of(root) is not { E: 0, F: 0 }
            || onRoot.Exists(value => $"{value}".Contains("translate") || (value.Name == "transform-origin" && value.Value.Contains("px")));
        var animated = root.Children.Where(child => child["href"] is null).Select(child => child["attributeName"]);

        return boxProperty is not null ? $"{boxProperty.Name} on its root"
            : isMoved || animated.Any(name => name is "viewBox" or "width" or "height") ? "a root that moves"
            : queries.Exists(query => ViewportQuery().IsMatch(query)) ? "a media query on its size"
            : values.Exists(value => value.Name != "id" && ViewportUnit().IsMatch(value.Value))
                ? "a unit that follows the window or the root"
            : rules.Find(rule => rule.AtName is { } name && !Confinement.AtRules.Contains(name)) is { } other
                ? $"the rule @{Excerpt.Of(other.AtName!)}"
            : selectors.Exists(rule => rule.Prelude.Contains('[')) ? "an attribute selector"
            : values.Exists(value => value is { Name: "attributeName", Value: "class" or "id" }) ? "an animated class"
            : null;
    }

    private static IEnumerable<Declaration> DeclarationsOf(CssRule rule) =>
        rule.Block!.Select(inner => inner.AsDeclaration).OfType<Declaration>();

    private static bool MayMatchRoot(CssRule rule, SvgElement root)
    {
        string[] marks = ["svg", ":root", "*", "#" + root["id"], .. (root["class"] ?? "").Split(' ').Select(name => "." + name)];
        var subjects = Declaration.Split(rule.Prelude, ',').Where(selector => !selector.AsSpan().ContainsAny(' ', '>'));
        return subjects.Any(selector => selector.StartsWith(':') || marks.Any(mark => mark is not ("#" or ".") && selector.Contains(mark)));
    }

    [GeneratedRegex(@"var\(\s*(--[\w-]+)")]
    private static partial Regex Variable();

    [GeneratedRegex("width|height|aspect-ratio|orientation|resolution")]
    private static partial Regex ViewportQuery();

    [GeneratedRegex(@"\d(?:[sld]?v(?:w|h|i|b|min|max)|r(?:em|lh|ex|ch|cap|ic)|cq\w+)\b")]
    private static partial Regex ViewportUnit();
}
