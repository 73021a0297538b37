using System.Text;
using System.Text.RegularExpressions;
using IconBlazor.Compiler.Cleaning.Model;
using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Cleaning.AsWritten;

/// <summary>
/// Turns a file into a group for a page. Its ids and names get our prefix, and each of its selectors must end on an element with our mark,
/// so that nothing in it can reach the page or another icon.
/// </summary>
internal sealed class Confinement
{
    /// <summary>The at-rules that can be confined. Others are dropped.</summary>
    public static readonly HashSet<string> AtRules = Vocabulary.Set("media supports layer keyframes font-face starting-style charset");

    /// <summary>The library's style sheet keeps the page's rules off elements with this attribute.</summary>
    public const string Guard = "data-ib-own";

    private const string Mark = "data-ib";
    private const string RootMark = "data-ib-root";

    // What an img starts with. The library's style sheet resets all that is inherited, and these serve a page without it.
    private static readonly (string Name, string Value)[] Defaults =
    [
        ("fill", CssColor.Black),
        ("stroke", "none"),
        ("font-family", "serif"),
        ("font-size", "16"),
        ("font-style", "normal"),
        ("font-weight", "400"),
        ("letter-spacing", "normal"),
        ("word-spacing", "normal"),
        ("direction", "ltr"),
    ];

    private readonly IdNames _names;
    private readonly string _scope;
    private readonly List<CssRule> _rules;
    private readonly HashSet<string> _animations;
    private readonly List<string> _fonts;

    private Confinement(SvgElement root, IdNames names)
    {
        (_names, _scope, _rules) = (names, names.For($"scope {names.Count}"), Styling.RulesIn(root));
        _animations = [.. _rules.Where(rule => rule.AtName == "keyframes").Select(rule => rule.Condition.Trim('\''))];
        _fonts =
        [
            .. _rules
                .Where(rule => rule.AtName == "font-face")
                .SelectMany(rule => rule.Block ?? [])
                .Select(rule => rule.AsDeclaration)
                .Where(declaration => declaration?.Name == "font-family")
                .Select(declaration => declaration!.Value.Trim('\'')),
        ];
    }

    /// <summary>Takes over <paramref name="root"/>.</summary>
    public static SvgElement Apply(SvgElement root, Box viewport, Box viewBox, IdNames names)
    {
        var alignment = root["preserveAspectRatio"];
        var pass = new Confinement(root, names);
        var blends = root.All().SelectMany(Styling.ValuesOf).Any(value => value.Name == "mix-blend-mode");
        var mayTurn = root.All()
            .Where(element => element == root || element.Name == "style")
            .SelectMany(Styling.ValuesOf)
            .Any(value => value.Name is "transform" or "rotate" or "scale");
        root.All().ForEach(pass.Confine);
        BecomeGroup(root, viewport, isStyled: pass._rules.Count > 0);

        var content = root;
        if (viewport != viewBox)
        {
            content = viewBox.ToRect();
            (content.Name, content.Children, content["viewBox"], content["preserveAspectRatio"]) = (
                "svg",
                [root],
                viewport.ToString(),
                alignment
            );
            content[Guard] = "";
        }

        var wrapper = new SvgElement("g")
        {
            ["class"] = "ib-reset",
            ["style"] = blends ? "isolation:isolate" : null,
            Children = [content],
        };
        wrapper.Attributes.AddRange(Defaults);

        // A root cuts its content off first, and turns after that. The clip comes last, so that the root is still a first child.
        if (mayTurn && viewport == viewBox && root["clip-path"] is null)
        {
            var id = pass.Rename("frame", "");
            root["clip-path"] = Reference.To(id);
            wrapper.Children.Add(new("clipPath") { ["id"] = id, Children = [viewBox.ToRect()] });
            wrapper.Children[^1].Children[0][Guard] = "";
        }

        return wrapper;
    }

    // A transform on the root element turns about its centre, so the group that replaces it must too.
    private static void BecomeGroup(SvgElement root, Box viewport, bool isStyled)
    {
        root.Name = "g";
        root.Attributes.RemoveAll(attribute => attribute.Name is "viewBox" or "width" or "height" or "preserveAspectRatio" or "display");
        root[RootMark] = isStyled ? "" : null;
        root["transform-origin"] ??=
            $"{Numbers.Format(viewport.X + (viewport.Width / 2))} {Numbers.Format(viewport.Y + (viewport.Height / 2))}";
    }

    private string Rename(string kind, string name) => _names.For($"{_scope} {kind} {name}");

    private void Confine(SvgElement element)
    {
        if (element.Name == SvgElement.TextNode)
        {
            return;
        }

        // Browsers ignore a style element whose type is not CSS.
        if (element.Name == "style" && element.Take("type") is not (null or "" or "text/css"))
        {
            element.Children = [];
        }

        element.Attributes.RemoveAll(attribute => !Vocabulary.PageAttributes.Contains(attribute.Name));
        Styling.RewriteValues(element, RenameIn);
        if (element.Name == "style")
        {
            element.Children = [SvgElement.Css(CssRule.Format(Confine(CssRule.ParseSheet(Styling.TextOf(element)), isNested: false)))];
        }

        element[Mark] = _rules.Count > 0 ? _scope : null;
        element[Guard] = "";
    }

    private string RenameIn(string name, string value) =>
        name switch
        {
            "id" => Rename("id", value),
            "class" => string.Join(
                ' ',
                value.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Select(word => Rename("class", word))
            ),
            "href" => value is ['#', .. var id] ? "#" + Rename("id", Uri.UnescapeDataString(id)) : value,
            "begin" or "end" => IdNames.InTimes(value, id => Rename("id", id)),
            "font" or "font-family" => _fonts.Aggregate(value, RenameFont),
            _ when value.Contains("url(") => CssTokenizer.Map(value, RenameReference),
            _ when name.Contains("animation") || name.StartsWith("--", StringComparison.Ordinal) => CssTokenizer.Map(
                value,
                RenameAnimation
            ),
            _ => value,
        };

    private CssToken RenameReference(CssToken token) =>
        token is { Kind: TokenKind.Url, Value: ['#', .. var id] }
            ? token with
            {
                Value = "#" + Rename("id", Uri.UnescapeDataString(id)),
            }
            : token;

    private CssToken RenameAnimation(CssToken token) =>
        token.Kind is TokenKind.Name or TokenKind.String && _animations.Contains(token.Value)
            ? token with
            {
                Value = Rename("keyframes", token.Value),
            }
            : token;

    private string RenameFont(string value, string family) =>
        Regex.Replace(
            value,
            $@"(?<![\w-]){Regex.Escape(family)}(?![\w-])",
            Rename("font", family.ToLowerInvariant()),
            RegexOptions.IgnoreCase
        );

    private List<CssRule> Confine(List<CssRule> rules, bool isNested) =>
        [.. rules.Select(rule => Confine(rule, isNested)).OfType<CssRule>()];

    private CssRule? Confine(CssRule rule, bool isNested) =>
        rule.AtName switch
        {
            null when rule.Block is null => rule,
            null => ConfineSelectors(rule.Prelude, isNested) is { Length: > 0 } selectors
                ? new(selectors, Confine(rule.Block, isNested: true))
                : null,
            "keyframes" => rule with { Prelude = "@keyframes " + Rename("keyframes", rule.Condition.Trim('\'')) },
            "font-face" => IsOwnFont(rule) ? rule : null,
            "layer" => new(
                CssTokenizer.Map(rule.Prelude, token =>
                    token.Kind == TokenKind.Name ? token with { Value = Rename("layer", token.Value) } : token
                ),
                rule.Block is null ? null : Confine(rule.Block, isNested)
            ),
            "media" or "supports" or "starting-style" when rule.Block is not null => rule with { Block = Confine(rule.Block, isNested) },
            _ => null,
        };

    // Font faces are global, so the page could use a face that was not renamed.
    private static bool IsOwnFont(CssRule face) =>
        face.Block?.TrueForAll(inner =>
            inner.AsDeclaration is { } declaration
            && (
                declaration.Name != "font-family"
                || declaration.Value.Trim('\'').StartsWith(CatalogFormat.IdPlaceholder, StringComparison.Ordinal)
            )
        ) == true;

    // Each outer selector gains the weight of an id, to beat the rule that keeps the page's CSS out. A nested one has its parent's.
    private string ConfineSelectors(string list, bool isNested)
    {
        var (selectors, current, mark) = (new List<string>(), new StringBuilder(), $":where([{Mark}={_scope}])");
        var (tokens, brackets) = (CssTokenizer.Read(list), new Stack<bool>());
        for (var i = 0; i <= tokens.Count; i++)
        {
            if (i < tokens.Count && !(brackets.Count == 0 && tokens[i].IsSign(',')))
            {
                // The elements before a combinator must be the file's too, or "div path" would see the page around the icon.
                var (token, previous) = (tokens[i], i > 0 ? tokens[i - 1] : default);
                current.Append(
                    i > 0 && IsCombinator(token) && EndsCompound(previous) && brackets.All(holdsSelectors => holdsSelectors) ? mark : ""
                );
                current.Append(RenameInSelector(token, previous));
                if (token.Nesting > 0)
                {
                    brackets.Push(token is { Kind: TokenKind.Function, Value: "is" or "where" or "not" or "has" });
                }
                else if (token.Nesting < 0)
                {
                    brackets.TryPop(out _);
                }

                continue;
            }

            // SVG draws no pseudo-elements, and the selector that confines a rule cannot be appended to one.
            if (current.ToString().Trim() is var selector && !selector.Contains("::"))
            {
                selectors.Add($"{selector}{(isNested ? "" : ":not(#_)")}{mark}");
            }

            current.Clear();
        }

        return string.Join(',', selectors);
    }

    private static bool IsCombinator(CssToken token) =>
        token.Kind == TokenKind.Space || token.IsSign('>') || token.IsSign('+') || token.IsSign('~');

    private static bool EndsCompound(CssToken token) => !IsCombinator(token) && !token.IsSign(',') && token.Nesting <= 0;

    // The root is a group now, and must still match as an svg does, with the same specificity.
    private string RenameInSelector(CssToken token, CssToken previous) =>
        token switch
        {
            { Kind: TokenKind.Hash } => "#" + Rename("id", token.Value),
            { Kind: TokenKind.Name } when previous.IsSign('.') => Rename("class", token.Value),
            { Kind: TokenKind.Name } when previous.IsSign(':') => token.Value == "root" ? $"is([{RootMark}])" : token.ToString(),
            { Kind: TokenKind.Name, Value: "svg" } => $":is(svg:where([{Mark}]),g:where([{RootMark}]))",
            { Kind: TokenKind.Name, Value: "g" } => $"g:where([{Mark}]:not([{RootMark}]))",
            _ => token.ToString(),
        };
}
