using System.Net;
using System.Text;
using IconBlazor.Compiler.Cleaning.Model;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Markup.Reading;

namespace IconBlazor.Compiler.Cleaning.Safety;

/// <summary>Pictures and fonts embedded as <c>data:</c> URLs. Exporters mislabel them, and browsers go by the bytes.</summary>
internal static class DataImage
{
    public static string FromSvg(string svg) => FromSvg(Encoding.UTF8.GetBytes(svg));

    public static string FromSvg(ReadOnlySpan<byte> svg) => "data:image/svg+xml;base64," + Convert.ToBase64String(svg);

    public static bool IsData(string url) => url.TrimStart().StartsWith("data:", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a URL in CSS holds a bitmap or a font, neither of which can act.</summary>
    public static bool IsInert(string url) => IsData(url) && Decode(url) is { } bytes && (BitmapType(bytes) is not null || IsFont(bytes));

    /// <summary>The URL in one spelling, with an embedded SVG made safe too. Null, with a warning, if it holds no picture.</summary>
    public static string? Clean(string url, Drawing drawing, int line)
    {
        var bytes = Decode(url) ?? [];
        if (BitmapType(bytes) is { } type)
        {
            return $"data:image/{type};base64,{Convert.ToBase64String(bytes)}";
        }

        if (bytes.Length == 0 || !url.Split(',', 2)[0].Contains("svg", StringComparison.OrdinalIgnoreCase))
        {
            drawing.Warn(Problems.UnreadableImage(), line);
            return null;
        }

        Limits.Check(drawing.Embedding + 1, Limits.EmbeddedSvgNesting, "levels of embedded SVG");
        var inner = SvgReader.Read(TextDecoder.Decode(bytes));
        drawing.CleanEmbedded(inner);
        return FromSvg(SvgWriter.WriteDocument(inner));
    }

    private static string? BitmapType(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0x89, (byte)'P', ..] => "png",
            [0xff, 0xd8, ..] => "jpeg",
            [0, 0, 1, 0, ..] => "x-icon",
            _ when bytes.StartsWith("GIF"u8) => "gif",
            _ when bytes.StartsWith("RIFF"u8) => "webp",
            _ when bytes.StartsWith("BM"u8) => "bmp",
            [_, _, _, _, .. var box] when box.StartsWith("ftyp"u8) => "avif",
            _ => null,
        };

    private static bool IsFont(ReadOnlySpan<byte> bytes) =>
        bytes is [0, 1, 0, 0, ..]
        || bytes.StartsWith("wOF"u8)
        || bytes.StartsWith("OTTO"u8)
        || bytes.StartsWith("true"u8)
        || bytes.StartsWith("ttcf"u8);

    private static byte[]? Decode(string url)
    {
        if (url.Split(',', 2) is not [var header, var payload])
        {
            return null;
        }

        // In a data URL, a plus sign does not stand for a space.
        var escaped = Encoding.UTF8.GetBytes(payload.Replace("+", "%2B"));
        var bytes = WebUtility.UrlDecodeToBytes(escaped, 0, escaped.Length)!;
        if (!header.Contains("base64", StringComparison.OrdinalIgnoreCase))
        {
            return bytes;
        }

        // Inkscape puts line breaks in base64 data.
        var digits = Encoding.Latin1.GetString(Array.FindAll(bytes, value => value > ' ')).TrimEnd('=');
        return Convert.TryFromBase64String(digits.PadRight((digits.Length + 3) / 4 * 4, '='), bytes, out var count) ? bytes[..count] : null;
    }
}
