using IconBlazor.Compiler.Cleaning.Model;

namespace IconBlazor.Compiler.Cleaning.Passes;

/// <summary>Removes groups that do nothing, or that only move one child.</summary>
internal static class CollapseGroups
{
    public static void Run(Drawing drawing) => Collapse(drawing.Root, drawing.IsAnimated);

    private static void Collapse(SvgElement parent, bool isAnimated)
    {
        if (parent.Children.Count == 0)
        {
            return;
        }

        var children = new List<SvgElement>(parent.Children.Count);
        foreach (var child in parent.Children)
        {
            Collapse(child, isAnimated);
            if (parent.Name == "clipPath" && child is { Name: "g", Children: [var shape] })
            {
                // This group was a <use>. Browsers would ignore it here.
                shape["transform"] = (Transform.Of(child) * Transform.Of(shape)).ToAttribute();
                shape.Attributes.AddRange([
                    .. child.Attributes.Where(attribute => attribute.Name != "transform" && shape[attribute.Name] is null),
                ]);
                children.Add(shape);
            }
            else if (child.Name == "g" && !(isAnimated && child.Children.Exists(IsAnimation)) && CanDissolve(child, isAnimated))
            {
                children.AddRange(child.Children);
            }
            else
            {
                children.Add(child);
            }
        }

        parent.Children = children;
    }

    private static bool IsAnimation(SvgElement element) => Vocabulary.Animations.Contains(element.Name);

    private static bool CanDissolve(SvgElement group, bool isAnimated)
    {
        if (group.Attributes.Count == 0 || (group.Children.Count == 0 && (group["filter"] ?? group["id"]) is null))
        {
            return true;
        }

        if (isAnimated || group is not { Attributes: [("transform", _)], Children: [var only] } || only["style"] is not null)
        {
            return false;
        }

        only["transform"] = (Transform.Of(group) * Transform.Of(only)).ToAttribute();
        return true;
    }
}
