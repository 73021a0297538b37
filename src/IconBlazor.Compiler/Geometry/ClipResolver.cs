using IconBlazor.Compiler.Cleaning;
using IconBlazor.Compiler.Cleaning.Colors;
using IconBlazor.Compiler.Cleaning.Passes;
using IconBlazor.Compiler.Markup.Paths;
using SkiaSharp;

namespace IconBlazor.Compiler.Geometry;

/// <summary>Cuts shapes to their clips, since WebKit ignores a clip in an external sprite.</summary>
internal static class ClipResolver
{
    private const int Height = 6000;

    /// <summary>A tree of plain paths with colour variables, or null if that does not look like the icon.</summary>
    public static SvgElement? TryResolve(ReducedIcon icon)
    {
        if (CheckedFlattening.FindObstacle(icon) is not null)
        {
            return null;
        }

        using var scene = Scene.Trace(icon, Height);
        var outlines = CheckedFlattening.Run(
            scene,
            finish: (layers, _) => layers.SelectMany(layer => layer).Select(Outline.Of).ToList(),
            outlines: all => all.Select(outline => outline.ToShape())
        );
        return outlines is null
            ? null
            : new("svg")
            {
                ["viewBox"] = new Box(0, 0, Height * icon.ViewBox.AspectRatio, Height).ToString(),
                Children = outlines.ConvertAll(outline => outline.ToElement(icon)),
            };
    }

    private sealed record Outline(string Data, bool IsEvenOdd, int Color, float Opacity)
    {
        public static Outline Of(FlatShape shape)
        {
            var segments = Contour.Read(shape.Path).SelectMany(contour => contour).ToList();
            var data = PathWriter.Write(PathRounding.Round(segments, PathRounding.DigitsFor(Height, 4 * MinifyPaths.Steps)));
            return new(data, shape.Path.FillType == SKPathFillType.EvenOdd, shape.Color, shape.Opacity);
        }

        public FlatShape ToShape()
        {
            var path = SKPath.ParseSvgPathData(Data) ?? new SKPath();
            path.FillType = IsEvenOdd ? SKPathFillType.EvenOdd : SKPathFillType.Winding;
            return new(path, Color, Opacity, IsStroke: false);
        }

        public SvgElement ToElement(ReducedIcon icon) =>
            new("path")
            {
                ["fill"] = Palette.Variable(Color, icon.Colors[Color]),
                ["fill-opacity"] = Opacity < 1 ? Numbers.Format(Math.Round(Opacity, 3)) : null,
                ["fill-rule"] = IsEvenOdd ? "evenodd" : null,
                ["d"] = Data,
            };
    }
}
