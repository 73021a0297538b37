using IconBlazor.Compiler.Cleaning.Model;

namespace IconBlazor.Compiler.Cleaning.Safety;

/// <summary>Refuses references that loop, or that nest or fan out past the limits. Browsers would hang on those too.</summary>
internal sealed class CheckReferences
{
    private static readonly Cost Open = new(-1, 0, 0);

    private readonly Dictionary<string, SvgElement> _ids;
    private readonly Dictionary<SvgElement, Cost> _costs = [];
    private readonly bool _onlyUses;

    private CheckReferences(Dictionary<string, SvgElement> ids, bool onlyUses) => (_ids, _onlyUses) = (ids, onlyUses);

    public static void Run(Drawing drawing)
    {
        if (drawing.Root.Any(element => element["id"] is not null))
        {
            var ids = drawing.Root.IndexIds();
            new CheckReferences(ids, onlyUses: true).Measure(drawing.Root, drawing.Root, 1);
            ThroughEffects(drawing.Root, ids);
        }
    }

    public static void ThroughEffects(SvgElement root, Dictionary<string, SvgElement> ids) => new CheckReferences(ids, onlyUses: false).Measure(root, root, 1);

    private Cost Measure(SvgElement element, SvgElement from, int depth)
    {
        if (_costs.TryGetValue(element, out var cost))
        {
            var problem = _onlyUses ? Problems.UseLoops(Excerpt.Of(element["id"] ?? "")) : Problems.ReferenceLoops(element.Name);
            return cost != Open ? cost : throw new InputException(problem, from.Line);
        }

        CheckDepth(depth, from.Line);
        _costs[element] = Open;
        cost = new(1, element.Text.Length + element.Attributes.Sum(attribute => (long)attribute.Value.Length), 1);
        foreach (var part in element.Children.Concat(TargetsOf(element)))
        {
            var inner = Measure(part, element, depth + 1);
            cost = new(cost.Elements + inner.Elements, cost.Characters + inner.Characters, Math.Max(cost.Height, inner.Height + 1));
        }

        // The height, since a target that has been measured before is not entered again.
        CheckDepth(cost.Height, element.Line);
        if (_onlyUses)
        {
            Limits.Check(cost.Elements, Limits.Elements, "elements after <use> expansion", element.Line);
            Limits.Check(cost.Characters, Limits.ExpandedCharacters, "characters after <use> expansion", element.Line);
        }

        Limits.Check(cost.Elements, Limits.DrawnElements, "elements drawn through references", element.Line);
        return _costs[element] = cost;
    }

    private void CheckDepth(int depth, int line) => Limits.Check(
        depth,
        _onlyUses ? Limits.Nesting : Limits.ReferenceNesting,
        _onlyUses ? "levels of nesting after <use> expansion" : "levels of nested references",
        line);

    private IEnumerable<SvgElement> TargetsOf(SvgElement element)
    {
        var drawsTarget = element.Name == "use" || (!_onlyUses && (element.Name == "feImage" || Vocabulary.Definitions.Contains(element.Name)));
        var values = _onlyUses ? [] : element.Attributes.SelectMany(attribute => Reference.AllIn(attribute.Value));
        return values.Append(drawsTarget ? element.HrefId : null).Select(id => _ids.GetValueOrDefault(id ?? "")).OfType<SvgElement>();
    }

    private sealed record Cost(long Elements, long Characters, int Height);
}
