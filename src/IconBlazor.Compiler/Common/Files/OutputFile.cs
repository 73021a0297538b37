using System.Text;

namespace IconBlazor.Compiler.Common.Files;

internal static class OutputFile
{
    private const string TemporaryName = ".iconblazor-*.tmp";

    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <summary>Leaves a file that has this content alone, so that nothing which watches it is set off.</summary>
    public static void Write(string path, byte[] content)
    {
        if (!Has(path, content))
        {
            Replace(path, content);
        }
    }

    /// <summary>For a file that users commit, and that Git may have given other line ends.</summary>
    public static void WriteText(string path, byte[] content)
    {
        if (!File.Exists(path) || !LineEnds.ToUnix(File.ReadAllBytes(path)).AsSpan().SequenceEqual(content))
        {
            Replace(path, content);
        }
    }

    /// <summary>Writes a file whole or not at all.</summary>
    public static void Replace(string path, ReadOnlySpan<byte> content)
    {
        var directory = Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        var temporary = Path.Combine(directory.FullName, TemporaryName.Replace("*", Path.GetRandomFileName()));
        try
        {
            using (var file = File.OpenHandle(temporary, FileMode.CreateNew, FileAccess.Write))
            {
                RandomAccess.Write(file, content, 0);
            }

            BusyFile.Retry(path, () => File.Move(temporary, path, overwrite: true));
        }
        catch
        {
            File.Delete(temporary);
            throw;
        }
    }

    /// <summary>Removes what a process left behind that was killed in the middle of <see cref="Replace"/>.</summary>
    public static void DeleteTemporaries(string folder) =>
        Array.ForEach(Directory.Exists(folder) ? Directory.GetFiles(folder, TemporaryName) : [], BusyFile.Delete);

    private static bool Has(string path, ReadOnlySpan<byte> content)
    {
        if (new FileInfo(path) is not { Exists: true } info || info.Length != content.Length)
        {
            return false;
        }

        using var file = File.OpenHandle(path, share: FileShare.ReadWrite | FileShare.Delete);
        Span<byte> block = stackalloc byte[32 * 1024];
        for (int offset = 0, count; offset < content.Length; offset += count)
        {
            count = RandomAccess.Read(file, block, offset);
            if (count == 0 || !content[offset..].StartsWith(block[..count]))
            {
                return false;
            }
        }

        return true;
    }
}
