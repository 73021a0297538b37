using IconBlazor.Compiler.Cleaning.Model;
using IconBlazor.Compiler.Cleaning.Support;
using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Cleaning.Passes;

/// <summary>Runs the cascade and writes its result on each element, so that no selector is left to reach another icon.</summary>
internal sealed class InlineStyles
{
    private readonly SvgElement _root;
    private readonly bool _hasUses;
    private readonly Lazy<bool> _hasLightDark;
    private readonly Dictionary<SvgElement, (List<Declaration> Light, List<Declaration> Dark)> _cascades = [];
    private readonly List<SvgElement> _lineage = [];

    private InlineStyles(SvgElement root, bool hasUses)
    {
        (_root, _hasUses) = (root, hasUses);
        _hasLightDark = new(() => root.All().SelectMany(Styling.ValuesOf).Any(value => value.Value.Contains("light-dark(")));
    }

    public static void Run(Drawing drawing)
    {
        var elements = drawing.Root.All();
        var styles = elements.FindAll(element => element.Name == "style");
        var sheet = styles.Count > 0 ? new StyleSheet(styles, drawing.Root) : null;
        var pass = new InlineStyles(drawing.Root, elements.Exists(element => element.Name == "use"));
        NotUnderstoodException.ThrowIf(pass._hasUses && sheet?.LooksAround == true, "a selector that may differ inside a use");
        drawing.Keyframes.AddRange(sheet?.Keyframes ?? []);

        // All matching comes first, as selectors must see the attributes as the file has them.
        foreach (
            var element in elements.Where(element =>
                (sheet is not null || element["style"] is not null) && element.Name != SvgElement.TextNode
            )
        )
        {
            var light = Cascade(element, sheet, Schemes.Light);
            pass._cascades[element] = (light, sheet?.HasDarkMode == true ? Cascade(element, sheet, Schemes.Dark) : light);
        }

        var isAnimated = drawing.Keyframes.Count > 0 || elements.Exists(element => Vocabulary.Animations.Contains(element.Name));
        var isImportant = pass._cascades.Values.Any(cascade => cascade.Light.Exists(declaration => declaration.IsImportant));
        NotUnderstoodException.ThrowIf(isAnimated && isImportant, "!important beside an animation");
        pass.Apply(drawing.Root, new CssVariables([], null));
    }

    private static List<Declaration> Cascade(SvgElement element, StyleSheet? sheet, Schemes scheme) =>
        [
            .. (sheet?.Match(element, scheme) ?? [])
                .Concat(Declaration.ParseList(element["style"]))
                .OrderBy(declaration => declaration.IsImportant),
        ];

    private static NotUnderstoodException Unknown(string name, string? value) =>
        new($"the CSS {Excerpt.Of(name)}: {Excerpt.Of(value ?? "")}");

    private void Apply(SvgElement element, CssVariables variables)
    {
        _lineage.Add(element);
        var declarations = _cascades.TryGetValue(element, out var cascade) ? MergeSchemes(cascade.Light, cascade.Dark) : [];
        if (declarations.Exists(declaration => declaration.IsVariable))
        {
            NotUnderstoodException.ThrowIf(_hasUses && element != _root, "a CSS variable that a use may hand down");
            var byName = declarations.Where(declaration => declaration.IsVariable).GroupBy(variable => variable.Name);
            variables = new(byName.ToDictionary(same => same.Key, same => same.Last().Value), variables);
        }

        for (var i = element.Attributes.Count - 1; i >= 0; i--)
        {
            var (name, value) = element.Attributes[i];
            if (value.Contains("var(") && Vocabulary.Properties.Contains(name))
            {
                element[name] = variables.Resolve(value) ?? throw Unknown(name, value);
            }
        }

        if (declarations.Count > 0 || element["transform-origin"] is not null || element["style"] is not null)
        {
            Write(element, declarations, variables);
        }

        foreach (var child in element.Children)
        {
            Apply(child, variables);
        }

        _lineage.RemoveAt(_lineage.Count - 1);
    }

    // A colour that a dark-mode rule changes becomes light-dark(), which follows the page where the rule would follow the system.
    private List<Declaration> MergeSchemes(List<Declaration> light, List<Declaration> dark)
    {
        var merged = new List<Declaration>(light);
        foreach (var name in light == dark ? [] : light.Concat(dark).Select(declaration => declaration.Name).Distinct())
        {
            var (first, second) = (light.FindLast(one => one.Name == name)?.Value, dark.FindLast(one => one.Name == name)?.Value);
            if (first != second)
            {
                NotUnderstoodException.ThrowIf(
                    !Paints.IsProperty(name) && !name.StartsWith("--", StringComparison.Ordinal),
                    $"{name} for dark mode"
                );
                merged.Add(new(name, $"light-dark({first ?? Otherwise(name)},{second ?? Otherwise(name)})"));
            }
        }

        return merged;
    }

    private string Otherwise(string property)
    {
        var givers = PaintState.IsInherited(property) && !_hasUses ? _lineage : _lineage[^1..];
        return givers.FindLast(giver => giver[property] is not null)?[property]
            ?? (
                property is "fill" or "color" && !_hasUses
                    ? CssColor.Black
                    : throw new NotUnderstoodException($"{property} for dark mode only")
            );
    }

    private void Write(SvgElement element, List<Declaration> declarations, CssVariables variables)
    {
        var remaining = new List<Declaration>();
        if (element.Take("transform-origin") is { } origin)
        {
            // A presentation attribute may leave out the unit, but a CSS declaration may not.
            var parts = origin
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(part => char.IsAsciiDigit(part[^1]) ? part + "px" : part);
            remaining.Add(new("transform-origin", string.Join(' ', parts)));
        }

        foreach (var declaration in declarations.Where(one => !one.IsVariable && !NoEffect.OfDeclaration(one, isOnRoot: element == _root)))
        {
            var (name, value) = (
                declaration.Name,
                variables.Resolve(declaration.Value) ?? throw Unknown(declaration.Name, declaration.Value)
            );
            if (Vocabulary.StyleOnlyProperties.Contains(name))
            {
                // Which of two values wins depends on whether the later one is valid.
                var isKnown =
                    !value.Contains("var(")
                    && !value.Contains("em")
                    && value is not ("inherit" or "unset" or "revert")
                    && (name != "transform" || KnownValues.IsPlainTransform(value))
                    && !remaining.Exists(earlier =>
                        earlier.Name == name && earlier.Value != value && name is not ("transform" or "isolation")
                    );
                remaining.RemoveAll(earlier => earlier.Name == name);
                remaining.Add(isKnown ? new(name, value) : throw Unknown(name, value));
            }
            else if (!TryWrite(element, name, value))
            {
                throw Unknown(name, value);
            }
        }

        element["style"] = Declaration.Format(remaining);
    }

    private bool TryWrite(SvgElement element, string name, string value)
    {
        switch (name)
        {
            case "marker":
                return value == "none";

            // With both schemes, the icon follows the page. One alone matters only to a light-dark() that is still there.
            case "color-scheme":
                return element == _root && !(ColorScheme.IsOne(value) && _hasLightDark.Value);
            case "background" or "background-color":
                element[WrapRoot.Background] = value;
                return KnownValues.Has("flood-color", value);
            default:
                element[name] = value;
                return Vocabulary.Properties.Contains(name) && KnownValues.Has(name, value);
        }
    }
}
