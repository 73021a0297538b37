using IconBlazor.Compiler.Fonts.Formats.Tables;

namespace IconBlazor.Compiler.Fonts.Formats;

/// <summary>WOFF2's form of the <c>glyf</c> table, which sorts like values into streams that compress better.</summary>
internal static class Woff2Glyphs
{
    private const int HasOverlapBitmap = 1;

    public static byte[] Write(IconFont font)
    {
        var (contours, pointCounts, flags, coordinates) = (new TableWriter(), new TableWriter(), new TableWriter(), new TableWriter());
        foreach (var glyph in font.Glyphs)
        {
            contours.Int16(glyph.ContourCount);
            var (previous, count) = (default(GlyphPoint), 0);
            foreach (var point in glyph.Points)
            {
                flags.Int8((point.IsOnCurve ? 0 : 0x80) | WriteStep(coordinates, point.X - previous.X, point.Y - previous.Y));
                (previous, count) = (point, count + 1);
                if (point.EndsContour)
                {
                    _ = count < 253 ? pointCounts.Int8(count) : pointCounts.Int8(253).Int16(count);
                    count = 0;
                }
            }

            if (glyph.Points.Length > 0)
            {
                coordinates.Int8(0); // No instructions
            }
        }

        // No bit is set in the bounding box bitmap, so the reader works the boxes out.
        var boxes = new byte[(font.Glyphs.Count + 31) / 32 * 4];
        byte[][] streams = [contours.ToArray(), pointCounts.ToArray(), flags.ToArray(), coordinates.ToArray(), [], boxes, []];
        var table = new TableWriter()
            .Int16(0, HasOverlapBitmap, font.Glyphs.Count, 1)
            .Int32(Array.ConvertAll(streams, stream => stream.Length));
        Array.ForEach(streams, stream => table.Bytes(stream));
        return table.Bytes(OverlapBitmap(font.Glyphs)).ToArray();
    }

    // This form has no room for the overlap flag among a point's flags.
    private static byte[] OverlapBitmap(List<Glyph> glyphs)
    {
        var bitmap = new byte[(glyphs.Count + 7) / 8];
        for (var i = 0; i < glyphs.Count; i++)
        {
            bitmap[i / 8] |= (byte)(glyphs[i].Points.Length > 0 ? 0x80 >> (i % 8) : 0);
        }

        return bitmap;
    }

    // Writes a step in the shortest of the format's 128 encodings, and returns that encoding's number.
    private static int WriteStep(TableWriter output, int dx, int dy)
    {
        var (x, y, right, up) = (Math.Abs(dx), Math.Abs(dy), dx >= 0 ? 1 : 0, dy >= 0 ? 1 : 0);
        var signs = right + (2 * up);
        switch (x, y)
        {
            case (0, < 1280):
                output.Int8(y);
                return (2 * (y >> 8)) + up;
            case (< 1280, 0):
                output.Int8(x);
                return 10 + (2 * (x >> 8)) + right;
            case (<= 64, <= 64):
                output.Int8(((x - 1) << 4) | ((y - 1) & 0xf));
                return 20 + (16 * ((x - 1) >> 4)) + (4 * ((y - 1) >> 4)) + signs;
            case (<= 768, <= 768):
                output.Int8(x - 1, y - 1);
                return 84 + (12 * ((x - 1) >> 8)) + (4 * ((y - 1) >> 8)) + signs;
            case (< 4096, < 4096):
                output.Int8(x >> 4, (x << 4) | (y >> 8), y);
                return 120 + signs;
            default:
                output.Int16(x, y);
                return 124 + signs;
        }
    }
}
