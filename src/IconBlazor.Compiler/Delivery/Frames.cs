using IconBlazor.Compiler.Cleaning;
using IconBlazor.Compiler.Cleaning.AsWritten;
using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Delivery;

/// <summary>
/// An <c>svg</c> element cuts its content at its own box. Where that box has another shape than the icon, ink outside the viewBox
/// would show in the margins. An icon that may have such ink gets a frame, which cuts it as an <c>img</c> does.
/// </summary>
internal static class Frames
{
    /// <summary>A viewport that cuts at the box unless the icon's outer element has <c>overflow: visible</c>.</summary>
    public static SvgElement Around(List<SvgElement> content, Box box, bool alwaysCuts = false)
    {
        var frame = box.ToRect();
        (frame.Name, frame.Children) = ("svg", content);
        (frame["viewBox"], frame["overflow"], frame[Confinement.Guard]) = (box.ToString(), alwaysCuts ? null : "inherit", "");
        return frame;
    }

    /// <summary>Adds a frame to the tree of a symbol or of inline markup, if it needs one.</summary>
    public static bool TryAdd(SvgElement tree, CleanIcon icon, DeliveryKind kind)
    {
        // A symbol's clips have been resolved, and that has cut its shapes at the viewBox too.
        if (kind == DeliveryKind.Sprite ? Effects.HasClip(icon.Root) || !(icon.MayOverflow || icon.ReliesOnFrame) : !IsNeeded(icon))
        {
            return false;
        }

        tree["overflow"] = null;
        tree.Children = [Around(InlineMarkup.ContentOf(tree), icon.ViewBox, icon.ReliesOnFrame)];
        tree.Attributes.RemoveAll(attribute => attribute.Name != "viewBox");
        tree["overflow"] = kind == DeliveryKind.Sprite ? "inherit" : null;
        return true;
    }

    /// <summary>The icon as a file that stays inside its viewBox in an <c>image</c> element of any shape.</summary>
    public static string WriteImage(CleanIcon icon)
    {
        // A group around the content would change what some selectors match, and a stretched file has other units than its viewBox.
        var isDelicate =
            icon.Root["preserveAspectRatio"] is "none"
            || Styling.RulesIn(icon.Root).Exists(rule => rule is { AtName: null, Block: not null } && MayNoticeGroup(rule.Prelude));
        if (isDelicate || !IsNeeded(icon))
        {
            return icon.ToDocument();
        }

        var (root, id) = (icon.Root.CloneWithoutChildren(), CatalogFormat.IdPlaceholder + "frame");
        var animations = icon.Root.Children.FindAll(child => Vocabulary.Animations.Contains(child.Name));
        root.Children =
        [
            new("g") { ["clip-path"] = Reference.To(id), Children = [.. icon.Root.Children.Except(animations)] },
            new("clipPath") { ["id"] = id, Children = [icon.ViewBox.ToRect()] },
            .. animations,
        ];
        root.Children[1].Children[0]["style"] = icon.Need is null ? null : "all:revert-layer;visibility:visible";
        return SvgWriter.WriteDocument(root);
    }

    // The reach of an effect, an animation or a file that is left as written is not measured.
    private static bool IsNeeded(CleanIcon icon) =>
        icon.MayOverflow
        || icon.ReliesOnFrame
        || icon.Need is not null
        || icon.Root.Any(element =>
            element.Name is "filter" or "image" or "style" or "clipPath"
            || element["style"] is not null
            || Vocabulary.Animations.Contains(element.Name)
        );

    private static bool MayNoticeGroup(string selector) =>
        CssTokenizer
            .Read(selector)
            .Exists(token => token.IsSign('>') || token.IsSign('*') || token.IsSign(':') || token is { Kind: TokenKind.Name, Value: "g" });
}
