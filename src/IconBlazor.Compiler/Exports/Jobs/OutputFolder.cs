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

        // Several exports may share a folder. No absolute path is kept, as the record may be committed.
        _key = $"{options.Format} {Path.GetFileName(DiskPath.Of(options.Source))}";
        _record = InputException.Guard(RecordPath, diagnostics, () => ExportRecord.Read(RecordPath)) ?? new();
        _before = [];
        var sources = options.Sources.Select(DiskPath.Of).ToList();
        foreach (var key in _record.Exports.Keys.Where(key => key.StartsWith(options.Format + " ", StringComparison.Ordinal)).ToList())
        {
            // An export whose source is gone has been renamed, or moved to another machine, and this one goes on from it.
            var source = DiskPath.Of(_record.Sources.TryGetValue(key, out var stored)
                ? Path.Combine(_root, stored)
                : Path.Combine(sources[0], "..", key[(options.Format.Length + 1)..]));
            if (key == _key || sources.Contains(source) || !Path.Exists(source))
            {
                _record.Exports[key].ToList().ForEach(file => _before[file.Key] = file.Value);
                _record.Exports.Remove(key);
                _record.Sources.Remove(key);
            }
        }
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
        var isOurs = existing is not null && ExportRecord.Matches(name, existing, _before.GetValueOrDefault(name));
        if (_options.After?.StampOf(hash) is { } stamp)
        {
            isSame = isOurs && _record.BeforeHook.GetValueOrDefault(name) == stamp;
            _record.BeforeHook[name] = stamp;
        }
        else
        {
            _record.BeforeHook.Remove(name);
        }

        if (existing is null || _options.Force || isOurs)
        {
            _owned[name] = isSame && _options.After is not null ? _before[name] : hash;
        }
        else if (!isSame)
        {
            var other = _record.Exports.FirstOrDefault(export => ExportRecord.Matches(name, existing, export.Value.GetValueOrDefault(name))).Key;
            _diagnostics.Add((other is null ? Problems.UsersFile() : Problems.OtherExportsFile(other.Split(' ', 2)[^1])).At(path));
        }

        Changes[name] = isSame ? FileChange.Unchanged : FileChange.Written;
    }

    private void Apply(List<string> stale)
    {
        var written = Changes.Where(change => change.Value == FileChange.Written).Select(change => change.Key).ToList();
        stale.ForEach(name => _record.BeforeHook.Remove(name));
        _record.Exports[_key] = _owned;
        _record.Sources[_key] = Path.GetRelativePath(_root, DiskPath.Of(_options.Source)).Replace('\\', '/');
        FileTransaction.Run(_root, files =>
        {
            // Removals come first, so that none can hit a new file under another spelling.
            stale.ForEach(name => files.Delete(Locate(name)!));
            Parallel.ForEach(written, name => files.Write(Path.GetFullPath(_root + name), _files[name]));
            if (_options.After is { } hook && written.Count > 0)
            {
                RecordHookResults(written, hook.TryRun(written.ConvertAll(name => Locate(name)!), _options.Output, _diagnostics));
            }

            OutputFile.WriteText(RecordPath, _record.Write());
        });
    }

    // Whatever the hook makes of a file is what was exported. If it fails, the next export gives it the files again.
    private void RecordHookResults(List<string> written, bool hasSucceeded)
    {
        foreach (var name in written.Where(name => File.Exists(_root + name)))
        {
            _owned[name] = ExportRecord.HashOf(File.ReadAllBytes(_root + name));
            _record.BeforeHook[name] = hasSucceeded ? _record.BeforeHook[name] : "";
        }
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
