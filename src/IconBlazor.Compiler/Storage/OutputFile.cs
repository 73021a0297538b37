using System.Text;

namespace IconBlazor.Compiler.Storage;

internal static class OutputFile
{
    private static bool Has(string path, ReadOnlySpan<byte> content) =>
        new FileInfo(path) is { Exists: true } file && file.Length == content.Length && content.SequenceEqual(File.ReadAllBytes(path));

    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <summary>Leaves a file that has this content alone, so that nothing which watches it is set off.</summary>
    public static void Write(string path, byte[] content)
    {
        if (!Has(path, content))
        {
            Replace(path, content);
        }
    }

    /// <summary>Writes a file whole or not at all.</summary>
    public static void Replace(string path, byte[] content)
    {

        var directory = Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        var temporary = Path.Combine(directory.FullName, $".{Path.GetRandomFileName()}.tmp");
        try
        {
            File.WriteAllBytes(temporary, content);
            File.Move(temporary, path, overwrite: true);
        }
        catch
        {
            File.Delete(temporary);
            throw;
        }
    }
}
