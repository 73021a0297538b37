using System.Buffers.Binary;
using IconBlazor.Compiler.Fonts.Formats.Tables;

namespace IconBlazor.Compiler.Fonts.Formats;

internal static class TrueTypeWriter
{
    public const int Version = 0x10000;

    private const int ChecksumTarget = unchecked((int)0xb1b0afba);

    public static SortedDictionary<string, byte[]> WriteTables(IconFont font)
    {
        var tables = new SortedDictionary<string, byte[]>(StringComparer.Ordinal)
        {
            ["OS/2"] = Os2Table.Write(font),
            ["cmap"] = CmapTable.Write(font),
            ["gasp"] = GaspTable.Write(),
            ["head"] = HeadTable.Write(font),
            ["hhea"] = HorizontalTables.WriteHeader(font),
            ["hmtx"] = HorizontalTables.WriteMetrics(font),
            ["maxp"] = MaxpTable.Write(font),
            ["name"] = NameTable.Write(font),
            ["post"] = PostTable.Write(font),
        };
        (tables["glyf"], tables["loca"]) = GlyfTable.Write(font);
        if (font.ColorGlyphs.Count > 0)
        {
            (tables["COLR"], tables["CPAL"]) = ColorTables.Write(font);
        }

        return tables;
    }

    public static int SizeOf(SortedDictionary<string, byte[]> tables) => 12 + tables.Values.Sum(table => 16 + ((table.Length + 3) & ~3));

    public static byte[] Write(IconFont font) => Write(Version, WriteTables(font));

    public static byte[] Write(int flavor, SortedDictionary<string, byte[]> tables)
    {
        var (file, body) = (new TableWriter().Int32(flavor).Int16(tables.Count).SearchHints(tables.Count, 16), new TableWriter());
        var (start, head) = (12 + (16 * tables.Count), 0);
        foreach (var (tag, table) in tables)
        {
            head = tag == "head" ? start + body.Length : head;
            file.Tag(tag).Int32(Checksum(table), start + body.Length, table.Length);
            body.Bytes(table).Align();
        }

        var bytes = file.Bytes(body.ToArray()).ToArray();
        BinaryPrimitives.WriteInt32BigEndian(bytes.AsSpan(head + HeadTable.ChecksumOffset), ChecksumTarget - Checksum(bytes));
        return bytes;
    }

    private static int Checksum(byte[] bytes)
    {
        var sum = 0;
        for (var i = 0; i < bytes.Length; i++)
        {
            sum += bytes[i] << (8 * (3 - (i & 3)));
        }

        return sum;
    }
}
