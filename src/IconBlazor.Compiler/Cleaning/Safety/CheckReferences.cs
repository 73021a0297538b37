using IconBlazor.Compiler.Cleaning.Model;

namespace IconBlazor.Compiler.Cleaning.Safety;

/// <summary>Refuses references that loop, or that nest or fan out past the limits. Browsers would hang on those too.</summary>
internal sealed class CheckReferences
{
    private static readonly Cost Open = new(-1, 0, 0, 0);

    private readonly Dictionary<string, SvgElement> _ids;
    private readonly Dictionary<SvgElement, Cost> _costs = [];
    private readonly bool _onlyUses;
    private readonly MarkerRules? _markers;

    private CheckReferences(Dictionary<string, SvgElement> ids, bool onlyUses, MarkerRules? markers = null) =>
        (_ids, _onlyUses, _markers) = (ids, onlyUses, markers);

    public static void Run(Drawing drawing)
    {
        if (drawing.Root.Any(element => element["id"] is not null))
        {
            var ids = drawing.Root.IndexIds();
            new CheckReferences(ids, onlyUses: true).Measure(drawing.Root, drawing.Root, 1);
            ThroughEffects(drawing.Root, ids);
        }
    }

    public static void ThroughEffects(SvgElement root, Dictionary<string, SvgElement> ids) =>
        new CheckReferences(ids, onlyUses: false, root.Any(element => element.Name == "marker") ? new(root) : null).Measure(root, root, 1);

    private Cost Measure(SvgElement element, SvgElement from, int depth)
    {
        if (_costs.TryGetValue(element, out var cost))
        {
            var problem = _onlyUses ? Problems.UseLoops(Excerpt.Of(element["id"] ?? "")) : Problems.ReferenceLoops(element.Name);
            return cost != Open ? cost : throw new InputException(problem, from.Line);
        }

        if (element.Name == SvgElement.TextNode)
        {
            return new(0, element.Text.Length, 0, 0);
        }

        CheckDepth(depth, from.Line);
        _costs[element] = Open;
        cost = new(
            1,
            element.Attributes.Sum(attribute => (long)attribute.Value.Length),
            1,
            _markers is null ? 0 : CheckPaths.CountVertices(element)
        );
        foreach (var part in element.Children.Concat(TargetsOf(element)))
        {
            var inner = Measure(part, element, depth + 1);
            var vertices = cost.Vertices + (Vocabulary.Definitions.Contains(part.Name) || part.Name == "defs" ? 0 : inner.Vertices);
            cost = new(
                cost.Elements + inner.Elements,
                cost.Characters + inner.Characters,
                Math.Max(cost.Height, inner.Height + 1),
                vertices
            );
        }

        cost = cost with { Elements = cost.Elements + CountMarkers(element, cost.Vertices, depth) };

        // The target's own height is added, because a target that was measured before is not walked again.
        CheckDepth(cost.Height, element.Line);
        if (_onlyUses)
        {
            Limits.Check(cost.Elements, Limits.Elements, "elements after <use> expansion", element.Line);
            Limits.Check(cost.Characters, Limits.ExpandedCharacters, "characters after <use> expansion", element.Line);
        }

        Limits.Check(cost.Elements, Limits.DrawnElements, "elements drawn through references and markers", element.Line);
        return _costs[element] = cost;
    }

    // A marker is drawn at each vertex of the shapes that inherit it. Browsers do not draw one inside itself.
    private long CountMarkers(SvgElement element, long vertices, int depth) =>
        (_markers?.Of(element) ?? [])
            .Select(use => (Marker: _ids.GetValueOrDefault(use.Id), use.IsAtEachVertex))
            .Where(use => use.Marker is not null && _costs.GetValueOrDefault(use.Marker) != Open)
            .Sum(use =>
                Measure(use.Marker!, element, depth + 1).Elements * (use.IsAtEachVertex ? Math.Min(vertices, Limits.DrawnElements) : 1)
            );

    private void CheckDepth(int depth, int line) =>
        Limits.Check(
            depth,
            _onlyUses ? Limits.Nesting : Limits.ReferenceNesting,
            _onlyUses ? "levels of nesting after <use> expansion" : "levels of nested references",
            line
        );

    private IEnumerable<SvgElement> TargetsOf(SvgElement element)
    {
        var drawsTarget =
            element.Name == "use" || (!_onlyUses && (element.Name == "feImage" || Vocabulary.Definitions.Contains(element.Name)));
        var values = _onlyUses ? [] : element.Attributes.SelectMany(attribute => Reference.AllIn(attribute.Value));
        return values.Append(drawsTarget ? element.HrefId : null).Select(id => _ids.GetValueOrDefault(id ?? "")).OfType<SvgElement>();
    }

    private sealed record Cost(long Elements, long Characters, int Height, long Vertices);
}
