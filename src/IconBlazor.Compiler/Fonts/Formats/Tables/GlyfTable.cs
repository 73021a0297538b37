namespace IconBlazor.Compiler.Fonts.Formats.Tables;

/// <summary><c>glyf</c> and the <c>loca</c> that indexes it.</summary>
internal static class GlyfTable
{
    private const int OnCurve = 0x01;
    private const int XIsByte = 0x02;
    private const int XIsSameOrPositive = 0x10;

    // Shapes are laid side by side, so any glyph's contours may overlap. Without this flag, Apple's systems leave holes there.
    private const int OverlapSimple = 0x40;

    public static (byte[] Glyphs, byte[] Locations) Write(IconFont font)
    {
        var (glyphs, locations) = (new TableWriter(), new TableWriter().Int32(0));
        foreach (var glyph in font.Glyphs)
        {
            if (glyph.Points.Length > 0)
            {
                WriteGlyph(glyphs, glyph);
            }

            locations.Int32(glyphs.Align().Length);
        }

        return (glyphs.ToArray(), locations.ToArray());
    }

    private static void WriteGlyph(TableWriter table, Glyph glyph)
    {
        table.Int16(glyph.ContourCount, glyph.Bounds.Left, glyph.Bounds.Bottom, glyph.Bounds.Right, glyph.Bounds.Top);
        var (flags, xs, ys, previous) = (new TableWriter(), new TableWriter(), new TableWriter(), default(GlyphPoint));
        foreach (var point in glyph.Points)
        {
            if (point.EndsContour)
            {
                table.Int16(flags.Length);
            }

            // Each flag for y is the flag for x, shifted left by one bit.
            var deltas = WriteDelta(xs, point.X - previous.X) | (WriteDelta(ys, point.Y - previous.Y) << 1);
            flags.Int8((point.IsOnCurve ? OnCurve : 0) | (flags.Length == 0 ? OverlapSimple : 0) | deltas);
            previous = point;
        }

        table.Int16(0).Bytes(flags.ToArray()).Bytes(xs.ToArray()).Bytes(ys.ToArray());
    }

    private static int WriteDelta(TableWriter output, int delta)
    {
        switch (Math.Abs(delta))
        {
            case 0:
                return XIsSameOrPositive;
            case <= byte.MaxValue:
                output.Int8(Math.Abs(delta));
                return XIsByte | (delta > 0 ? XIsSameOrPositive : 0);
            default:
                output.Int16(delta);
                return 0;
        }
    }
}
