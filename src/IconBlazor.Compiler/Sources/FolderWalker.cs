using System.IO.Enumeration;
using IconBlazor.Compiler.Storage;

namespace IconBlazor.Compiler.Sources;

/// <summary>Lists the files that may hold icons, without opening any.</summary>
internal sealed class FolderWalker(IReadOnlySet<string> excluded, List<Diagnostic> diagnostics)
{
    private static readonly EnumerationOptions Options = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    public List<(string Path, long Version)> Files { get; } = [];

    /// <summary>Changes when any of the files does.</summary>
    public ulong Stamp => Files.Aggregate(0UL, (sum, file) => sum + Hash.Of(file.Path, file.Version));

    public static bool IsSvg(ReadOnlySpan<char> path) =>
        path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase) || path.EndsWith(".svgz", StringComparison.OrdinalIgnoreCase);

    public void Walk(string folder)
    {
        var real = RealPath(folder);
        Walk(folder, real, real, [real]);
    }

    private static bool MayHoldIcons(ReadOnlySpan<char> name) =>
        IsSvg(name) || name.EndsWith(".json", StringComparison.OrdinalIgnoreCase) || name.EndsWith(".js", StringComparison.OrdinalIgnoreCase);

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
        var entries = new FileSystemEnumerable<Entry>(folder, (ref entry) => new(entry.ToFullPath(), entry.IsDirectory, entry.Attributes.HasFlag(FileAttributes.ReparsePoint), IconSource.VersionOf(entry.Length, entry.LastWriteTimeUtc)), Options)
        {
            ShouldIncludePredicate = (ref entry) => !IsClutter(entry.FileName) && (MayHoldIcons(entry.FileName) || entry.IsDirectory),
        };
        foreach (var entry in InputException.Guard(folder, diagnostics, () => entries.OrderBy(entry => entry.Path, StringComparer.Ordinal).ToList()) ?? [])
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
        void Skip(string cause) => diagnostics.Add(Diagnostic.Warning(DiagnosticCode.LinkSkipped, $"This link {cause}, and is skipped. Remove it, or point it elsewhere.", link.Path));
        try
        {
            if (!link.IsDirectory)
            {
                Files.Add((link.Path, IconSource.VersionOf(link.Path)));
            }
            else if (RealPath(link.Path) is var target && (DiskPath.IsWithin(realFolder, target) || DiskPath.IsWithin(realRoot, target) || !linked.Add(target)))
            {
                Skip("leads to a folder that is being read already, as in a loop");
            }
            else
            {
                Walk(link.Path, target, realRoot, linked);
            }
        }
        catch (IOException)
        {
            Skip("leads nowhere or round in a loop");
        }
    }

    private sealed record Entry(string Path, bool IsDirectory, bool IsLink, long Version);
}
