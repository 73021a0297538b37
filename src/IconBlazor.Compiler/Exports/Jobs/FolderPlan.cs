using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Compiler.Exports.Jobs;

/// <summary>
/// Decides what happens to each file of an output folder. An export removes only what it wrote itself. It replaces a file of another
/// export only if that had the same source, and never a file that the record does not list or that has been edited.
/// </summary>
internal sealed class FolderPlan
{
    private readonly ExportOptions _options;
    private readonly ExportIdentity _identity;
    private readonly string _root;
    private readonly List<RecordedExport> _others;
    private readonly List<RecordedExport> _replaceable = [];
    private readonly Dictionary<string, byte[]?> _existing = [];
    private Dictionary<string, PlannedFile> _files = [];
    private string? _manifest;

    public FolderPlan(ExportOptions options, Meanings meanings, List<RecordedExport> record, IEnumerable<string> icons)
    {
        (_options, _identity, _others) = (options, new(options), record);
        _root = DiskPath.Of(options.Output).TrimEnd(Path.DirectorySeparatorChar) + Path.DirectorySeparatorChar;
        Own = new()
        {
            Format = options.Format,
            Sources = _identity.Sources,
            Options = _identity.Options,
            Meanings = meanings,
        };
        Own.Icons = Hash.Short(string.Join('\n', icons), 12);
        var pending = record.SelectMany(export => export.Pending.Keys).Select(Locate).Select(Path.GetDirectoryName);
        InterruptedFolders = [.. pending.Append(_root).OfType<string>().Distinct()];
    }

    public RecordedExport Own { get; }

    public IEnumerable<RecordedExport> Record => _others.Where(export => export.Names.Any(name => name != _manifest)).Append(Own);

    /// <summary>Where an export that was killed may have left a temporary file.</summary>
    public List<string> InterruptedFolders { get; }

    public Dictionary<string, FileChange> Changes { get; } = [];

    public List<string> Notes { get; } = [];

    public List<string> Named(FileChange change) => [.. Changes.Where(entry => entry.Value == change).Select(entry => entry.Key)];

    public byte[] ContentOf(string name) => _files[name].Content;

    public void Make(
        Dictionary<string, PlannedFile> files,
        (string Name, Func<byte[]?, Func<string, bool>, byte[]> Merge)? manifest,
        List<Diagnostic> diagnostics
    )
    {
        (_files, _manifest) = (files, manifest?.Name);
        _others.FindAll(IsEarlierRun).ForEach(TakeOver);
        _replaceable.AddRange(_others.Where(export => _identity.SharesSource(export) || WasMoved(export)));
        if (manifest is var (name, merge))
        {
            _files[name] = new(merge(Read(name), file => !_files.ContainsKey(file) && IsOfAnother(file)));
        }

        var stale = Own.Files.Keys.Where(file => !_files.ContainsKey(file)).ToList();
        stale.FindAll(file => _options.IsImport || IsOfAnother(file)).ForEach(Own.Forget);
        stale.FindAll(Own.Files.ContainsKey).ForEach(file => Changes[file] = FileChange.Removed);
        var leaving = Named(FileChange.Removed).Select(file => DiskPath.Of(_root + file)).ToHashSet();
        foreach (var (file, planned) in _files.OrderBy(entry => entry.Key, StringComparer.Ordinal))
        {
            diagnostics.AddRange(Plan(file, planned, leaving) is { } problem ? [problem] : []);
        }

        NoteWhatIsReplaced();
    }

    /// <summary>Records a file that has been written.</summary>
    public void Settle(string name, string hash, string? beforeHook)
    {
        foreach (var export in _others.Where(export => export.Names.Contains(name)).Append(Own).ToList())
        {
            export.Forget(name);
            if (export == Own || name == _manifest)
            {
                export.Files[name] = hash;
            }
        }

        if (beforeHook is not null)
        {
            Own.BeforeHook[name] = beforeHook;
        }
    }

    // An old record does not keep options. There, writing one of the same files shows that it is the same export.
    private bool IsEarlierRun(RecordedExport export) =>
        _identity.Is(export)
        || (_options.Replace && export.Format == _options.Format)
        || (export.Options is null && _identity.SharesSource(export) && export.Names.Any(_files.ContainsKey));

    // A source that has only been renamed or moved gives mostly the same files, or has its old name and the same icons.
    private bool WasMoved(RecordedExport export)
    {
        bool IsSame(string name) =>
            _files.TryGetValue(name, out var file)
            && RecordedExport.HashOf(file.Content) is var hash
            && (export.Files[name] == hash || export.BeforeHook.GetValueOrDefault(name) == (_options.After?.StampOf(hash) ?? ""));

        return _identity.HasLostSources(export)
            && (
                2 * export.Files.Keys.Count(IsSame) >= Math.Max(export.Files.Count, 1)
                || (_identity.SharesSourceName(export) && (export.Options is null || export.Icons == Own.Icons))
            );
    }

    // The hashes are taken from the disk, where an export that was killed may have left either the old content or the new.
    private void TakeOver(RecordedExport earlier)
    {
        _others.Remove(earlier);
        foreach (var name in earlier.Names.Where(name => Read(name) is { } content && earlier.Wrote(name, content)))
        {
            var isSettled = !earlier.Pending.ContainsKey(name);
            Own.Files[name] = isSettled ? earlier.Files[name] : RecordedExport.HashOf(Read(name)!);
            if (isSettled && earlier.BeforeHook.TryGetValue(name, out var given))
            {
                Own.BeforeHook[name] = given;
            }
        }
    }

    private Diagnostic? Plan(string name, PlannedFile file, HashSet<string> leaving)
    {
        if (Locate(name) is not { } path)
        {
            return Problems.OutsideOutput(Excerpt.Of(name)).At(_options.Output);
        }

        // On a disk that ignores case, Box.svg is there for as long as the stale box.svg is.
        if (Read(name) is not { } existing || (leaving.Count > 0 && leaving.Contains(DiskPath.Of(path))))
        {
            Changes[name] = FileChange.Written;
            return null;
        }

        var hash = RecordedExport.HashOf(file.Content);
        var writer = _others.Prepend(Own).FirstOrDefault(export => export.Wrote(name, existing));
        var isSame =
            _options.After is { } hook && writer is not null
                ? writer.BeforeHook.GetValueOrDefault(name) == hook.StampOf(hash) && !writer.Pending.ContainsKey(name)
                : _options.After is null && RecordedExport.Matches(name, existing, hash);
        if (isSame)
        {
            Share(name, writer, existing, hash);
        }
        else if (!(_options.Force || writer == Own || (writer is not null && (name == _manifest || _replaceable.Contains(writer)))))
        {
            var problem = writer is null ? Problems.UsersFile() : Problems.OtherExportsFile(writer.Sources is [var first, ..] ? first : "");
            return file.IsOptional ? null : problem.At(path);
        }

        Changes[name] = isSame ? FileChange.Unchanged : FileChange.Written;
        return null;
    }

    // A file that two exports write alike stays for as long as either needs it. One that only happens to be alike stays the user's.
    private void Share(string name, RecordedExport? writer, byte[] existing, string hash)
    {
        if (writer != Own && (writer is not null || _options.Force))
        {
            Own.Files[name] = _options.After is null ? hash : RecordedExport.HashOf(existing);
            if (_options.After is { } hook)
            {
                Own.BeforeHook[name] = hook.StampOf(hash);
            }

            if (writer is not null && _replaceable.Contains(writer) && _identity.HasLostSources(writer))
            {
                writer.Forget(name);
            }
        }
    }

    private void NoteWhatIsReplaced()
    {
        foreach (var export in _replaceable)
        {
            var replaced = export.Names.Where(name => name != _manifest && Changes.GetValueOrDefault(name) == FileChange.Written).ToList();
            if (replaced is [var first, .. var more] && _identity.SharesSource(export))
            {
                Notes.Add(
                    $"{first}{(more.Count > 0 ? $" and {more.Count} more" : "")} came from an export of this source with other options, "
                        + "and now come from this one. To keep both, give each its own --name, --suffix or --out. "
                        + "To remove that export's other files, add --replace."
                );
            }
        }
    }

    private bool IsOfAnother(string name) => _others.Exists(export => export.Files.ContainsKey(name) || export.Pending.ContainsKey(name));

    private byte[]? Read(string name) =>
        _existing.TryGetValue(name, out var known)
            ? known
            : _existing[name] = Locate(name) is { } path && File.Exists(path) ? File.ReadAllBytes(path) : null;

    // Null for a name that leads out of the folder, also through a link.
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
