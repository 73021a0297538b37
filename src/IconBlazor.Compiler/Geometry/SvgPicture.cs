using SkiaSharp;
using Svg;
using Svg.Model;
using Svg.Model.Services;
using Svg.Skia;
using SvgElement = IconBlazor.Compiler.Markup.SvgElement;

namespace IconBlazor.Compiler.Geometry;

/// <summary>An icon as Svg.Skia's draw commands.</summary>
internal sealed class SvgPicture
{
    private static readonly SvgParameters Sealed = new(null, null, null, new SvgDocumentLoadOptions
    {
        // By default Svg.Skia opens the files that a document points to.
        ProcessingMode = SvgProcessingMode.SecureStatic,
        ExternalResources = SvgExternalResourcePolicy.SameDocumentAndDataOnly,
    });

    [ThreadStatic]
    private static SkiaModel? _model;

    public SvgPicture(SvgElement root, SKRect frame, Transform fit)
    {
        // Svg.Skia rounds a document's size to whole pixels, so the viewBox is applied as a transform.
        var content = new SvgElement("g") { Children = root.Children, ["transform"] = fit.ToAttribute() };
        content.Attributes.AddRange(root.Attributes.Where(attribute => attribute.Name != "viewBox"));
        var (width, height) = (Numbers.Format(Math.Ceiling(frame.Width)), Numbers.Format(frame.Height));
        var document = new SvgElement("svg") { ["width"] = width, ["height"] = height, Children = [content] };
        Commands = SvgSceneRuntime.CreateModel(SvgService.FromSvg(SvgWriter.WriteDocument(document), Sealed), new SkiaSvgAssetLoader(Model));
    }

    public static SkiaModel Model => _model ??= new SkiaModel(new SKSvgSettings());

    public ShimSkiaSharp.SKPicture? Commands { get; }

    public void Draw(SKCanvas canvas)
    {
        if (Commands is not null)
        {
            Model.Draw(Commands, canvas);
        }
    }
}
