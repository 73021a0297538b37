using IconBlazor.Compiler.Cleaning.Model;

namespace IconBlazor.Compiler.Cleaning.Passes;

/// <summary>Moves the root's paint and effects to a group, where they mean the same in a symbol, a page and a file.</summary>
internal static class WrapRoot
{
    /// <summary>Carries a CSS background from the cascade to this pass.</summary>
    public const string Background = "#background";

    public static void Run(Drawing drawing)
    {
        var (root, viewBox) = (drawing.Root, drawing.ViewBox);
        var group = new SvgElement("g", root.Line) { Children = root.Children };
        static bool IsLook(string attribute) => Vocabulary.Properties.Contains(attribute) || attribute is "style" or "transform";
        group.Attributes.AddRange(root.Attributes.Where(attribute => IsLook(attribute.Name)));

        // A file that hides itself was meant to be shown by a script or a reference.
        group["display"] = null;

        // The root turns about its centre; a group turns about the origin.
        var (x, y) = (viewBox.X + (viewBox.Width / 2), viewBox.Y + (viewBox.Height / 2));
        group["transform"] = (Transform.Translate(x, y) * Transform.Of(root) * Transform.Translate(-x, -y)).ToAttribute();
        if (group["style"] is { } style && style != "isolation:isolate")
        {
            group["style"] = $"{style};transform-origin:{Numbers.Format(x)}px {Numbers.Format(y)}px";
        }

        // The root cuts its content off first, and turns after that.
        if (group["transform"] is not null || group["style"] is not (null or "isolation:isolate"))
        {
            group.Children = drawing.Clip(group.Children, viewBox);
        }

        root.Children = [group];
        if (root[Background] is { } background)
        {
            root.Children.Insert(0, viewBox.ToRect());
            root.Children[0]["fill"] = background;
        }

        root.Attributes.RemoveAll(attribute => attribute.Name != "viewBox");
    }
}
