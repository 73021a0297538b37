using IconBlazor.Compiler.Cleaning.Model;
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
        var content = new SvgElement("g") { Children = root.Children.ConvertAll(child => child.Clone()), ["transform"] = fit.ToAttribute() };
        content.Attributes.AddRange(root.Attributes.Where(attribute => attribute.Name is not ("viewBox" or "transform")));

        // Svg.Skia draws black for a colour that it cannot compute.
        foreach (var element in content.All())
        {
            foreach (var (name, value) in element.Attributes.FindAll(attribute => Paints.DependsOnPage(attribute.Value)))
            {
                element[name] = Paints.Alone(value);
            }
        }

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
