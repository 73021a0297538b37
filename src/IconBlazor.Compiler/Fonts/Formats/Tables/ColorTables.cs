using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Fonts.Formats.Tables;

/// <summary><c>COLR</c> version 0 and its palette, <c>CPAL</c>.</summary>
internal static class ColorTables
{
    private const int TextColor = 0xffff;
    private const int HeaderSize = 14;

    public static (byte[] Layers, byte[] Palette) Write(IconFont font)
    {
        var indexes = new Dictionary<CssColor, int>();
        var (bases, layers, colors) = (new TableWriter(), new TableWriter(), new TableWriter());
        int IndexOf(CssColor color)
        {
            if (indexes.TryAdd(color, indexes.Count))
            {
                colors.Int8(color.Rgb, color.Rgb >> 8, color.Rgb >> 16, (int)Math.Round(color.Alpha * 255));
            }

            return indexes[color];
        }

        // A palette may not be empty.
        IndexOf(new CssColor(0));
        foreach (var glyph in font.ColorGlyphs)
        {
            bases.Int16(glyph.Glyph, layers.Length / 4, glyph.Layers.Count);
            glyph.Layers.ForEach(layer => layers.Int16(layer.Glyph, layer.Color is { } color ? IndexOf(color) : TextColor));
        }

        var table = new TableWriter()
            .Int16(0, font.ColorGlyphs.Count)
            .Int32(HeaderSize, HeaderSize + bases.Length)
            .Int16(layers.Length / 4);
        var palette = new TableWriter().Int16(0, indexes.Count, 1, indexes.Count).Int32(HeaderSize).Int16(0);
        return (table.Bytes(bases.ToArray()).Bytes(layers.ToArray()).ToArray(), palette.Bytes(colors.ToArray()).ToArray());
    }
}
