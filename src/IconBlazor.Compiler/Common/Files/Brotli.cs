using System.IO.Compression;

namespace IconBlazor.Compiler.Common.Files;

internal static class Brotli
{
    private const int Window = 22;

    public static byte[] Compress(ReadOnlySpan<byte> bytes, int quality = 11)
    {
        var output = new byte[BrotliEncoder.GetMaxCompressedLength(bytes.Length)];
        return BrotliEncoder.TryCompress(bytes, output, out var length, quality, Window)
            ? output[..length]
            : throw new InvalidOperationException("Brotli failed.");
    }
}
