using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Cleaning.Safety;

/// <summary>Finds the markers that an element may get, from its attributes, its style or a style sheet. It errs toward too many.</summary>
internal sealed class MarkerRules(SvgElement root)
{
    // By the class, id or tag name that ends each selector, so that the work does not grow with rules times elements.
    private readonly ILookup<string, Declaration> _bySubject = (
        from rule in Styling.RulesIn(root)
        where rule is { AtName: null, Block: not null }
        from selector in Declaration.Split(rule.Prelude, ',')
        from declaration in rule.Block!.Select(inner => inner.AsDeclaration).OfType<Declaration>()
        where IsMarker(declaration)
        select (Subject: SubjectOf(selector), declaration)
    )
        .Distinct()
        .ToLookup(rule => rule.Subject, rule => rule.declaration);

    public IEnumerable<(string Id, bool IsAtEachVertex)> Of(SvgElement element)
    {
        var classes = (element["class"] ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(name => "." + name);
        var subjects = classes.Concat([element.Name, "#" + element["id"], Vocabulary.Shapes.Contains(element.Name) ? "*" : ""]);
        var own = element.Name == "style" ? [] : Styling.ValuesOf(element).Where(IsMarker);
        return own.Concat(subjects.SelectMany(subject => _bySubject[subject]))
            .SelectMany(marker => Reference.AllIn(marker.Value).Select(id => (id, marker.Name is "marker" or "marker-mid")))
            .Distinct();
    }

    private static bool IsMarker(Declaration declaration) => declaration.Name is "marker" or "marker-start" or "marker-mid" or "marker-end";

    private static string SubjectOf(string selector)
    {
        var last = selector.Split(' ', '>', '+', '~')[^1].Split(':', '[')[0];
        var subject = last[Math.Max(last.LastIndexOfAny(['.', '#']), 0)..];
        return subject.Length > 0 && !selector.Contains('(') && subject[1..].All(CssTokenizer.IsNameCharacter) && subject != "&"
            ? subject
            : "*";
    }
}
