namespace IconBlazor.Build;

internal static class InputTree
{
    // This allows a linked package inside a linked folder, and still ends a loop of links.
    private const int MaxLinks = 3;

    /// <summary>A file, which need not exist, or a folder with all that is in it.</summary>
    public static List<FileSystemInfo> Walk(string path)
    {
        var entries = new List<FileSystemInfo>();
        Add(Directory.Exists(path) ? new DirectoryInfo(path) : new FileInfo(path), 0, entries);
        return entries;
    }

    public static bool IsLink(FileSystemInfo entry) => (entry.Attributes & FileAttributes.ReparsePoint) != 0;

    private static void Add(FileSystemInfo entry, int links, List<FileSystemInfo> entries)
    {
        entries.Add(entry);
        try
        {
            foreach (var child in (entry as DirectoryInfo)?.EnumerateFileSystemInfos() ?? [])
            {
                var depth = child is DirectoryInfo && IsLink(child) ? links + 1 : links;
                if (depth <= MaxLinks && child.Name is not ("node_modules" or ".git"))
                {
                    Add(child, depth, entries);
                }
            }
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // The icon compiler reports the unreadable folder.
        }
    }
}
