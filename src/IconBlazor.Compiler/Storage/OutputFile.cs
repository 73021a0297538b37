using System.Text;

namespace IconBlazor.Compiler.Storage;

internal static class OutputFile
{
    public static bool Has(string path, ReadOnlySpan<byte> content) =>
        new FileInfo(path) is { Exists: true } file && file.Length == content.Length && content.SequenceEqual(File.ReadAllBytes(path));

    public static bool Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <summary>Leaves a file that has this content alone, and otherwise replaces it whole or not at all.</summary>
    public static bool Write(string path, byte[] content)
    {
        if (Has(path, content))
        {
            return false;
        }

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

        return true;
    }
}
