namespace IconBlazor.Compiler.Fonts.Formats.Tables;

internal static class HeadTable
{
    public const int ChecksumOffset = 8;
    public const int LocaFormatOffset = 50;

    // Baseline at zero, left bearing at zero, and "has been through a lossless transform", which WOFF2 asks for.
    private const int Flags = 0x0803;

    // 1 January 2000 in seconds from 1904. A real date would change the font's URL on every build.
    private const int FixedDate = unchecked((int)3_029_529_600);

    public static byte[] Write(IconFont font)
    {
        var bounds = font.Glyphs.ConvertAll(glyph => glyph.Bounds);
        return new TableWriter()
            .Int32(0x10000, 0x10000, 0, 0x5f0f3cf5) // Version, revision, checksum, magic number
            .Int16(Flags, font.Settings.UnitsPerEm)
            .Int32(0, FixedDate, 0, FixedDate)
            .Int16(bounds.Min(box => box.Left), bounds.Min(box => box.Bottom), bounds.Max(box => box.Right), bounds.Max(box => box.Top))
            .Int16(0, 8, 2, 1, 0) // Style, smallest size, direction, 32-bit glyph offsets, glyph format
            .ToArray();
    }
}
