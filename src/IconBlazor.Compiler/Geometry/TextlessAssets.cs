using ShimSkiaSharp;
using Svg.Model;
using Svg.Skia;

namespace IconBlazor.Compiler.Geometry;

/// <summary>Gives Svg.Skia images, and no font. Text would differ from machine to machine, and needs HarfBuzz, which the package leaves out.</summary>
internal sealed class TextlessAssets(SkiaModel model) : ISvgAssetLoader
{
    public bool EnableSvgFonts => true;

    public SKImage LoadImage(Stream stream) => new SkiaSvgAssetLoader(model).LoadImage(stream);

    public List<TypefaceSpan> FindTypefaces(string? text, SKPaint paintPreferredTypeface) => [];

    public SKFontMetrics GetFontMetrics(SKPaint paint) => default;

    public float MeasureText(string? text, SKPaint paint, ref SKRect bounds) => 0;

    public SKPath? GetTextPath(string? text, SKPaint paint, float x, float y) => null;
}
