using IconBlazor.Compiler.Cleaning;
using IconBlazor.Compiler.Css;
using SkiaSharp;
using Svg;
using Svg.Model;
using Svg.Model.Services;
using Svg.Skia;
using SvgElement = IconBlazor.Compiler.Markup.SvgElement;

namespace IconBlazor.Compiler.Geometry;

/// <summary>A cleaned icon as Svg.Skia's draw commands, on a canvas of a chosen height.</summary>
internal sealed class Scene
{
    private static readonly SvgParameters Sealed = new(null, null, null, new SvgDocumentLoadOptions
    {
        // By default Svg.Skia opens the files that a document points to.
        ProcessingMode = SvgProcessingMode.SecureStatic,
        ExternalResources = SvgExternalResourcePolicy.SameDocumentAndDataOnly,
    });

    [ThreadStatic]
    private static SkiaModel? _model;

    public Scene(SvgElement root, Box viewBox, float height)
    {
        Frame = new(0, 0, (float)(height * viewBox.AspectRatio), height);
        Fit = Transform.Fit(viewBox, new(0, 0, Frame.Width, height), "none");

        // Svg.Skia rounds a document's size to whole pixels, so the viewBox is applied as a transform.
        var content = new SvgElement("g") { Children = root.Children, ["transform"] = Fit.ToAttribute() };
        content.Attributes.AddRange(root.Attributes.Where(attribute => attribute.Name != "viewBox"));
        var document = new SvgElement("svg") { ["width"] = Numbers.Format(Math.Ceiling(Frame.Width)), ["height"] = Numbers.Format(height), Children = [content] };
        Commands = SvgSceneRuntime.CreateModel(SvgService.FromSvg(SvgWriter.WriteDocument(document), Sealed), new SkiaSvgAssetLoader(Model));
    }

    public static SkiaModel Model => _model ??= new SkiaModel(new SKSvgSettings());

    /// <summary>The viewBox on the canvas.</summary>
    public SKRect Frame { get; }

    /// <summary>From the icon's units to the canvas.</summary>
    public Transform Fit { get; }

    public ShimSkiaSharp.SKPicture? Commands { get; }

    /// <summary>The icon's colours as Skia paints them, when made by <see cref="Trace"/>.</summary>
    public List<SKColor> Inks { get; private init; } = [];

    /// <summary>Paints <c>currentColor</c> in a colour that the icon does not use, so that each shape can be traced to its palette entry.</summary>
    public static Scene Trace(CleanIcon icon, float height)
    {
        var standIn = Enumerable.Range(0x102030, icon.Colors.Count + 1).Select(rgb => new CssColor(rgb).Hex).First(hex => !icon.Colors.Contains(hex));
        string Ink(string color) => color == CssColor.Current ? standIn : color;
        return new(icon.Recolor((_, color) => Ink(color)), icon.ViewBox, height) { Inks = [.. icon.Colors.Select(color => SKColor.Parse(Ink(color)))] };
    }

    public void Draw(SKCanvas canvas)
    {
        if (Commands is not null)
        {
            Model.Draw(Commands, canvas);
        }
    }
}
