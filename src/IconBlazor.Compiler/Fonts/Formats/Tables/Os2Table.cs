namespace IconBlazor.Compiler.Fonts.Formats.Tables;

internal static class Os2Table
{
    private const int RegularWithTypoMetrics = 0xc0;

    // Unicode range bits 57, 60 and 90: beyond the basic plane, and the private-use areas.
    private const int SecondRanges = (1 << 25) | (1 << 28);
    private const int ThirdRanges = 1 << 26;

    public static byte[] Write(IconFont font)
    {
        var (em, ascent, descent) = (font.Settings.UnitsPerEm, font.Settings.Ascent, font.Settings.Descent);
        return new TableWriter()
            .Int16(4, em, 400, 5, 0) // Version, average width, regular weight, normal width, free to embed
            .Int16(em / 2, em / 2, 0, em / 8, em / 2, em / 2, 0, em / 2) // Subscript and superscript
            .Int16(em / 20, em / 4, 0) // Strike-out size and position, family class
            .Bytes(new byte[10]) // PANOSE
            .Int32(0, SecondRanges, ThirdRanges, 0)
            .Tag("ICBZ")
            .Int16(RegularWithTypoMetrics, Math.Min(font.Characters.Keys.First(), 0xffff), Math.Min(font.Characters.Keys.Last(), 0xffff))
            .Int16(ascent, -descent, 0)
            .Int16(Math.Max(ascent, font.Settings.Top), Math.Max(descent, em - font.Settings.Top)) // Windows clips to these
            .Int32(1, 0) // The Latin 1 code page, without which Windows will not install the font
            .Int16(em / 2, Math.Max(font.Settings.Top, 0), 0, ' ', 1) // x-height, cap height, default and break characters, context
            .ToArray();
    }
}
