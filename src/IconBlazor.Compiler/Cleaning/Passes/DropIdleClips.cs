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
            var rectangles = defs.Children.Where(definition => definition.Name == "clipPath").ToDictionary(clip => clip["id"]!, AsRectangle);
            var empty = defs.Children.Where(definition => definition is { Name: "clipPath", Children: [] }).Select(clip => clip["id"]).ToHashSet();
            drawing.Root.RemoveAll(element => element["clip-path"] is { } clip && empty.Contains(Reference.IdIn(clip)));
            var slack = Math.Max(drawing.ViewBox.Width, drawing.ViewBox.Height) / 2000;
            Visit(drawing.Root, Transform.Identity, rectangles, drawing.ViewBox.Inflate(-slack));
        }
    }

    private static void Visit(SvgElement element, Transform outer, Dictionary<string, Box?> rectangles, Box? visible)
    {
        // A filter can move what lies outside the viewBox into it, and a CSS transform is unknown here.
        visible = element["style"]?.Contains("transform") == true ? null : visible;
        var transform = outer * Transform.Of(element);
        if (rectangles.GetValueOrDefault(Reference.IdIn(element["clip-path"]) ?? "") is { } clip
            && ((visible is { } frame && transform.KeepsAxes && transform.Apply(clip).Contains(frame)) || Holds(clip, element, Transform.Identity)))
        {
            element["clip-path"] = null;
        }

        foreach (var child in element.Children.Where(child => child.Name != "defs"))
        {
            Visit(child, transform, rectangles, element["filter"] is null ? visible : null);
        }
    }

    private static Box? AsRectangle(SvgElement clip)
    {
        var (shape, transform) = (clip, Transform.Of(clip));
        for (; shape is { Name: "clipPath" or "g", Children: [var only] } && (shape["clip-path"] ?? shape["style"]) is null; shape = only)
        {
            transform *= Transform.Of(only);
        }

        return clip["clipPathUnits"] != "objectBoundingBox" && (shape["clip-path"] ?? shape["style"]) is null && transform.KeepsAxes
            && ShapeBounds.AsRectangle(shape) is { } box ? transform.Apply(box) : null;
    }

    private static bool Holds(Box clip, SvgElement element, Transform transform)
    {
        var marker = element["marker-start"] ?? element["marker-mid"] ?? element["marker-end"];
        if ((element["filter"] ?? element["style"] ?? element["vector-effect"] ?? marker) is not null)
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
