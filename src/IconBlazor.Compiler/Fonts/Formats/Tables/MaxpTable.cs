namespace IconBlazor.Compiler.Fonts.Formats.Tables;

internal static class MaxpTable
{
    public static byte[] Write(IconFont font) =>
        new TableWriter()
            .Int32(0x10000)
            .Int16(font.Glyphs.Count, font.Glyphs.Max(glyph => glyph.Points.Length), font.Glyphs.Max(glyph => glyph.ContourCount))
            .Int16(0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0) // No composite glyphs, one zone, no hinting
            .ToArray();
}
