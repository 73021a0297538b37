namespace IconBlazor.Compiler.Fonts.Formats.Tables;

/// <summary>Version 3, which has no glyph names.</summary>
internal static class PostTable
{
    public static byte[] Write(IconFont font) =>
        new TableWriter()
            .Int32(0x30000, 0)
            .Int16(-font.Settings.UnitsPerEm / 10, font.Settings.UnitsPerEm / 20) // Underline position and thickness
            .Int32(0, 0, 0, 0, 0)
            .ToArray();
}
