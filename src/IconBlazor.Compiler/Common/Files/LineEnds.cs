using System.Text;

namespace IconBlazor.Compiler.Common.Files;

/// <summary>Git changes the line ends of text files on Windows, which is no edit.</summary>
internal static class LineEnds
{
    public static byte[] ToUnix(byte[] text) => text.AsSpan().Contains((byte)'\r') ? Replace(text, "\r\n", "\n") : text;

    public static byte[] ToWindows(byte[] text) => Replace(ToUnix(text), "\n", "\r\n");

    // Latin-1 converts any bytes to text and back without loss.
    private static byte[] Replace(byte[] text, string from, string to) =>
        Encoding.Latin1.GetBytes(Encoding.Latin1.GetString(text).Replace(from, to));
}
