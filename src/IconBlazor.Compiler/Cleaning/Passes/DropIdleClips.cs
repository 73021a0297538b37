using IconBlazor.Compiler.Cleaning.Model;
using IconBlazor.Compiler.Markup.Paths;

namespace IconBlazor.Compiler.Cleaning.Passes;

/// <summary>Drops a rectangular clip that cuts nothing visible, such as Figma's frame, and all that an empty clip hides.</summary>
internal static class DropIdleClips
{
    public static void Run(Drawing drawing)
    {
        if (!drawing.IsAnimated && drawing.Root.Children is [{ Name: "defs" } defs, ..])
        {
            var rectangles = defs
                .Children.Where(definition => definition.Name == "clipPath")
                .ToDictionary(clip => clip["id"]!, AsRectangle);
            var empty = defs
                .Children.Where(definition => definition is { Name: "clipPath", Children: [] })
                .Select(clip => clip["id"])
                .ToHashSet();
            var hidesSome = drawing.Root.Any(element => empty.Contains(Reference.IdIn(element["clip-path"]) ?? ""));
            var isMeasured = defs.Children.Exists(one =>
                one.Name is "mask" or "filter" || (one["clip-path"] ?? one["clipPathUnits"]) is not null
            );
            NotUnderstoodException.ThrowIf(hidesSome && isMeasured, "an empty clip beside other effects");
            drawing.Root.RemoveAll(element => element["clip-path"] is { } clip && empty.Contains(Reference.IdIn(clip)));
            var slack = Math.Max(drawing.ViewBox.Width, drawing.ViewBox.Height) / 2000;
            Visit(drawing.Root, Transform.Identity, rectangles, drawing.ViewBox.Inflate(-slack), drawing);
        }
    }

    private static void Visit(SvgElement element, Transform outer, Dictionary<string, Box?> rectangles, Box? visible, Drawing drawing)
    {
        // A filter can move what lies outside the viewBox into it, and a CSS transform is unknown here.
        visible = element["style"] is not null ? null : visible;
        var transform = outer * Transform.Of(element);
        if (rectangles.GetValueOrDefault(Reference.IdIn(element["clip-path"]) ?? "") is { } clip && !element.Any(IsBlended))
        {
            var cutsNothing = Holds(clip, element, Transform.Identity);
            if (cutsNothing || (visible is { } frame && transform.KeepsAxes && transform.Apply(clip).Contains(frame)))
            {
                element["clip-path"] = null;
                drawing.ReliesOnFrame |= !cutsNothing;
            }
        }

        foreach (var child in element.Children.Where(child => child.Name != "defs"))
        {
            Visit(child, transform, rectangles, element["filter"] is null ? visible : null, drawing);
        }
    }

    // A clip also keeps what is inside it from blending with what is outside.
    private static bool IsBlended(SvgElement element) => element["style"]?.Contains("mix-blend-mode") == true;

    private static Box? AsRectangle(SvgElement clip)
    {
        var (shape, transform) = (clip, Transform.Of(clip));
        for (; shape is { Name: "clipPath" or "g", Children: [var only] } && (shape["clip-path"] ?? shape["style"]) is null; shape = only)
        {
            transform *= Transform.Of(only);
        }

        return
            clip["clipPathUnits"] != "objectBoundingBox"
            && (shape["clip-path"] ?? shape["style"]) is null
            && transform.KeepsAxes
            && ShapeBounds.AsRectangle(shape) is { } box
            ? transform.Apply(box)
            : null;
    }

    private static bool Holds(Box clip, SvgElement element, Transform transform)
    {
        if ((element["filter"] ?? element["style"] ?? element["vector-effect"]) is not null)
        {
            return false;
        }

        if (element.Name == "g")
        {
            return element.Children.TrueForAll(child => Holds(clip, child, transform * Transform.Of(child)));
        }

        var cap = element["stroke-linecap"] == "square" ? 1.5 : 1;
        var corner = element["stroke-linejoin"] is null ? Math.Max(element.Number("stroke-miterlimit", 4), 1.5) : cap;
        var reach = element["stroke"] is null ? 0 : element.Number("stroke-width", 1) / 2 * corner;
        return ShapeBounds.Of(element) is { } bounds && clip.Contains(transform.Apply(bounds.Inflate(reach)));
    }
}
