using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace IconBlazor.Compiler.Common.Files;

/// <summary>Trusts the bytes before the declaration, because editors save in a new encoding and leave the old name.</summary>
internal static partial class TextDecoder
{
    private const int Windows1252 = 1252;

    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        var encoding = bytes switch
        {
            [0xff, 0xfe, 0, 0, ..] or [not 0, 0, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xfe, 0xff, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
            [0xff, 0xfe, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xfe, 0xff, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            [0xef, 0xbb, 0xbf, ..] => Encoding.UTF8,
            _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : Legacy(bytes),
        };

        // DOS tools end a file with Ctrl-Z, and some exporters with a null.
        return encoding.GetString(bytes).TrimStart('\ufeff').TrimEnd('\0', '\u001a');
    }

    private static Encoding Legacy(ReadOnlySpan<byte> bytes)
    {
        var declared = DeclaredEncoding().Match(Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Length, 256)])).Groups[1].Value;
        return (declared.Length > 0 ? CodePagesEncodingProvider.Instance.GetEncoding(declared) : null)
            ?? CodePagesEncodingProvider.Instance.GetEncoding(Windows1252)!;
    }

    [GeneratedRegex("""<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)""")]
    private static partial Regex DeclaredEncoding();
}
