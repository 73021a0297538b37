using IconBlazor.Compiler.Cleaning.Model;

namespace IconBlazor.Compiler.Cleaning.Passes;

/// <summary>Replaces each <c>use</c> with a copy of its target, so that every shape has one parent to inherit from.</summary>
internal sealed class ExpandUses
{
    private readonly Dictionary<string, SvgElement> _ids;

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

    // This comes before the copying, so that each copy of an animated target is animated too.
    private static void MoveAnimationsIntoTargets(SvgElement root)
    {
        var ids = root.IndexIds();
        var remote = root.All().FindAll(element => Vocabulary.Animations.Contains(element.Name) && element.HrefId is not null);
        root.RemoveAll(remote.ToHashSet().Contains);
        foreach (var animation in remote)
        {
            animation.Children.RemoveAll(child => child.Name != "mpath" || child.Children.Count > 0);
            if (
                ids.GetValueOrDefault(animation.HrefId!) is { } target
                && !Vocabulary.Animations.Contains(target.Name)
                && target.Name != "mpath"
            )
            {
                animation["href"] = null;
                target.Children.Add(animation);
            }
        }
    }

    private SvgElement Copy(SvgElement element, SvgElement? use)
    {
        var copy = element.CloneWithoutChildren();

        // References must keep reaching the original.
        if (use is not null)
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

        return copy;
    }

    // A symbol draws nothing by itself, but the definitions inside it can be used, and inherit from it.
    private SvgElement DefinitionsIn(SvgElement symbol)
    {
        var defs = symbol.Any(element => Vocabulary.Definitions.Contains(element.Name)) ? Copy(symbol, null) : new("defs");
        defs.Name = "defs";
        return defs;
    }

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
            NotUnderstoodException.ThrowIf(
                content.Name == "symbol" && (content["display"] ?? content["x"] ?? content["y"]) is not null,
                "a placed symbol"
            );
            content.Name = "svg";
            content["width"] = use["width"] ?? content["width"];
            content["height"] = use["height"] ?? content["height"];
        }

        // ResolveLengths turns the offset into a transform, once it knows what a percentage is of.
        // A CSS transform would take the offset's place, so then the offset has a group of its own.
        var moved = group["style"] is null ? group : new("g");
        (moved["x"], moved["y"], moved[ResolveLengths.WasUse]) = (use["x"], use["y"], "");
        moved.Children.Add(content);
        group.Children.AddRange(moved == group ? [] : [moved]);
    }
}
