using IconBlazor.Compiler.Cleaning.Model;
using IconBlazor.Compiler.Cleaning.Support;

namespace IconBlazor.Compiler.Cleaning.Passes;

/// <summary>Leaves the root with a viewBox and no size, showing what an <c>img</c> of the file shows.</summary>
internal static class ResolveViewBox
{
    private const string Alignment = "preserveAspectRatio";
    private const double MinSize = 1e-4;
    private const double MaxSize = 1e8;

    /// <summary>The box that <see cref="Run"/> would give a file, which it leaves as it is.</summary>
    public static (Box Viewport, Box ViewBox) Measure(SvgElement root)
    {
        var drawing = new Drawing(root.CloneWithoutChildren(), "", [], _ => { });
        Run(drawing);
        return (drawing.Viewport, drawing.ViewBox);
    }

    public static void Run(Drawing drawing)
    {
        var root = drawing.Root;
        var (width, height) = (Numbers.ParseLength(root.Take("width")), Numbers.ParseLength(root.Take("height")));
        var (declared, alignment) = (root.Take("viewBox"), root.Take(Alignment));
        NotUnderstoodException.ThrowIf(
            drawing.Root.Children.Count > 0 && alignment is not null && !KnownValues.Has(Alignment, alignment),
            Alignment
        );
        var sized = width is { } w && height is { } h ? new Box(0, 0, w, h) : (Box?)null;
        var viewBox = Box.Parse(declared)
            ?? sized
            ?? throw new InputException(Problems.NoSize(declared is null ? null : Excerpt.Of(declared)), root.Line);
        if (!IsUsable(viewBox))
        {
            throw new InputException(Problems.EmptyViewBox(viewBox.ToString()), root.Line);
        }

        drawing.Viewport = viewBox;
        if (sized is { } viewport && IsUsable(viewport) && Math.Abs((viewport.AspectRatio / viewBox.AspectRatio) - 1) > 0.002)
        {
            viewBox = Reframe(root, viewBox, viewport, alignment);
        }

        root.Attributes.Insert(0, ("viewBox", viewBox.ToString()));
        drawing.ViewBox = viewBox;
    }

    private static bool IsUsable(Box box) => box.Width is >= MinSize and <= MaxSize && box.Height is >= MinSize and <= MaxSize;

    // The size has another shape than the viewBox, so the file shows margins, a crop or a stretch.
    private static Box Reframe(SvgElement root, Box viewBox, Box viewport, string? alignment)
    {
        var fit = Transform.Fit(viewBox, viewport, alignment);
        if (fit.A == fit.D)
        {
            return new(-fit.E / fit.A, -fit.F / fit.A, viewport.Width / fit.A, viewport.Height / fit.A);
        }

        root.Children = [new("g") { ["transform"] = fit.ToAttribute(), Children = root.Children }];
        return viewport;
    }
}
