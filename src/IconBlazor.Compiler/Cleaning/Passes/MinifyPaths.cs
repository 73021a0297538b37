using IconBlazor.Compiler.Cleaning.Model;
using IconBlazor.Compiler.Markup.Paths;

namespace IconBlazor.Compiler.Cleaning.Passes;

/// <summary>Rounds path data as far as the icon's size allows, and merges neighbours that draw the same as one path.</summary>
internal static class MinifyPaths
{
    /// <summary>The least number of grid steps across an icon: a point moves at most a fifth of a pixel at 600 px.</summary>
    public const double Steps = 1500;

    public static void Run(Drawing drawing)
    {
        // Morphing needs each command to stay as written.
        if (!drawing.IsAnimated)
        {
            Visit(drawing.Root, Math.Min(drawing.ViewBox.Width, drawing.ViewBox.Height), Transform.Identity, drawing);
        }
    }

    /// <param name="parent">The element whose children are minified.</param>
    /// <param name="extent">The icon's size in the parent's units; null in a definition, which is drawn at any scale.</param>
    /// <param name="toIcon">From the parent's units to the icon's; null where something cuts or moves its content.</param>
    /// <param name="drawing">Takes the warnings, and how far the icon overflows.</param>
    private static void Visit(SvgElement parent, double? extent, Transform? toIcon, Drawing drawing)
    {
        var children = new List<SvgElement>(parent.Children.Count);
        PathRun? run = null;
        foreach (var element in parent.Children)
        {
            var ownExtent = element.Name == "defs" || element["style"] is not null ? null : extent / Transform.Of(element).Magnification;
            var placed = ownExtent is null || element["clip-path"] is not null ? null : toIcon * Transform.Of(element);
            if (element.Name != "path")
            {
                NoteOverflow(element, ShapeBounds.Of(element), placed, drawing);
                Visit(element, (element["mask"] ?? element["filter"]) is null ? ownExtent : ownExtent / 10, placed, drawing);
                run?.Finish();
                run = null;
                children.Add(element);
            }
            else
            {
                var path = Round(element, ownExtent, drawing);
                NoteOverflow(element, path.Count > 0 ? ShapeBounds.Sample(path) : null, placed, drawing);
                if (extent is not null && (path.Count == 0 || run?.TryAdd(element, path) == true))
                {
                    continue;
                }

                run?.Finish();
                run = new(element, path);
                children.Add(element);
            }
        }

        run?.Finish();
        parent.Children = children;
    }

    private static void NoteOverflow(SvgElement shape, Box? bounds, Transform? toIcon, Drawing drawing)
    {
        if (bounds is { } own && toIcon is { } transform)
        {
            var (ink, frame) = (
                transform.Apply(own.Inflate(shape["stroke"] is null ? 0 : shape.Number("stroke-width", 1) / 2)),
                drawing.ViewBox
            );
            var past = Math.Max(Math.Max(frame.X - ink.X, ink.Right - frame.Right), Math.Max(frame.Y - ink.Y, ink.Bottom - frame.Bottom));
            drawing.Overflow = Math.Max(drawing.Overflow, transform.KeepsAxes ? past / frame.Height : 0);
            drawing.MayOverflow |= past / frame.Height > Drawing.LeastOverflow;
        }
    }

    private static List<PathSegment> Round(SvgElement element, double? extent, Drawing drawing)
    {
        var data = element.Take("d");
        var path = PathParser.Parse(data, out var errorAt);
        if (errorAt >= 0 && data != "none")
        {
            drawing.Warn(Problems.BadPathData(Excerpt.Of(data![errorAt..])), element.Line);
        }

        // Straight lines enclose nothing, so their fill is not one of the icon's colours.
        if (element["stroke"] is not null && element["fill"] != "none" && IsOnlyLines(path))
        {
            element["fill"] = "none";
            element["fill-opacity"] = element["fill-rule"] = element["paint-order"] = null;
        }

        // Corners and square caps turn with the tangents of tiny segments, and dashes add up every error.
        var isDelicate =
            element["stroke"] is not null
            && (element["stroke-linejoin"] != "round" || element["stroke-linecap"] != "round" || element["stroke-dasharray"] is not null);

        // What is drawn on a large grid tends to have hairlines, in which a small shift shows.
        var steps =
            Steps
            * (
                isDelicate ? 10
                : drawing.ViewBox.Height > 64 ? 4
                : 1
            );

        // A gradient and an effect are laid over the path's own box, which may be far thinner than the icon.
        if (element.Attributes.Exists(attribute => Reference.IdIn(attribute.Value) is not null) && ShapeBounds.Of(path) is var box)
        {
            extent = extent is { } whole ? Math.Min(whole, 100 * Math.Min(box.Width, box.Height)) : null;
        }

        return PathRounding.Round(path, extent is { } size ? PathRounding.DigitsFor(size, steps) : 5);
    }

    private static bool IsOnlyLines(List<PathSegment> path) =>
        path.Zip(path.Skip(1))
            .All(pair =>
                pair.Second.Kind is SegmentKind.Move or SegmentKind.Close
                || (pair.First.Kind, pair.Second.Kind) is (SegmentKind.Move, SegmentKind.Line)
            );

    /// <summary>Neighbouring paths on their way to becoming one.</summary>
    private sealed class PathRun(SvgElement element, List<PathSegment> segments)
    {
        private Box? _bounds;

        public bool TryAdd(SvgElement next, List<PathSegment> path)
        {
            var isAlike = element.Attributes.SequenceEqual(next.Attributes) && element.Attributes.TrueForAll(AllowsMerging);
            if (!isAlike || segments.Count + path.Count > Limits.PathSegments)
            {
                return false;
            }

            // Fills that meet would cancel each other's winding, or cover each other's stroke.
            if (element["fill"] != "none")
            {
                var (own, added) = (_bounds ?? ShapeBounds.Of(segments), ShapeBounds.Of(path));
                if (element["stroke"] is not null || own.Touches(added))
                {
                    return false;
                }

                _bounds = own.Union(added);
            }

            segments.AddRange(path);
            return true;
        }

        public void Finish() => element["d"] = PathWriter.Write(segments);

        private static bool AllowsMerging((string Name, string Value) attribute) =>
            Reference.IdIn(attribute.Value) is null
            && !Paints.DependsOnPage(attribute.Value)
            && attribute.Name
                is "fill"
                    or "fill-rule"
                    or "fill-opacity"
                    or "transform"
                    or "stroke"
                    or "stroke-width"
                    or "stroke-linecap"
                    or "stroke-linejoin"
                    or "stroke-miterlimit";
    }
}
