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
    private static readonly SvgParameters Sealed = new(
        null,
        null,
        null,
        new SvgDocumentLoadOptions
        {
            // By default Svg.Skia opens the files that a document points to.
            ProcessingMode = SvgProcessingMode.SecureStatic,
            ExternalResources = SvgExternalResourcePolicy.SameDocumentAndDataOnly,
        }
    );

    [ThreadStatic]
    private static SkiaModel? _model;

    public SvgPicture(SvgElement root, Box viewBox, SKRect frame, Transform fit)
    {
        // Svg.Skia rounds a document's size to whole pixels, so the viewBox is applied as a transform.
        var content = new SvgElement("g")
        {
            Children = root.Children.ConvertAll(child => child.Clone()),
            ["transform"] = fit.ToAttribute(),
        };
        content.Attributes.AddRange(root.Attributes.Where(attribute => attribute.Name is not ("viewBox" or "transform")));
        UserSpace.PinPercentages(content, viewBox);

        // Svg.Skia draws black for a colour that it cannot compute.
        foreach (var element in content.All())
        {
            foreach (var (name, value) in element.Attributes.FindAll(attribute => Paints.DependsOnPage(attribute.Value)))
            {
                element[name] = Paints.Alone(value);
            }
        }

        if (content.Any(element => element["stroke-dasharray"] is not null))
        {
            content.All().FindAll(element => element.Name == "rect").ForEach(StartAtTopEdge);
        }

        var (width, height) = (Numbers.Format(Math.Ceiling(frame.Width)), Numbers.Format(frame.Height));
        var document = new SvgElement("svg")
        {
            ["width"] = width,
            ["height"] = height,
            Children = [content],
        };
        Commands = SvgSceneRuntime.CreateModel(SvgService.FromSvg(SvgWriter.WriteDocument(document), Sealed), new TextlessAssets(Model));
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

    // Skia starts a rounded rectangle elsewhere than browsers do, which moves its dashes.
    private static void StartAtTopEdge(SvgElement rect)
    {
        var (x, y, width, height) = (rect.Number("x"), rect.Number("y"), rect.Number("width"), rect.Number("height"));
        var (rx, ry) = (
            Math.Min(rect.Number("rx", rect.Number("ry")), width / 2),
            Math.Min(rect.Number("ry", rect.Number("rx")), height / 2)
        );
        if (rx > 0 && ry > 0)
        {
            var (across, down, corner) = (width - (2 * rx), height - (2 * ry), FormattableString.Invariant($"a{rx} {ry} 0 0 1"));
            rect.Name = "path";
            rect["d"] = FormattableString.Invariant(
                $"M{x + rx} {y}h{across}{corner} {rx} {ry}v{down}{corner} {-rx} {ry}h{-across}{corner} {-rx} {-ry}v{-down}{corner} {rx} {-ry}z"
            );
        }
    }
}
