using System.Runtime.InteropServices;
using SkiaSharp;

namespace IconBlazor.Compiler.Geometry;

/// <summary>A small picture in premultiplied RGBA.</summary>
internal sealed record Raster(byte[] Pixels, int Width, int Height)
{
    /// <summary>How far a channel may stray, out of 255, before its pixel counts as different.</summary>
    public const int ChannelTolerance = 24;

    public SKImageInfo Info => new(Width, Height, SKColorType.Rgba8888, SKAlphaType.Premul);

    /// <summary>Draws <paramref name="frame"/> of a canvas at <paramref name="height"/> pixels.</summary>
    public static Raster Draw(SKRect frame, int height, Action<SKCanvas> draw)
    {
        var width = Math.Max((int)Math.Round(height * frame.Width / frame.Height), 1);
        var raster = new Raster(new byte[width * height * 4], width, height);
        var pinned = GCHandle.Alloc(raster.Pixels, GCHandleType.Pinned);
        try
        {
            using var surface = SKSurface.Create(raster.Info, pinned.AddrOfPinnedObject());
            surface.Canvas.Scale(width / frame.Width, height / frame.Height);
            draw(surface.Canvas);
            return raster;
        }
        finally
        {
            pinned.Free();
        }
    }

    /// <summary>The share of pixels that lie outside what the other picture shows within one pixel of them.</summary>
    public double DifferenceFrom(Raster other, int tolerance = ChannelTolerance)
    {
        var (mine, theirs, count) = (Pixels, other.Pixels, 0);
        for (var i = mine.AsSpan().CommonPrefixLength(theirs); i < mine.Length; i += mine.AsSpan(i).CommonPrefixLength(theirs.AsSpan(i)))
        {
            var isWrong =
                Math.Abs(mine[i] - theirs[i]) > tolerance && (!other.IsNear(i, mine[i], tolerance) || !IsNear(i, theirs[i], tolerance));
            count += isWrong ? 1 : 0;
            i = isWrong ? (i | 3) + 1 : i + 1;
        }

        return (double)count / (Width * Height);
    }

    /// <summary>The pixels that are not quite transparent lie in this box.</summary>
    public Box? FindInk()
    {
        Box? ink = null;
        for (var y = 0; y < Height; y++)
        {
            var row = MemoryMarshal.Cast<byte, uint>(Pixels.AsSpan(y * Width * 4, Width * 4));
            if (row.IndexOfAnyExcept(0u) is >= 0 and var first)
            {
                var line = Box.FromEdges(first, y, row.LastIndexOfAnyExcept(0u) + 1, y + 1);
                ink = ink?.Union(line) ?? line;
            }
        }

        return ink;
    }

    private bool IsNear(int index, int value, int tolerance)
    {
        var (row, column) = Math.DivRem(index / 4, Width);
        var (least, most) = (255, 0);
        for (var y = Math.Max(row - 1, 0); y <= Math.Min(row + 1, Height - 1); y++)
        {
            for (var x = Math.Max(column - 1, 0); x <= Math.Min(column + 1, Width - 1); x++)
            {
                var neighbour = Pixels[(((y * Width) + x) * 4) + (index & 3)];
                (least, most) = (Math.Min(least, neighbour), Math.Max(most, neighbour));
            }
        }

        return value >= least - tolerance && value <= most + tolerance;
    }
}
