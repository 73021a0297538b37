using IconBlazor.Compiler.Cleaning;
using IconBlazor.Compiler.Markup.Css;
using SkiaSharp;

namespace IconBlazor.Compiler.Geometry;

/// <summary>A cleaned icon in a form that Skia can draw, on a canvas of a chosen height.</summary>
internal sealed class Scene : IDisposable
{
    /// <summary>Draws with Svg.Skia, whatever the icon holds.</summary>
    public Scene(SvgElement root, Box viewBox, float height)
        : this(root, viewBox, height, shapes: null) { }

    private Scene(SvgElement root, Box viewBox, float height, List<PlainShape>? shapes)
    {
        Frame = new(0, 0, (float)(height * viewBox.AspectRatio), height);
        Fit = Transform.Fit(viewBox, new(0, 0, Frame.Width, height), "none");
        Shapes = shapes ?? [];
        Picture = shapes is null ? new(root, viewBox, Frame, Fit) : null;
    }

    /// <summary>The viewBox on the canvas.</summary>
    public SKRect Frame { get; }

    /// <summary>What is kept when the scene is flattened.</summary>
    public SKRect Kept => SKRect.Inflate(Frame, Margin * Frame.Height, Margin * Frame.Height);

    /// <summary>How far past the viewBox that is, as a share of its height.</summary>
    public float Margin { get; set; }

    /// <summary>From the icon's units to the canvas.</summary>
    public Transform Fit { get; }

    public SKMatrix FitMatrix => SKMatrix.CreateScaleTranslation((float)Fit.A, (float)Fit.D, (float)Fit.E, (float)Fit.F);

    /// <summary>Empty if the icon is a <see cref="Picture"/>.</summary>
    public List<PlainShape> Shapes { get; }

    public SvgPicture? Picture { get; }

    /// <summary>The icon's colours as Skia paints them, when made by <see cref="Trace"/>.</summary>
    public List<SKColor> Inks { get; private init; } = [];

    /// <summary>Paints <c>currentColor</c> in a colour that the icon does not use, so that each shape can be traced to its palette entry.</summary>
    public static Scene Trace(ReducedIcon icon, float height)
    {
        var standIn = Enumerable
            .Range(0x102030, icon.Colors.Count + 1)
            .Select(rgb => new CssColor(rgb).Hex)
            .First(hex => !icon.Colors.Contains(hex));
        string Ink(string color) => color == CssColor.Current ? standIn : color;
        var root = icon.Recolor((_, color) => Ink(color));
        return new(root, icon.ViewBox, height, PlainShape.TryRead(root))
        {
            Inks = [.. icon.Colors.Select(color => SKColor.Parse(Ink(color)))],
        };
    }

    public void Draw(SKCanvas canvas)
    {
        Picture?.Draw(canvas);
        canvas.Save();
        canvas.Concat(FitMatrix);
        Shapes.ForEach(shape => canvas.DrawPath(shape.Path, shape.Paint));
        canvas.Restore();
    }

    public void Dispose() => Shapes.ForEach(shape => shape.Dispose());
}
