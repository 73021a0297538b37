using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Fonts.Formats.Tables;

namespace IconBlazor.Compiler.Fonts.Formats;

internal static class Woff2Writer
{
    private const int HeaderSize = 48;

    // Each table's number in the format's list of known tags. "loca" must come straight after "glyf".
    private static readonly (string Tag, int Number)[] KnownTags =
    [
        ("COLR", 34),
        ("CPAL", 35),
        ("OS/2", 6),
        ("cmap", 0),
        ("gasp", 17),
        ("glyf", 10),
        ("loca", 11),
        ("head", 1),
        ("hhea", 2),
        ("hmtx", 3),
        ("maxp", 4),
        ("name", 5),
        ("post", 7),
    ];

    public static byte[] Write(IconFont font)
    {
        var tables = TrueTypeWriter.WriteTables(font);
        var (directory, content) = (new TableWriter(), new TableWriter());
        foreach (var (tag, number) in KnownTags.Where(known => tables.ContainsKey(known.Tag)))
        {
            var transformed = tag switch
            {
                "glyf" => Woff2Glyphs.Write(font),
                "loca" => [],
                _ => null,
            };
            WriteBase128(directory.Int8(number), tables[tag].Length);
            if (transformed is not null)
            {
                WriteBase128(directory, transformed.Length);
            }

            content.Bytes(transformed ?? tables[tag]);
        }

        var compressed = Brotli.Compress(content.ToArray(), font.Settings.CompressesFully ? 10 : 4);
        return new TableWriter()
            .Tag("wOF2")
            .Int32(TrueTypeWriter.Version, (HeaderSize + directory.Length + compressed.Length + 3) & ~3)
            .Int16(tables.Count, 0)
            .Int32(TrueTypeWriter.SizeOf(tables), compressed.Length)
            .Int16(1, 0)
            .Int32(0, 0, 0, 0, 0) // No metadata and no private block
            .Bytes(directory.ToArray())
            .Bytes(compressed)
            .Align()
            .ToArray();
    }

    private static void WriteBase128(TableWriter output, int value)
    {
        for (var shift = int.Log2(value) / 7 * 7; shift >= 0; shift -= 7)
        {
            output.Int8(((value >> shift) & 0x7f) | (shift > 0 ? 0x80 : 0));
        }
    }
}
