using System.Text;

namespace IconBlazor.Shared;

/// <summary>
/// Whether case matters depends on the disk, and on Windows even on the folder. So paths are not compared by a rule for each
/// system: each is given the spelling that the disk has, and then they compare as plain text.
/// </summary>
internal static class DiskPath
{
    /// <summary>The full path with no separator at its end, and with each part that exists spelled as on the disk.</summary>
    public static string Of(string path)
    {
        var full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is not { } parent)
        {
            return full.Length > 1 && full[1] == ':' ? full.ToUpperInvariant() : full;
        }

        var (folder, name) = (Of(parent), Path.GetFileName(full));
        return name.Length == 0 ? folder : Path.Combine(folder, SpellingIn(folder, name));
    }

    /// <summary>For paths from <see cref="Of"/>. A folder is within itself.</summary>
    public static bool IsWithin(string path, string folder) =>
        (path + Path.DirectorySeparatorChar).StartsWith(
            folder.TrimEnd(Path.DirectorySeparatorChar) + Path.DirectorySeparatorChar,
            StringComparison.Ordinal
        );

    /// <summary>A folder, and then each one above it.</summary>
    public static IEnumerable<string> Upward(string start)
    {
        for (var folder = start; folder is not null; folder = Path.GetDirectoryName(folder))
        {
            yield return folder;
        }
    }

    private static string SpellingIn(string folder, string name)
    {
        // Where another spelling reaches nothing, the disk minds spelling, and the folder need not be listed.
        var other = name.Any(char.IsLower) ? name.ToUpperInvariant() : name.ToLowerInvariant();
        if (!Exists(Path.Combine(folder, name)) || (name.All(c => c < 0x80) && (other == name || !Exists(Path.Combine(folder, other)))))
        {
            return name;
        }

        try
        {
            var names = Directory.EnumerateFileSystemEntries(folder).Select(entry => Path.GetFileName(entry)).ToList();
            return names.Contains(name) ? name : names.Find(entry => Fold(entry) == Fold(name)) ?? name;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return name;
        }
    }

    // macOS also ignores how an accent is encoded.
    private static string Fold(string name) => name.Normalize(NormalizationForm.FormC).ToUpperInvariant();

    private static bool Exists(string path) => File.Exists(path) || Directory.Exists(path);
}
