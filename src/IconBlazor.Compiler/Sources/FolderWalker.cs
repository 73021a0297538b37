using System.IO.Enumeration;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Markup.Reading;

namespace IconBlazor.Compiler.Sources;

/// <summary>Lists the files that may hold icons, without opening any.</summary>
internal sealed class FolderWalker(IReadOnlySet<string> excluded, List<Diagnostic> diagnostics)
{
    private static readonly EnumerationOptions Options = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    public List<(string Path, long Version)> Files { get; } = [];

    /// <summary>Changes when any of the files does.</summary>
    public ulong Stamp => Files.Aggregate(0UL, (sum, file) => sum + Hash.Of(file.Path, file.Version));

    public void Walk(string folder)
    {
        var real = RealPath(folder);
        Walk(folder, real, real, [real]);
    }

    private static bool MayHoldIcons(ReadOnlySpan<char> name) =>
        SvgFile.Is(name)
        || name.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
        || name.EndsWith(".js", StringComparison.OrdinalIgnoreCase);

    // Dot files are what macOS, Git and editors leave behind.
    private static bool IsClutter(ReadOnlySpan<char> name) => name is ['.', ..] or ['~', '$', ..] or "__MACOSX" or "node_modules";

    private static string RealPath(string path)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        var inRealParent = Path.Combine(RealPath(parent), Path.GetFileName(path));
        var target = new FileInfo(inRealParent) is { LinkTarget: not null } link ? link.ResolveLinkTarget(returnFinalTarget: true) : null;
        return target is null ? inRealParent : RealPath(DiskPath.Of(target.FullName));
    }

    private void Walk(string folder, string realFolder, string realRoot, HashSet<string> linked)
    {
        var entries = new FileSystemEnumerable<Entry>(folder, Entry.Of, Options)
        {
            ShouldIncludePredicate = (ref entry) => !IsClutter(entry.FileName) && (MayHoldIcons(entry.FileName) || entry.IsDirectory),
        };
        foreach (
            var entry in InputException.Guard(folder, diagnostics, () =>
                entries.OrderBy(entry => entry.Path, StringComparer.Ordinal).ToList()
            ) ?? []
        )
        {
            if (excluded.Contains(entry.Path))
            {
                continue;
            }

            if (entry.IsLink)
            {
                Follow(entry, realFolder, realRoot, linked);
            }
            else if (entry.IsDirectory)
            {
                Walk(entry.Path, Path.Combine(realFolder, Path.GetFileName(entry.Path)), realRoot, linked);
            }
            else
            {
                Files.Add((entry.Path, entry.Version));
            }
        }
    }

    private void Follow(Entry link, string realFolder, string realRoot, HashSet<string> linked)
    {
        try
        {
            if (!link.IsDirectory)
            {
                Files.Add((link.Path, IconSource.VersionOf(link.Path)));
            }
            else if (
                RealPath(link.Path) is var target
                && (DiskPath.IsWithin(realFolder, target) || DiskPath.IsWithin(realRoot, target) || !linked.Add(target))
            )
            {
                diagnostics.Add(Problems.LinkLoops().At(link.Path));
            }
            else
            {
                Walk(link.Path, target, realRoot, linked);
            }
        }
        catch (IOException)
        {
            diagnostics.Add(Problems.LinkIsBroken().At(link.Path));
        }
    }

    private sealed record Entry(string Path, bool IsDirectory, bool IsLink, long Version)
    {
        public static Entry Of(ref FileSystemEntry entry) =>
            new(
                entry.ToFullPath(),
                entry.IsDirectory,
                entry.Attributes.HasFlag(FileAttributes.ReparsePoint),
                IconSource.VersionOf(entry.Length, entry.LastWriteTimeUtc)
            );
    }
}
