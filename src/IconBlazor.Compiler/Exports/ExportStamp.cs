using System.IO.Enumeration;
using IconBlazor.Compiler.Sources;
using IconBlazor.Compiler.Storage;

namespace IconBlazor.Compiler.Exports;

/// <summary>
/// Tells from sizes and times alone that an export has nothing to do. It lives in the temporary folder, so that
/// the output is the same bytes on every machine.
/// </summary>
internal sealed class ExportStamp
{
    private static readonly EnumerationOptions Everything = new() { RecurseSubdirectories = true, AttributesToSkip = 0, MaxRecursionDepth = 16 };

    private readonly ExportOptions _options;
    private readonly string _path;
    private readonly ulong _inputs;

    public ExportStamp(ExportOptions options)
    {
        var output = Path.TrimEndingDirectorySeparator(Path.GetFullPath(options.Output));
        _options = options;
        _path = Path.Combine(Path.GetTempPath(), $"iconblazor-{Hash.Short($"{Environment.UserName} {options.Format} {output}", 12)}.stamp");
        var walker = new FolderWalker(new HashSet<string> { output }, []);
        if (Directory.Exists(options.Source))
        {
            walker.Walk(Path.GetFullPath(options.Source));
        }

        _inputs = Hash.Of($"{typeof(ExportStamp).Module.ModuleVersionId} {Environment.CurrentDirectory} {options with { DryRun = false, Force = false }}") + OfFiles(options.Source, options.Template, options.IndexTemplate);
        foreach (var (path, version) in walker.Files)
        {
            _inputs += Hash.Of(path, version);
        }
    }

    public bool IsCurrent() => File.Exists(_path) && Directory.Exists(_options.Output) && File.ReadAllText(_path) == Compute();

    public void Save()
    {
        try
        {
            OutputFile.Write(_path, Compute());
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // Without a stamp the next export is only slower.
        }
    }

    private static ulong OfFiles(params string?[] paths) => paths.Aggregate(0UL, (sum, path) => sum + (File.Exists(path) ? Hash.Of(path, IconSource.VersionOf(path)) : 0));

    private string Compute()
    {
        var sum = _inputs + OfFiles(_options.CodePointLock);
        var files = new FileSystemEnumerable<ulong>(_options.Output, (ref entry) => entry.IsDirectory ? 0 : Hash.Of(entry.ToFullPath(), IconSource.VersionOf(entry.Length, entry.LastWriteTimeUtc)), Everything);
        foreach (var file in files)
        {
            sum += file;
        }

        return sum.ToString("x", null);
    }
}
