using IconBlazor.Compiler.Cleaning.Model;
using IconBlazor.Compiler.Markup.Css;
using IconBlazor.Compiler.Markup.Paths;

namespace IconBlazor.Compiler.Cleaning.Passes;

/// <summary>A mask of one opaque shape, as Figma and Sketch write, is a clip. Unlike a mask, a clip can be resolved.</summary>
internal static class ConvertMasksToClips
{
    public static void Run(Drawing drawing)
    {
        if (drawing.IsAnimated || drawing.Root.Children is not [{ Name: "defs" } defs, ..])
        {
            return;
        }

        var users = drawing.Root.All().Where(element => element["mask"] is not null).ToLookup(element => Reference.IdIn(element["mask"]));
        foreach (var mask in defs.Children.Where(definition => definition.Name == "mask"))
        {
            var masked = users[mask["id"]].ToList();
            if (
                OnlyShape(mask) is not { } shape
                || masked.Exists(user => user["clip-path"] is not null)
                || !RegionIsIdle(mask, shape, masked)
            )
            {
                continue;
            }

            shape["clip-rule"] = shape.Take("fill-rule");
            shape["fill"] = null;
            (mask.Name, mask.Children) = ("clipPath", [shape]);
            mask.Attributes.RemoveAll(attribute => attribute.Name != "id");
            masked.ForEach(user => user["clip-path"] = user.Take("mask"));
        }
    }

    private static SvgElement? OnlyShape(SvgElement mask)
    {
        var content = mask.Children;
        while (content is [{ Name: "g", Attributes.Count: 0 } group])
        {
            content = group.Children;
        }

        return
            content is [var shape]
            && Vocabulary.Shapes.Contains(shape.Name)
            && mask["maskContentUnits"] != "objectBoundingBox"
            && (mask["mask-type"] == "alpha" ? shape["fill"] is ['#', ..] : shape["fill"] == CssColor.White)
            && shape.Attributes.TrueForAll(attribute => MeansTheSameInAClip(attribute.Name))
            ? shape
            : null;
    }

    private static bool MeansTheSameInAClip(string attribute) =>
        attribute is "fill" or "fill-rule" or "transform" || !(Vocabulary.Properties.Contains(attribute) || attribute == "style");

    // A mask also cuts at its own region: by default a tenth beyond the masked geometry, which strokes and filters can pass.
    private static bool RegionIsIdle(SvgElement mask, SvgElement shape, List<SvgElement> masked)
    {
        if (mask["maskUnits"] != "userSpaceOnUse")
        {
            return (mask["x"] ?? mask["y"] ?? mask["width"] ?? mask["height"]) is null
                && !masked.Exists(user => user.Any(element => (element["stroke"] ?? element["filter"]) is not null));
        }

        var region = new Box(
            mask.Number("x", double.NaN),
            mask.Number("y", double.NaN),
            mask.Number("width", double.NaN),
            mask.Number("height", double.NaN)
        );
        return ShapeBounds.Of(shape) is { } bounds && region.Inflate(region.Width / 1000).Contains(Transform.Of(shape).Apply(bounds));
    }
}
