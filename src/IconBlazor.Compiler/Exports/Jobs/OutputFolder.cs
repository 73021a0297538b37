using System.Collections.Concurrent;
using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Compiler.Exports.Jobs;

internal enum FileChange
{
    Unchanged,
    Written,
    Removed,
}

/// <summary>
/// Gathers an export's files, and then writes all of them or none. A file that its <see cref="ExportRecord"/> does not list,
/// or that has been edited since, is the user's.
/// </summary>
internal sealed class OutputFolder
{
    private readonly ExportOptions _options;
    private readonly List<Diagnostic> _diagnostics;
    private readonly string _root;
    private readonly string _key;
    private readonly ExportRecord _record;
    private readonly Dictionary<string, string> _before;
    private readonly Dictionary<string, string> _owned = [];
    private readonly ConcurrentDictionary<string, byte[]> _files = [];

    public OutputFolder(ExportOptions options, List<Diagnostic> diagnostics)
    {
        (_options, _diagnostics) = (options, diagnostics);
        _root = DiskPath.Of(options.Output).TrimEnd(Path.DirectorySeparatorChar) + Path.DirectorySeparatorChar;

        // Several exports may share a folder. Only the source's own name is kept, as the record may be committed.
        _key = $"{options.Format} {Path.GetFileName(DiskPath.Of(options.Source))}";
        _record = InputException.Guard(RecordPath, diagnostics, () => ExportRecord.Read(RecordPath)) ?? new();
        _before = _record.Exports.GetValueOrDefault(_key) ?? [];
    }

    public Dictionary<string, FileChange> Changes { get; } = [];

    private string RecordPath => _root + ExportRecord.FileName;

    /// <summary>Safe to call from several threads.</summary>
    public void Write(string name, byte[] content) => _files[name] = content;

    /// <summary>Changes nothing if there has been an error, or if a file of the user's is in the way.</summary>
    public void Finish()
    {
        var stale = _before.Keys.Where(name => !_files.ContainsKey(name) && IsUnedited(name)).ToList();
        var leaving = stale.Select(name => DiskPath.Of(_root + name)).ToHashSet();
        foreach (var (name, content) in _files.OrderBy(file => file.Key, StringComparer.Ordinal))
        {
            Plan(name, content, leaving);
        }

        if (_diagnostics.Exists(diagnostic => diagnostic.IsError))
        {
            Changes.Clear();
            return;
        }

        stale.ForEach(name => Changes[name] = FileChange.Removed);
        if (!_options.DryRun)
        {
            Apply(stale);
        }
    }

    private void Plan(string name, byte[] content, HashSet<string> leaving)
    {
        if (Locate(name) is not { } path)
        {
            _diagnostics.Add(Problems.OutsideOutput(Excerpt.Of(name)).At(_options.Output));
            return;
        }

        // On a disk that ignores case, Box.svg is there for as long as the stale box.svg is.
        var isFree = !File.Exists(path) || (leaving.Count > 0 && leaving.Contains(DiskPath.Of(path)));
        var existing = isFree ? null : File.ReadAllBytes(path);
        var hash = ExportRecord.HashOf(content);
        var isSame = existing is not null && ExportRecord.Matches(name, existing, hash);
        if (existing is null || _options.Force || ExportRecord.Matches(name, existing, _before.GetValueOrDefault(name)))
        {
            _owned[name] = hash;
        }
        else if (!isSame)
        {
            _diagnostics.Add(Problems.UsersFile().At(path));
        }

        Changes[name] = isSame ? FileChange.Unchanged : FileChange.Written;
    }

    // Removals come first, so that none can hit a new file under another spelling.
    private void Apply(List<string> stale)
    {
        foreach (var path in stale.Select(name => Locate(name)!))
        {
            BusyFile.Delete(path);
            var folder = Path.GetDirectoryName(path)!;
            for (; folder.Length >= _root.Length && !Directory.EnumerateFileSystemEntries(folder).Any(); folder = Path.GetDirectoryName(folder)!)
            {
                Directory.Delete(folder);
            }
        }

        var written = Changes.Where(change => change.Value == FileChange.Written).Select(change => change.Key).ToList();
        try
        {
            Parallel.ForEach(written, name => OutputFile.Replace(_root + name, _files[name]));
        }
        catch (AggregateException e)
        {
            throw e.InnerExceptions[0];
        }

        _record.Exports[_key] = _owned;
        OutputFile.WriteText(RecordPath, _record.Write());
    }

    private bool IsUnedited(string name) => Locate(name) is { } path && File.Exists(path) && ExportRecord.Matches(name, File.ReadAllBytes(path), _before[name]);

    private string? Locate(string name)
    {
        var path = name.Contains('\0') ? "" : Path.GetFullPath(_root + name);
        var isInside = path.StartsWith(_root, StringComparison.Ordinal);
        for (var folder = Path.GetDirectoryName(path); isInside && folder!.Length >= _root.Length; folder = Path.GetDirectoryName(folder))
        {
            isInside = new DirectoryInfo(folder).LinkTarget is null;
        }

        return isInside ? path : null;
    }
}
