using System.IO.Compression;

namespace IconBlazor.Compiler.Common.Files;

/// <summary>The one place that turns a user's file into text.</summary>
internal static class InputFile
{
    public static string ReadText(string path, int maxBytes = Limits.IconBytes) => TextDecoder.Decode(ReadBytes(path, maxBytes));

    /// <summary>The file's bytes, unzipped if they are gzip, whatever the extension says.</summary>
    public static byte[] ReadBytes(string path, int maxBytes)
    {
        using var file = File.OpenHandle(path, share: FileShare.ReadWrite | FileShare.Delete);
        var length = RandomAccess.GetLength(file);
        Limits.Check(length, maxBytes, "bytes");
        var bytes = new byte[length];
        Array.Resize(ref bytes, RandomAccess.Read(file, bytes, 0));
        return bytes is [0x1f, 0x8b, ..] ? Unzip(bytes, maxBytes) : bytes;
    }

    private static byte[] Unzip(byte[] bytes, int maxBytes)
    {
        using var zipped = new GZipStream(new MemoryStream(bytes), CompressionMode.Decompress);
        var (result, buffer) = (new MemoryStream(), new byte[16384]);
        try
        {
            while (zipped.Read(buffer) is > 0 and var count)
            {
                Limits.Check(result.Length + count, Math.Min(maxBytes, Limits.IconBytes), "bytes when unzipped");
                result.Write(buffer, 0, count);
            }
        }
        catch (InvalidDataException)
        {
            throw new InputException(Problems.DamagedGzip(), 1);
        }

        return result.ToArray();
    }
}
