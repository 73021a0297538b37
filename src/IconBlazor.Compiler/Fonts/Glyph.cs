using System.Runtime.InteropServices;
using IconBlazor.Compiler.Common.Files;
using SkiaSharp;

namespace IconBlazor.Compiler.Fonts;

/// <summary>In font units, with y upward.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct GlyphPoint(short X, short Y, bool IsOnCurve, bool EndsContour = false);

/// <summary>A glyph, painted with the icon's colour number <paramref name="Color"/>.</summary>
internal sealed record GlyphLayer(Glyph Glyph, int Color, float Opacity)
{
    /// <summary>Equal for layers of about one opacity.</summary>
    public double Tone => Math.Round(Opacity, 2);
}

/// <summary>A TrueType outline. Between two off-curve points, an on-curve point is implied halfway.</summary>
internal sealed class Glyph(GlyphPoint[] points, int advance)
{
    public GlyphPoint[] Points { get; } = points;

    public int Advance { get; } = advance;

    /// <summary>Whether the font declares it a colour glyph in the text colour. Engines draw those as shapes, with no gamma correction.</summary>
    public bool IsFine { get; init; }

    public (int Left, int Bottom, int Right, int Top) Bounds { get; } = Measure(points);

    public int ContourCount => Points.Count(point => point.EndsContour);

    /// <summary>About what the glyph adds to a WOFF2 file before compression.</summary>
    public int Bytes => 8 + (Points.Length * 5 / 2);

    /// <summary>Equal for glyphs that can be one.</summary>
    public (ulong Outline, int Advance, bool IsFine) Identity => (Hash.Of(MemoryMarshal.AsBytes(Points.AsSpan())), Advance, IsFine);

    /// <summary>The outline as a font engine reads it, on a canvas whose y runs down from <paramref name="top"/>.</summary>
    public SKPath ToPath(int top)
    {
        using var builder = new SKPathBuilder();
        for (int start = 0, end; start < Points.Length; start = end + 1)
        {
            end = Array.FindIndex(Points, start, point => point.EndsContour);
            builder.MoveTo(Landing(Points[end], Points[start], top));
            for (var i = start; i <= end; i++)
            {
                var point = new SKPoint(Points[i].X, top - Points[i].Y);
                if (Points[i].IsOnCurve)
                {
                    builder.LineTo(point);
                }
                else
                {
                    builder.QuadTo(point, Landing(Points[i], Points[i == end ? start : i + 1], top));
                }
            }

            builder.Close();
        }

        return builder.Detach();
    }

    private static SKPoint Landing(GlyphPoint from, GlyphPoint to, int top) =>
        from.IsOnCurve ? new(from.X, top - from.Y)
        : to.IsOnCurve ? new(to.X, top - to.Y)
        : new((from.X + to.X) / 2f, top - ((from.Y + to.Y) / 2f));

    private static (int, int, int, int) Measure(GlyphPoint[] points)
    {
        var (left, bottom, right, top) = points is [var first, ..] ? (first.X, first.Y, first.X, first.Y) : default;
        foreach (var (x, y, _, _) in points)
        {
            (left, bottom, right, top) = (Math.Min(left, x), Math.Min(bottom, y), Math.Max(right, x), Math.Max(top, y));
        }

        return (left, bottom, right, top);
    }
}
