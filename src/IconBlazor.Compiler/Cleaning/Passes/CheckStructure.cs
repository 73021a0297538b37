using IconBlazor.Compiler.Cleaning.Model;
using IconBlazor.Compiler.Markup.Css;
using static IconBlazor.Compiler.Markup.NotUnderstoodException;

namespace IconBlazor.Compiler.Cleaning.Passes;

/// <summary>Declines an icon whose parts are each understood, but stand together in a way that the later passes would change.</summary>
internal static class CheckStructure
{
    public static void Run(Drawing drawing)
    {
        var elements = drawing.Root.All();
        var hasViewports = elements.Exists(element => element.Name is "symbol" or "svg" && element != drawing.Root);
        var hasOtherViewport = hasViewports || drawing.Viewport != drawing.ViewBox;
        ThrowIf(
            drawing.IsAnimated && (hasOtherViewport || elements.Exists(element => element.Name == "use")),
            "an animation with a use or a viewport"
        );
        CheckRoot(drawing);

        Dictionary<string, SvgElement>? ids = null;
        foreach (var element in elements)
        {
            ThrowIf(hasOtherViewport && FollowsViewport(element, hasViewports), "a percentage of a viewport that is not the icon's");
            ThrowIf(
                element["image-rendering"] is not (null or "auto") && element.Name != "image" && elements.Exists(IsImage),
                "inherited image-rendering"
            );
            CheckPlace(element, isRoot: element == drawing.Root);
            if (element.HrefId is { } id && (ids ??= drawing.Root.IndexIds()).TryGetValue(id, out var target))
            {
                CheckReference(element, target, drawing);
            }

            foreach (var child in element.Children)
            {
                CheckChild(element, child, () => (ids ??= drawing.Root.IndexIds()).GetValueOrDefault(child.HrefId ?? ""));
            }
        }
    }

    private static bool IsImage(SvgElement element) => element.Name is "image" or "feImage";

    private static bool IsDefinition(SvgElement element) => Vocabulary.Definitions.Contains(element.Name);

    private static bool HasEffect(SvgElement element) =>
        element["filter"] is not (null or "none")
        || element["mask"] is not (null or "none")
        || element["clip-path"] is not (null or "none");

    private static bool HasPercentage(SvgElement element) =>
        element.Attributes.Exists(attribute =>
            attribute.Value.Contains('%') && !attribute.Name.Contains("opacity") && !Paints.IsProperty(attribute.Name)
        );

    // The root is a CSS box: its effects are in the pixels of the page, not in the icon's units. Only a turn or a flip is the same in both.
    private static void CheckRoot(Drawing drawing)
    {
        var root = drawing.Root;
        ThrowIf(HasEffect(root), "a filter, a mask or a clip on its root");
        ThrowIf(
            root.Children.Exists(child => Vocabulary.Animations.Contains(child.Name) && child["href"] is null),
            "an animation of its root"
        );

        var style = Declaration.ParseList(root["style"]).FindAll(declaration => declaration.Name != "isolation");
        var frames = drawing.Keyframes.SelectMany(keyframes => keyframes.Frames).SelectMany(frame => frame.Declarations);
        var moves = style.Count > 0 && style.Concat(frames).Any(step => $"{step}".Contains("translate") || step.Value.Contains("matrix"));
        var isCentred = style.TrueForAll(step => step.Name is not ("transform-origin" or "transform-box" or "mix-blend-mode"));
        var fillsFrame = root[WrapRoot.Background] is null || (style.Count == 0 && (root["transform"] ?? root["opacity"]) is null);
        ThrowIf(moves || !isCentred || !fillsFrame || Transform.Of(root) is not { E: 0, F: 0 }, "a transform on its root");
        ThrowIf(root["transform"] is not null && style.Count > 0, "two transforms on its root");
    }

    // An earlier pass resolved the lengths of shapes. Lengths in these places are left, or are resolved where they are used.
    private static bool FollowsViewport(SvgElement element, bool hasViewports)
    {
        var isInUserSpace =
            (element["gradientUnits"] ?? element["maskUnits"] ?? element["filterUnits"]) == "userSpaceOnUse"
            || (IsDefinition(element) && element["href"] is not null);
        var isComplete = element.Name switch
        {
            "linearGradient" => element["x2"] is not null,
            "radialGradient" => element["cx"] is not null && element["cy"] is not null && element["r"] is not null,
            _ => element["x"] is not null && element["y"] is not null && element["width"] is not null && element["height"] is not null,
        };
        var isRelative = element.Name.StartsWith("fe", StringComparison.Ordinal) || isInUserSpace;
        var inherits =
            hasViewports && $"{element["stroke-width"]}{element["stroke-dasharray"]}{element["stroke-dashoffset"]}".Contains('%');
        return (isInUserSpace && !isComplete)
            || (isRelative && HasPercentage(element))
            || inherits
            || (hasViewports && element.Name is "clipPath" or "mask" && element.Children.Exists(child => child.Any(HasPercentage)))
            || (
                element["style"] is { } style
                && (style.Contains('%') || style.Contains("transform-origin") || style.Contains("transform-box"))
            );
    }

    private static void CheckPlace(SvgElement element, bool isRoot)
    {
        var isViewport = element.Name is "svg" or "symbol" && !isRoot;
        var isTransformed = element["style"]?.Replace("isolation:isolate", "") is not (null or "" or "mix-blend-mode:normal");
        ThrowIf(isViewport && (HasEffect(element) || isTransformed || element["transform"] is not null), "an effect on a nested viewport");
        ThrowIf(element.Name == "use" && HasEffect(element) && isTransformed, "an effect on a use that CSS moves");
        ThrowIf(
            element.Name is "mask" or "filter" && (HasEffect(element) || element["opacity"] is not null),
            $"an effect on a {element.Name}"
        );
        ThrowIf(IsDefinition(element) && (isTransformed || element["display"] == "none"), $"CSS that moves or hides a {element.Name}");
        ThrowIf(element["display"] == "none" && !isRoot && element.Any(IsDefinition), "a definition inside a hidden element");
        ThrowIf(
            element["visibility"] is "hidden" or "collapse" && element.Any(inner => inner["filter"] is not null),
            "a filter on a hidden element"
        );

        var isInBox = (element["clipPathUnits"] ?? element["maskContentUnits"]) == "objectBoundingBox";
        ThrowIf(isInBox && element.Children.Exists(child => child.Any(HasPercentage)), "a percentage inside a bounding box");
    }

    private static void CheckReference(SvgElement element, SvgElement target, Drawing drawing) =>
        ThrowIf(
            element.Name switch
            {
                "linearGradient" or "radialGradient" => target.Name is not ("linearGradient" or "radialGradient"),
                "use" => target.Name == "defs" || target.Name == "stop" || target.Any(inner => inner != target && inner.Name == "symbol"),
                "mpath" => target.Name != "path",
                _ => !Vocabulary.Animations.Contains(element.Name) || target == drawing.Root,
            },
            $"a reference from {element.Name} to {target.Name}"
        );

    // Browsers disagree on a group in a clip, and on what stands inside a shape.
    private static void CheckChild(SvgElement parent, SvgElement child, Func<SvgElement?> findTarget)
    {
        if (Vocabulary.Animations.Contains(child.Name))
        {
            return;
        }

        if (parent.Name == "clipPath")
        {
            var shape = child.Name == "use" && !HasEffect(child) ? findTarget() : child;
            ThrowIf(!Vocabulary.Shapes.Contains(shape?.Name ?? ""), $"<{(shape ?? child).Name}> in a clip");
            ThrowIf(child["style"] is not null || (child["filter"] ?? child["mask"]) is not null, "an effect inside a clip");
        }

        ThrowIf(
            parent.Name is "use" or "image" or "stop" || Vocabulary.Shapes.Contains(parent.Name),
            $"<{child.Name}> inside <{parent.Name}>"
        );
    }
}
