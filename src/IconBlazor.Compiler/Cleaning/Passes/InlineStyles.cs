using IconBlazor.Compiler.Cleaning.Model;
using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Cleaning.Passes;

/// <summary>Runs the cascade and writes its result on each element, so that no selector is left to reach another icon.</summary>
internal static class InlineStyles
{
    public static void Run(Drawing drawing)
    {
        var styles = drawing.Root.All().FindAll(element => element.Name == "style");
        var sheet = styles.Count > 0 ? Load(drawing, styles) : null;
        Apply(drawing.Root, sheet, new CssVariables([], null));
    }

    private static StyleSheet Load(Drawing drawing, List<SvgElement> styles)
    {
        var css = string.Join('\n', styles.Where(style => style["media"] != "print").Select(style => string.Concat(style.Children.Select(text => text.Text))));
        var sheet = new StyleSheet(css, drawing.Root);
        if (sheet.LoadsFiles)
        {
            drawing.WarnRemoved("an @import or @font-face rule", styles[0].Line);
        }

        drawing.Keyframes.AddRange(sheet.Keyframes);
        return sheet;
    }

    private static void Apply(SvgElement element, StyleSheet? sheet, CssVariables variables)
    {
        List<Declaration> declarations = sheet is null && element["style"] is null ? [] : Cascade(element, sheet);
        if (declarations.Exists(IsVariable))
        {
            var byName = declarations.Where(IsVariable).GroupBy(variable => variable.Name);
            variables = new(byName.ToDictionary(same => same.Key, same => same.Last().Value), variables);
        }

        // Children first: their selectors must see this element's attributes as the file has them.
        foreach (var child in element.Children)
        {
            Apply(child, sheet, variables);
        }

        for (var i = element.Attributes.Count - 1; i >= 0; i--)
        {
            var (name, value) = element.Attributes[i];
            if (name != "href" && value.Contains("var("))
            {
                element[name] = variables.Resolve(value);
            }
        }

        if (declarations.Count > 0 || element["transform-origin"] is not null || element["style"] is not null)
        {
            Write(element, declarations, variables);
        }
    }

    private static List<Declaration> Cascade(SvgElement element, StyleSheet? sheet) =>
        [.. (sheet?.Match(element) ?? []).Concat(Declaration.ParseList(element["style"])).OrderBy(declaration => declaration.IsImportant)];

    private static bool IsVariable(Declaration declaration) => declaration.Name.StartsWith("--", StringComparison.Ordinal);

    private static void Write(SvgElement element, List<Declaration> declarations, CssVariables variables)
    {
        var remaining = new List<Declaration>();
        if (element.Take("transform-origin") is { } origin)
        {
            remaining.Add(new("transform-origin", origin));
        }

        foreach (var (name, declared, _) in declarations)
        {
            var value = variables.Resolve(declared);
            if (Vocabulary.StyleOnlyProperties.Contains(name))
            {
                remaining.RemoveAll(earlier => earlier.Name == name);
                remaining.AddRange(value is null ? [] : [new(name, value)]);
            }
            else if (value is null || name is not ("fill" or "stroke" or "color" or "stop-color") || Paints.IsValid(value))
            {
                foreach (var attribute in AttributesFor(name, element))
                {
                    element[attribute] = value;
                }
            }
        }

        element["style"] = Declaration.Format(remaining);
    }

    private static string[] AttributesFor(string property, SvgElement element) => property switch
    {
        "marker" => ["marker-start", "marker-mid", "marker-end"],
        "background" or "background-color" => [WrapRoot.Background],
        "cx" or "cy" or "r" or "rx" or "ry" or "x" or "y" or "width" or "height" when Vocabulary.Shapes.Contains(element.Name) => [property],
        _ => Vocabulary.Properties.Contains(property) ? [property] : [],
    };
}
