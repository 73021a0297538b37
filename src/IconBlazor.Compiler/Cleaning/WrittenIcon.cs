using IconBlazor.Compiler.Cleaning.AsWritten;
using IconBlazor.Compiler.Cleaning.Colors;
using IconBlazor.Compiler.Cleaning.Model;
using IconBlazor.Compiler.Cleaning.Passes;
using IconBlazor.Compiler.Cleaning.Safety;
using IconBlazor.Compiler.Markup.Css;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Cleaning;

/// <summary>An icon that is left as it is written, for the browser to draw: as an image or, where it must, inside the page.</summary>
internal sealed class WrittenIcon : CleanIcon
{
    private readonly Box _viewport;
    private readonly WrittenColors _colors;
    private readonly PageFit _fit;

    private WrittenIcon(SvgElement root, Box viewport, Box viewBox, string need)
        : base(root, viewBox)
    {
        (_viewport, Need) = (viewport, need);
        (_colors, _fit) = (new(root), new(root));
    }

    public override IReadOnlyList<string> Colors => _colors.Colors;

    public override string Need { get; }

    public override bool FollowsPage => _fit.FollowsScheme || (_fit.Wish is not null && !_fit.IsBarred);

    public override bool BelongsInPage => FollowsPage || (_fit.IsExact && (_colors.HasOneColor || _fit.IsAnimated));

    /// <summary>A warning, where the icon wants something of the page and may look different inside one, or cannot be put there.</summary>
    public Problem? Shortfall =>
        (_fit.Wish, _fit.Obstacle) is ({ } wish, { } obstacle) ? Problems.UnfitForPage(wish, obstacle, _fit.IsBarred) : null;

    private bool IsInlined => _fit.Obstacle is null || (_fit.Wish is not null && !_fit.IsBarred);

    public static WrittenIcon Create(SvgElement root, string need, ColorMode mode)
    {
        var (viewport, viewBox) = ResolveViewBox.Measure(root);

        // With no size of its own, the file fills whatever box it is given. The margins of another shape need one.
        root["viewBox"] = viewport.ToString();
        root["x"] = root["y"] = null;
        if (viewport == viewBox)
        {
            root["width"] = root["height"] = root["preserveAspectRatio"] = null;
        }

        return new WrittenIcon(root, viewport, viewBox, need).Follow(mode);
    }

    public override CleanIcon Recolored(Func<string, string> paint, ColorMode mode) => With((_, color) => paint(color)).Follow(mode);

    public override SvgElement ForPage() => ForPage(Root.Clone());

    public override SvgElement WithVariables()
    {
        var copy = Root.Clone();
        if (IsInlined)
        {
            _colors.Replace(copy, Palette.Variable);
            _colors.ExposeStrokeWidth(copy);
        }

        return ForPage(copy);
    }

    private WrittenIcon With(Func<int, string, string> paint)
    {
        var copy = Root.Clone();
        _colors.Replace(copy, paint);
        return new(copy, _viewport, ViewBox, Need);
    }

    // Black follows the text only where that leaves the picture as it is.
    private WrittenIcon Follow(ColorMode mode)
    {
        var isBlack = _colors is { HasOneColor: true, Colors: [CssColor.Black] } && _fit.IsExact;
        return mode == ColorMode.Current || (mode == ColorMode.Auto && isBlack) ? With((_, _) => CssColor.Current) : this;
    }

    private SvgElement ForPage(SvgElement root)
    {
        SvgElement Draw(SvgElement tree, IdNames names) => IsInlined ? Confinement.Apply(tree, _viewport, ViewBox, names) : AsImage(tree);

        var switches = _fit.HasSchemeRules || (_fit.FollowsScheme && !IsInlined);
        var content = switches ? SchemeSwitch.Create(root, ViewBox, Draw) : [Draw(root, new())];
        return new("svg") { ["viewBox"] = ViewBox.ToString(), Children = content };
    }

    private SvgElement AsImage(SvgElement root)
    {
        // WebKit draws an image's effects at the size that it has in its own units, so that is made large.
        var frame = new Box(0, 0, 1024 * ViewBox.AspectRatio, 1024);
        var image = frame.ToRect();
        image["transform"] = Transform.Fit(frame, ViewBox, "none").ToAttribute();
        (image.Name, image["href"]) = ("image", DataImage.FromSvg(SvgWriter.WriteDocument(root)));
        return image;
    }
}
