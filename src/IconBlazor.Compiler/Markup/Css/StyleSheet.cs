using ExCSS;

namespace IconBlazor.Compiler.Markup.Css;

/// <summary>A <c>keyframes</c> rule. Each frame's key is a list of percentages.</summary>
internal sealed record Keyframes(string Name, List<(string Key, List<Declaration> Declarations)> Frames);

/// <summary>What applies of an icon's <c>style</c> elements when it is shown on a light screen with no pointer over it.</summary>
internal sealed class StyleSheet
{
    private readonly List<(ISelector Selector, List<Declaration> Declarations)> _rules = [];
    private readonly SelectorMatcher _matcher;

    public StyleSheet(string css, SvgElement root)
    {
        Limits.CheckStyleSheet(css);
        _matcher = new SelectorMatcher(root);
        var parser = new StylesheetParser(
            includeUnknownDeclarations: true, tolerateInvalidValues: true, tolerateInvalidConstraints: true, preserveDuplicateProperties: true);
        try
        {
            Add(parser.Parse(css).Children);
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            // ExCSS throws all kinds of exception on broken input.
            throw new InputException(Problems.MalformedCss(), root.All().First(element => element.Name == "style").Line);
        }

        _rules = [.. _rules.OrderBy(rule => rule.Selector.Specificity)];
    }

    public List<Keyframes> Keyframes { get; } = [];

    /// <summary>Whether a rule would load another file: <c>@import</c> or <c>@font-face</c>.</summary>
    public bool LoadsFiles { get; private set; }

    /// <summary>The declarations for an element, weakest first.</summary>
    public List<Declaration> Match(SvgElement element)
    {
        var declarations = _rules.Where(rule => _matcher.Matches(rule.Selector, element)).SelectMany(rule => rule.Declarations).ToList();

        // Applying a declaration costs many times more than trying a selector.
        _matcher.Step(20 * declarations.Count);
        return declarations;
    }

    private static bool Applies(MediaList media) => media.Length == 0 || media.Media.Any(medium =>
        medium.IsInverse != (medium.Type is null or "" or "all" or "screen"
            && medium.Features.All(feature => feature.Value is "light" or "no-preference")));

    // Where ExCSS splits a shorthand only Value is right. Elsewhere Original is, because Value rounds.
    private static List<Declaration> Read(StyleDeclaration style) => [.. style.Declarations.Select(property => Declaration.Create(
        property.Name,
        property.Name.Split('-') is ["animation" or "font", _, ..] ? property.Value : property.Original,
        property.IsImportant))];

    private void Add(IEnumerable<IStylesheetNode> nodes)
    {
        foreach (var node in nodes)
        {
            switch (node)
            {
                case IStyleRule rule:
                    var declarations = Read(rule.Style);
                    IEnumerable<ISelector> selectors = rule.Selector is ListSelector list ? list : [rule.Selector];
                    _rules.AddRange(selectors.Select(selector => (selector, declarations)));
                    break;
                case IMediaRule rule when Applies(rule.Media):
                case ISupportsRule:
                    Add(node.Children);
                    break;
                case IKeyframesRule rule:
                    Keyframes.Add(new(rule.Name, [.. rule.Rules.OfType<IKeyframeRule>().Select(frame => (frame.KeyText, Read(frame.Style)))]));
                    break;
                case IImportRule or IFontFaceRule:
                    LoadsFiles = true;
                    break;
            }
        }
    }
}
