using SkiaSharp;
using Shim = ShimSkiaSharp;

namespace IconBlazor.Compiler.Geometry;

/// <summary>A filled outline on the scene's canvas. <paramref name="IsStroke"/> outlines overlap themselves.</summary>
internal sealed record FlatShape(SKPath Path, int Color, float Opacity, bool IsStroke);

/// <summary>Replays a scene's commands, turning strokes, transforms, clips and group opacity into filled outlines.</summary>
internal sealed class Flattener(Scene scene, PathOperations operations)
{
    private readonly List<FlatShape> _shapes = [];
    private readonly Stack<(SKMatrix Matrix, SKPath? Clip, int FirstShape, float Opacity)> _saved = [];
    private SKMatrix _matrix = SKMatrix.Identity;
    private SKPath? _clip;

    /// <summary>One layer for each run of a colour, in paint order.</summary>
    public List<List<FlatShape>> Flatten()
    {
        scene.Shapes.ForEach(shape => Draw(shape.Path, shape.Paint, scene.FitMatrix));
        if (scene.Picture is { } picture)
        {
            Replay(picture.Commands);
        }

        var layers = new List<List<FlatShape>>();
        foreach (var shape in _shapes)
        {
            // Translucent shapes darken each other where they overlap, which one outline cannot do.
            if (
                layers is [.., [var first, ..] layer]
                && (first.Color, first.Opacity) == (shape.Color, shape.Opacity)
                && (shape.Opacity == 1 || !layer.Exists(other => operations.Overlap(other.Path, shape.Path)))
            )
            {
                layer.Add(shape);
            }
            else
            {
                layers.Add([shape]);
            }
        }

        return layers;
    }

    private void Replay(Shim.SKPicture? picture)
    {
        foreach (var command in picture?.Commands ?? [])
        {
            switch (command)
            {
                case Shim.SaveCanvasCommand or Shim.SaveLayerCanvasCommand:
                    _saved.Push(
                        (_matrix, _clip, _shapes.Count, ((command as Shim.SaveLayerCanvasCommand)?.Paint?.Color?.Alpha ?? 255) / 255f)
                    );
                    break;
                case Shim.RestoreCanvasCommand when _saved.TryPop(out var saved):
                    (_matrix, _clip) = (saved.Matrix, saved.Clip);
                    Fade(saved.FirstShape, saved.Opacity);
                    break;
                case Shim.SetMatrixCanvasCommand set:
                    _matrix = _matrix.PreConcat(SvgPicture.Model.ToSKMatrix(set.DeltaMatrix));
                    break;
                case Shim.ClipPathCanvasCommand clip:
                    var path = operations.Place(SvgPicture.Model.ToSKPath(clip.ClipPath) ?? new SKPath(), _matrix);
                    _clip = _clip is null ? path : operations.Combine(_clip, path, SKPathOp.Intersect);
                    break;
                case Shim.DrawPathCanvasCommand { Path: not null, Paint.Color: not null } draw:
                    using (var shape = new PlainShape(SvgPicture.Model.ToSKPath(draw.Path), SvgPicture.Model.ToSKPaint(draw.Paint)!))
                    {
                        Draw(shape.Path, shape.Paint, _matrix);
                    }

                    break;
                case Shim.DrawPictureCanvasCommand draw:
                    Replay(draw.Picture);
                    break;
            }
        }
    }

    private void Draw(SKPath source, SKPaint paint, SKMatrix matrix)
    {
        // A stroke is outlined at the canvas's scale: at the icon's own, Skia's curves are too coarse.
        var (isStroke, color) = (paint.IsStroke, paint.Color);
        var path = operations.Place(isStroke ? paint.GetFillPath(source, matrix) ?? new SKPath() : new SKPath(source), matrix);
        path = _clip is null ? path : operations.Combine(path, _clip, SKPathOp.Intersect);
        path = operations.Crop(path, scene.Kept);
        if (!path.IsEmpty && scene.Inks.IndexOf(new SKColor(color.Red, color.Green, color.Blue)) is >= 0 and var index)
        {
            _shapes.Add(new(path, index, color.Alpha / 255f, isStroke));
        }
    }

    // A group fades as one picture, so what its opaque shapes hide must be cut away before each fades alone.
    private void Fade(int firstShape, float opacity)
    {
        for (var i = firstShape; i < _shapes.Count && opacity < 1; i++)
        {
            var (path, shape) = (_shapes[i].Path, _shapes[i]);
            foreach (
                var cover in _shapes.Skip(i + 1).Where(cover => cover.Opacity == 1 && cover.Path.Bounds.IntersectsWith(shape.Path.Bounds))
            )
            {
                path = operations.Combine(path, cover.Path, SKPathOp.Difference);
            }

            _shapes[i] = shape with { Path = path, Opacity = shape.Opacity * opacity };
        }
    }
}
