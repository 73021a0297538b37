using IconBlazor.Compiler.Cleaning.Model;

namespace IconBlazor.Compiler.Cleaning.Passes;

/// <summary>Turns each nested <c>svg</c> into a transform and a clip, out of reach of a page's <c>svg { }</c> rules.</summary>
internal static class FlattenViewports
{
    public static void Run(Drawing drawing)
    {
        foreach (var element in drawing.Root.All())
        {
            if (element.Name == "svg" && element != drawing.Root)
            {
                Flatten(element, drawing);
            }
        }
    }

    private static void Flatten(SvgElement svg, Drawing drawing)
    {
        var viewport = new Box(svg.Number("x"), svg.Number("y"), svg.Number("width"), svg.Number("height"));
        var viewBox = Box.Parse(svg["viewBox"]) ?? viewport with { X = 0, Y = 0 };
        var content = new SvgElement("g") { Children = svg.Children };
        if (viewport is { Width: > 0, Height: > 0 } && viewBox is { Width: > 0, Height: > 0 })
        {
            content["transform"] = Transform.Fit(viewBox, viewport, svg["preserveAspectRatio"]).ToAttribute();
        }
        else
        {
            content["display"] = "none";
        }

        svg.Name = "g";
        svg.Children = svg["overflow"] is "visible" or "auto" ? [content] : drawing.Clip([content], viewport);

        svg.Attributes.RemoveAll(attribute => attribute.Name is "x" or "y" or "width" or "height" or "viewBox" or "preserveAspectRatio");
    }
}
