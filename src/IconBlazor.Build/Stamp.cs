using System.Globalization;

namespace IconBlazor.Build;

/// <summary>A hash of the names, sizes and times of some files and folders.</summary>
internal static class Stamp
{
    public static string Of(string text, IEnumerable<string> paths)
    {
        // The hashes are summed, so that the order in which a folder lists its files does not matter.
        var stamp = Mix(text, 0, 0);
        foreach (var entry in paths.SelectMany(InputTree.Walk))
        {
            stamp += entry is FileInfo file ? OfFile(file) : Mix(entry.FullName, 0, 0);
        }

        return stamp.ToString("x", CultureInfo.InvariantCulture);
    }

    private static ulong OfFile(FileInfo file)
    {
        try
        {
            // A link's own size and time say nothing of its target.
            return !file.Exists ? 0
                : InputTree.IsLink(file) ? Mix(file.FullName + File.ReadAllText(file.FullName), 0, 0)
                : Mix(file.FullName, file.Length, file.LastWriteTimeUtc.Ticks);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return Mix(file.FullName, -1, 0);
        }
    }

    // FNV-1a with a final shuffle. MSBuild's process has no fast hash that is the same in every run.
    private static ulong Mix(string text, long length, long ticks)
    {
        const ulong Prime = 1099511628211;
        var hash = 14695981039346656037;
        foreach (var c in text)
        {
            hash = (hash ^ c) * Prime;
        }

        hash = (((hash ^ (ulong)length) * Prime) ^ (ulong)ticks) * 0x9e3779b97f4a7c15;
        return hash ^ (hash >> 32);
    }
}
