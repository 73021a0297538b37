using System.Text;
using IconBlazor.Compiler.Common.Naming;

namespace IconBlazor.Compiler.Fonts.Formats.Tables;

internal static class NameTable
{
    private const int AmericanEnglish = 0x409;

    public static byte[] Write(IconFont font)
    {
        // Name ids 1 to 6: family, style, unique id, full name, version, PostScript name.
        string[] names = [font.Family, "Regular", font.Family, font.Family, "Version 1.0", Slug.Of(font.Family)];
        var (table, strings) = (new TableWriter().Int16(0, names.Length, 6 + (12 * names.Length)), new TableWriter());
        for (var i = 0; i < names.Length; i++)
        {
            var text = Encoding.BigEndianUnicode.GetBytes(names[i]);
            table.Int16(3, 1, AmericanEnglish, i + 1, text.Length, strings.Length);
            strings.Bytes(text);
        }

        return table.Bytes(strings.ToArray()).ToArray();
    }
}
