using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Compiler.Exports.Jobs;

/// <summary>What one export has written to a folder. Its format, its sources and its options tell it from the others there.</summary>
internal sealed class RecordedExport
{
    public required string Format { get; init; }

    /// <summary>Relative to the output folder, as the record may be committed. The first release kept only a source's last name.</summary>
    public required IReadOnlyList<string> Sources { get; init; }

    /// <summary>The options that choose the files. Null in a record of format 1, which did not keep them.</summary>
    public string? Options { get; init; }

    /// <summary>Whether <see cref="Sources"/> holds only a name, and no path.</summary>
    public bool HasOnlyName { get; init; }

    /// <summary>A hash of its icons' names.</summary>
    public string Icons { get; set; } = "";

    public required Meanings Meanings { get; init; }

    /// <summary>The hash of each file, by its relative path.</summary>
    public Dictionary<string, string> Files { get; init; } = [];

    /// <summary>For each file that a hook has seen, a hash of what the hook was given.</summary>
    public Dictionary<string, string> BeforeHook { get; init; } = [];

    /// <summary>The files that it was about to write when it was stopped, each with its new hash.</summary>
    public Dictionary<string, string> Pending { get; init; } = [];

    public IEnumerable<string> Names => Files.Keys.Union(Pending.Keys);

    public static string HashOf(byte[] content) => Hash.Of(content).ToString("x16", null);

    /// <summary>Whether a file has the content that was hashed, apart from its line ends.</summary>
    public static bool Matches(string name, byte[] content, string? hash) =>
        hash is not null
        && (
            HashOf(content) == hash
            || (IsText(name) && (HashOf(LineEnds.ToUnix(content)) == hash || HashOf(LineEnds.ToWindows(content)) == hash))
        );

    /// <summary>Whether it wrote the file, and nobody has edited that since. What a hook did before it was interrupted cannot be told from an edit.</summary>
    public bool Wrote(string name, byte[] content) =>
        Matches(name, content, Files.GetValueOrDefault(name)) || Matches(name, content, Pending.GetValueOrDefault(name));

    public void Forget(string name)
    {
        Files.Remove(name);
        BeforeHook.Remove(name);
        Pending.Remove(name);
    }

    private static bool IsText(string name) => Path.GetExtension(name) is not (".png" or ".webp" or ".ttf" or ".woff2");
}
