using System.IO.Enumeration;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Exports.Jobs;

/// <summary>
/// Tells from sizes and times alone that an export has nothing to do. It lives in the temporary folder, so that
/// the output is the same bytes on every machine.
/// </summary>
internal sealed class ExportStamp
{
    private static readonly EnumerationOptions Everything = new()
    {
        RecurseSubdirectories = true,
        AttributesToSkip = 0,
        MaxRecursionDepth = 16,
    };

    private readonly ExportOptions _options;
    private readonly string _path;
    private readonly ulong _settings;

    public ExportStamp(ExportOptions options)
    {
        _options = options;
        var export = Hash.Short($"{Environment.UserName} {options.Format} {DiskPath.Of(options.Output)}", 12);
        _path = Path.Combine(Path.GetTempPath(), $"iconblazor-{export}.stamp");

        var settings = (options with { DryRun = false, Force = false }).Describe();
        _settings =
            Hash.Of($"{typeof(ExportStamp).Module.ModuleVersionId} {Environment.CurrentDirectory} {settings}")
            + OfFiles(options.Source, options.Template, options.IndexTemplate, options.Names, options.Boxes);
    }

    public bool IsCurrent()
    {
        if (!File.Exists(_path) || !Directory.Exists(_options.Output) || !Directory.EnumerateFileSystemEntries(_options.Output).Any())
        {
            return false;
        }

        var walker = new FolderWalker(new HashSet<string> { DiskPath.Of(_options.Output) }, []);
        if (Directory.Exists(_options.Source))
        {
            walker.Walk(DiskPath.Of(_options.Source));
        }

        return File.ReadAllText(_path) == Compute(walker.Stamp);
    }

    /// <param name="sources">The <see cref="SourceFinder.Stamp"/> of what was exported.</param>
    public void Save(ulong sources)
    {
        try
        {
            OutputFile.Write(_path, Compute(sources));
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // Without a stamp the next export is only slower.
        }
    }

    private static ulong OfFiles(params string?[] paths) =>
        paths.Aggregate(0UL, (sum, path) => sum + (File.Exists(path) ? Hash.Of(path, IconSource.VersionOf(path)) : 0));

    private static ulong OfEntry(ref FileSystemEntry entry) =>
        entry.IsDirectory ? 0 : Hash.Of(entry.ToFullPath(), IconSource.VersionOf(entry.Length, entry.LastWriteTimeUtc));

    private string Compute(ulong sources)
    {
        var sum = _settings + sources + OfFiles(_options.CodePointLock);
        foreach (var file in new FileSystemEnumerable<ulong>(_options.Output, OfEntry, Everything))
        {
            sum += file;
        }

        return sum.ToString("x", null);
    }
}
