using IconBlazor.Compiler.Cleaning.Model;

namespace IconBlazor.Compiler.Cleaning.Passes;

/// <summary>Removes all that is never drawn, and gathers the definitions in use into one <c>defs</c> at the top.</summary>
internal sealed class GatherDefinitions
{
    /// <summary>Marks a shape that paints nothing.</summary>
    public const string Blank = "#blank";

    private readonly Dictionary<string, SvgElement> _ids;
    private readonly Dictionary<string, SvgElement> _gathered = [];
    private readonly List<SvgElement> _definitions = [];
    private bool _isInClip;

    private GatherDefinitions(SvgElement root) => _ids = root.IndexIds();

    public static void Run(Drawing drawing)
    {
        if (drawing.IsAnimated)
        {
            return;
        }

        var pass = new GatherDefinitions(drawing.Root);
        pass.Prune(drawing.Root, measuresBounds: false);
        if (pass._definitions.Count > 0)
        {
            drawing.Root.Children.Insert(0, new("defs") { Children = pass._definitions });
        }
    }

    private static bool CanHold(SvgElement parent, SvgElement child) =>
        parent.Name switch
        {
            "linearGradient" or "radialGradient" => child.Name == "stop",
            "filter" or ['f', 'e', ..] => child.Name.StartsWith("fe", StringComparison.Ordinal),
            "svg" or "g" or "mask" or "clipPath" => Vocabulary.Shapes.Contains(child.Name) || child.Name is "g" or "image",
            _ => false,
        };

    private void Prune(SvgElement element, bool measuresBounds)
    {
        element["id"] = null;
        var isClip = element.Name == "clipPath";

        // Even a blank shape widens the box that an effect is measured against.
        measuresBounds |=
            element["filter"] is not null
            || element["mask"] is not null
            || element["style"] is not null
            || _ids.GetValueOrDefault(Reference.IdIn(element["clip-path"]) ?? "")?["clipPathUnits"] == "objectBoundingBox";
        element.Children.RemoveAll(child =>
            !CanHold(element, child)
            || (child["display"] == "none" && child.Name != "stop")
            || (child.Take(Blank) is not null && (isClip || !measuresBounds) && child["filter"] is null)
            || (child["opacity"] == "0" && !measuresBounds && element.Name is "svg" or "g" && !_isInClip)
        );
        _isInClip |= isClip;
        foreach (var child in element.Children)
        {
            child["display"] = null;
            Prune(child, measuresBounds && !isClip);
        }

        _isInClip &= !isClip;

        if (_ids.Count > 0)
        {
            foreach (var id in Reference.IdsIn(element).ToList())
            {
                Gather(id);
            }
        }
    }

    // The definition is copied, because the original may be removed with what holds it.
    private void Gather(string id)
    {
        if (!_gathered.ContainsKey(id) && _ids.TryGetValue(id, out var target))
        {
            var definition = _gathered[id] = target.Clone();
            definition[Blank] = definition["display"] = null;
            _definitions.Add(definition);
            Prune(definition, measuresBounds: false);
            definition.Attributes.Insert(0, ("id", id));
        }
    }
}
