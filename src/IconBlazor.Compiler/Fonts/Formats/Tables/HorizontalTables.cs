namespace IconBlazor.Compiler.Fonts.Formats.Tables;

/// <summary><c>hhea</c> and the <c>hmtx</c> that it describes.</summary>
internal static class HorizontalTables
{
    public static byte[] WriteHeader(IconFont font) =>
        new TableWriter()
            .Int32(0x10000)
            .Int16(font.Settings.Ascent, -font.Settings.Descent, 0)
            .Int16(font.Glyphs.Max(glyph => glyph.Advance), font.Glyphs.Min(glyph => glyph.Bounds.Left))
            .Int16(font.Glyphs.Min(glyph => glyph.Advance - glyph.Bounds.Right), font.Glyphs.Max(glyph => glyph.Bounds.Right))
            .Int16(1, 0, 0, 0, 0, 0, 0, 0) // Upright caret, reserved, format
            .Int16(AdvanceCount(font))
            .ToArray();

    public static byte[] WriteMetrics(IconFont font)
    {
        var (table, advances) = (new TableWriter(), AdvanceCount(font));
        for (var i = 0; i < font.Glyphs.Count; i++)
        {
            (i < advances ? table.Int16(font.Glyphs[i].Advance) : table).Int16(font.Glyphs[i].Bounds.Left);
        }

        return table.ToArray();
    }

    // The last advance holds for all glyphs after it.
    private static int AdvanceCount(IconFont font) => font.Glyphs.FindLastIndex(glyph => glyph.Advance != font.Glyphs[^1].Advance) + 2;
}
