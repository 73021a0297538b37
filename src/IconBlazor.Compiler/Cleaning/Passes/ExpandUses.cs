using IconBlazor.Compiler.Cleaning.Model;

namespace IconBlazor.Compiler.Cleaning.Passes;

/// <summary>Replaces each <c>use</c> with a copy of its target, so that every shape has one parent to inherit from.</summary>
internal sealed class ExpandUses
{
    private readonly Dictionary<string, SvgElement> _ids;
    private readonly HashSet<SvgElement> _open = [];
    private int _elements;
    private long _characters;

    private ExpandUses(SvgElement root) => _ids = root.IndexIds();

    public static void Run(Drawing drawing)
    {
        var root = drawing.Root;
        if (drawing.IsAnimated)
        {
            MoveAnimationsIntoTargets(root);
        }

        if (root.Any(element => element.Name is "use" or "symbol"))
        {
            root.Children = new ExpandUses(root).Copy(root, use: null).Children;
        }
    }

    // So that each copy of a target moves too.
    private static void MoveAnimationsIntoTargets(SvgElement root)
    {
        var ids = root.IndexIds();
        var remote = root.All().FindAll(element => Vocabulary.Animations.Contains(element.Name) && element.HrefId is not null);
        root.RemoveAll(remote.ToHashSet().Contains);
        foreach (var animation in remote)
        {
            animation.Children.RemoveAll(child => child.Name != "mpath" || child.Children.Count > 0);
            if (ids.GetValueOrDefault(animation.HrefId!) is { } target && !Vocabulary.Animations.Contains(target.Name) && target.Name != "mpath")
            {
                animation["href"] = null;
                target.Children.Add(animation);
            }
        }
    }

    private SvgElement Copy(SvgElement element, SvgElement? use)
    {
        var line = (use ?? element).Line;
        if (!_open.Add(element))
        {
            throw new InputException(Problems.UseLoops(Excerpt.Of(element["id"] ?? "")), line);
        }

        _characters += element.Text.Length + element.Attributes.Sum(attribute => attribute.Value.Length);
        Limits.Check(_open.Count, Limits.Nesting + 3, "levels of nesting after <use> expansion", line);
        Limits.Check(++_elements, Limits.Elements, "elements after <use> expansion", line);
        Limits.Check(_characters, Limits.ExpandedCharacters, "characters after <use> expansion", line);

        var copy = element.CloneWithoutChildren();

        // References must keep reaching the original. Animations time each other by id, in copies too.
        if (use is not null && !Vocabulary.Animations.Contains(element.Name) && !Vocabulary.Definitions.Contains(element.Name))
        {
            copy["id"] = null;
        }

        foreach (var child in element.Children)
        {
            copy.Children.Add(child.Name == "symbol" ? DefinitionsIn(child) : Copy(child, use));
        }

        if (element.Name == "use")
        {
            Instantiate(copy, element);
        }

        _open.Remove(element);
        return copy;
    }

    // A symbol draws nothing by itself, but the gradients inside it can be used from outside.
    private SvgElement DefinitionsIn(SvgElement symbol) =>
        new("defs") { Children = [.. symbol.All().Where(element => Vocabulary.Definitions.Contains(element.Name)).Select(element => Copy(element, null))] };

    private void Instantiate(SvgElement group, SvgElement use)
    {
        group.Name = "g";
        group.Attributes.RemoveAll(attribute => attribute.Name is "href" or "x" or "y" or "width" or "height");
        if (_ids.GetValueOrDefault(use.HrefId ?? "") is not { } target || Vocabulary.Definitions.Contains(target.Name))
        {
            return;
        }

        var content = Copy(target, use);
        if (content.Name is "symbol" or "svg")
        {
            content["display"] = content.Name == "symbol" ? null : content["display"];
            content.Name = "svg";
            content["width"] = use["width"] ?? content["width"];
            content["height"] = use["height"] ?? content["height"];
        }

        // ResolveLengths turns the offset into a transform, once it knows what a percentage is of.
        (group["x"], group["y"]) = (use["x"], use["y"]);
        group[ResolveLengths.WasUse] = "";
        group.Children.Add(content);
    }
}
