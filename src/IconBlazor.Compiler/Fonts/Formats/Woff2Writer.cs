using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Fonts.Formats.Tables;

namespace IconBlazor.Compiler.Fonts.Formats;

internal static class Woff2Writer
{
    /// <summary>Brotli's best quality takes over twice as long, and saves 2%.</summary>
    public const int FullQuality = 10;

    private const int HeaderSize = 48;

    /// <summary>The format's list of tags, which a file gives by their number.</summary>
    public static readonly string[] KnownTags = (
        "cmap,head,hhea,hmtx,maxp,name,OS/2,post,cvt ,fpgm,glyf,loca,prep,CFF ,VORG,EBDT,EBLC,gasp,hdmx,kern,LTSH,"
        + "PCLT,VDMX,vhea,vmtx,BASE,GDEF,GPOS,GSUB,EBSC,JSTF,MATH,CBDT,CBLC,COLR,CPAL,SVG ,sbix,acnt,avar,bdat,bloc,"
        + "bsln,cvar,fdsc,feat,fmtx,fvar,gvar,hsty,just,lcar,mort,morx,opbd,prop,trak,Zapf,Silf,Glat,Gloc,Feat,Sill"
    ).Split(',');

    /// <summary>The number that says that a table is stored as it is.</summary>
    public static int NoTransform(string tag) => tag is "glyf" or "loca" ? 3 : 0;

    public static byte[] Write(IconFont font) =>
        Write(TrueTypeWriter.Version, TrueTypeWriter.WriteTables(font), font.Settings.CompressesFully ? FullQuality : 4, []);

    /// <param name="flavor">Whether the outlines are TrueType's or CFF's.</param>
    /// <param name="tables">Each table by its tag.</param>
    /// <param name="quality">Brotli's quality.</param>
    /// <param name="metadata">XML about the font, or nothing.</param>
    public static byte[] Write(int flavor, SortedDictionary<string, byte[]> tables, int quality, byte[] metadata)
    {
        var (directory, content) = (new TableWriter(), new TableWriter());
        byte[]? glyphs = null;
        if (tables.ContainsKey("glyf"))
        {
            // A reader rebuilds "loca" in the form that "head" names. Only the long form is sure to fit.
            var each = Woff2Glyphs.Split(tables);
            tables = new(tables, StringComparer.Ordinal) { ["head"] = [.. tables["head"]], ["loca"] = new byte[4 * (each.Count + 1)] };
            (glyphs, tables["head"][HeadTable.LocaFormatOffset + 1]) = (Woff2Glyphs.Write(each), 1);
        }

        // "loca" must come straight after "glyf".
        foreach (var (tag, table) in tables.OrderBy(table => table.Key == "loca" ? "glyf+" : table.Key, StringComparer.Ordinal))
        {
            var transformed = glyphs is null
                ? null
                : tag switch
                {
                    "glyf" => glyphs,
                    "loca" => [],
                    _ => null,
                };
            var number = Array.IndexOf(KnownTags, tag) & 63;
            directory.Int8(number | (transformed is null ? NoTransform(tag) << 6 : 0)).Tag(number == 63 ? tag : "");
            WriteBase128(directory, table.Length);
            if (transformed is not null)
            {
                WriteBase128(directory, transformed.Length);
            }

            content.Bytes(transformed ?? table);
        }

        var (compressed, about) = (Brotli.Compress(content.ToArray(), quality), metadata.Length == 0 ? [] : Brotli.Compress(metadata));
        var end = (HeaderSize + directory.Length + compressed.Length + 3) & ~3;
        return new TableWriter()
            .Tag("wOF2")
            .Int32(flavor, end + about.Length)
            .Int16(tables.Count, 0)
            .Int32(TrueTypeWriter.SizeOf(tables), compressed.Length)
            .Int16(1, 0)
            .Int32(about.Length == 0 ? 0 : end, about.Length, metadata.Length, 0, 0)
            .Bytes(directory.ToArray())
            .Bytes(compressed)
            .Align()
            .Bytes(about)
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
