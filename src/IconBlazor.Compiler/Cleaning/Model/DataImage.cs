using System.Text;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Markup.Reading;

namespace IconBlazor.Compiler.Cleaning.Model;

/// <summary>Pictures embedded as <c>data:</c> URLs.</summary>
internal static class DataImage
{
    public static string FromSvg(string svg) => FromSvg(Encoding.UTF8.GetBytes(svg));

    public static string FromSvg(ReadOnlySpan<byte> svg) => "data:image/svg+xml;base64," + Convert.ToBase64String(svg);

    /// <summary>The URL in one spelling, with an embedded SVG cleaned too. Null if it is not an embedded picture.</summary>
    public static string? Clean(string url, Drawing drawing)
    {
        if (url.Trim().Split(',', 2) is not [var header, var payload] || !header.StartsWith("data:", StringComparison.OrdinalIgnoreCase)
            || Decode(header, Uri.UnescapeDataString(payload)) is not { } bytes)
        {
            return null;
        }

        if (header.Contains("svg", StringComparison.OrdinalIgnoreCase))
        {
            Limits.Check(drawing.Embedding + 1, Limits.EmbeddedSvgNesting, "levels of embedded SVG");
            var inner = SvgReader.Read(TextDecoder.Decode(bytes));
            drawing.CleanEmbedded(inner);
            return FromSvg(SvgWriter.WriteDocument(inner));
        }

        // Exporters mislabel their pictures, and browsers go by the bytes.
        var type = bytes switch
        {
            [0x89, (byte)'P', ..] => "png",
            [0xff, 0xd8, ..] => "jpeg",
            [(byte)'G', (byte)'I', (byte)'F', ..] => "gif",
            [(byte)'R', (byte)'I', (byte)'F', (byte)'F', ..] => "webp",
            [(byte)'B', (byte)'M', ..] => "bmp",
            [_, _, _, _, (byte)'f', (byte)'t', (byte)'y', (byte)'p', ..] => "avif",
            _ => null,
        };
        return type is null ? null : $"data:image/{type};base64,{Convert.ToBase64String(bytes)}";
    }

    private static byte[]? Decode(string header, string payload)
    {
        if (!header.Contains(";base64", StringComparison.OrdinalIgnoreCase))
        {
            return Encoding.UTF8.GetBytes(payload);
        }

        var digits = payload.Replace(" ", "").TrimEnd('=');
        var bytes = new byte[digits.Length];
        return Convert.TryFromBase64String(digits.PadRight((digits.Length + 3) / 4 * 4, '='), bytes, out var count) ? bytes[..count] : null;
    }
}
