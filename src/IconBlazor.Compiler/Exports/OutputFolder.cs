using System.Collections.Concurrent;
using IconBlazor.Compiler.Storage;

namespace IconBlazor.Compiler.Exports;

internal enum FileChange
{
    Unchanged,
    Written,
    Removed,
}

/// <summary>
/// Writes an export's files. A record in the folder lists what each export wrote and with what content; any
/// other file, and one that has been edited since, is the user's.
/// </summary>
internal sealed class OutputFolder
{
    public const string RecordName = ".iconblazor.json";

    private const int Format = 1;

    private readonly ExportOptions _options;
    private readonly List<Diagnostic> _diagnostics;
    private readonly string _root;
    private readonly string _key;
    private readonly Dictionary<string, Dictionary<string, string>> _exports;
    private readonly Dictionary<string, string> _before;
    private readonly ConcurrentDictionary<string, string> _owned = [];
    private readonly ConcurrentBag<string> _refused = [];

    public OutputFolder(ExportOptions options, List<Diagnostic> diagnostics)
    {
        (_options, _diagnostics, _root) = (options, diagnostics, Path.TrimEndingDirectorySeparator(Path.GetFullPath(options.Output)) + Path.DirectorySeparatorChar);

        // Several exports may share a folder. Only the source's own name is kept, as the record may be committed.
        _key = $"{options.Format} {Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(options.Source)))}";
        _exports = (File.Exists(RecordPath) ? InputException.Guard(RecordPath, diagnostics, ReadRecord) : null) ?? [];
        _before = _exports.GetValueOrDefault(_key) ?? [];
    }

    public ConcurrentDictionary<string, FileChange> Changes { get; } = [];

    private string RecordPath => _root + RecordName;

    /// <summary>Safe to call from several threads.</summary>
    public void Write(string name, byte[] content)
    {
        var path = Locate(name) ?? throw new InputException(DiagnosticCode.WouldOverwrite, $"'{Excerpt.Of(name)}' would be written outside the output folder, through a link. Remove the link, or choose another folder.");
        var (hash, existing) = (HashOf(content), HashOfFile(path));
        var isOurs = existing is null || existing == _before.GetValueOrDefault(name) || _options.Force;
        if (isOurs)
        {
            _owned[name] = hash;
        }
        else if (existing != hash)
        {
            _refused.Add(path);
            return;
        }

        Changes[name] = existing == hash ? FileChange.Unchanged : FileChange.Written;
        if (existing != hash && !_options.DryRun)
        {
            OutputFile.Replace(path, content);
        }
    }

    public void Finish(bool removeStale)
    {
        _diagnostics.AddRange(_refused.Order(StringComparer.Ordinal).Select(path => Diagnostic.Error(
            DiagnosticCode.WouldOverwrite, "This file is yours, or you have edited it, so it is left as it is. Move it, or overwrite it with --force.", path)));
        foreach (var (name, hash) in _before.Where(file => !Changes.ContainsKey(file.Key)))
        {
            if (!removeStale || !_refused.IsEmpty)
            {
                _owned[name] = hash;
            }
            else if (Locate(name) is { } path && HashOfFile(path) == hash)
            {
                Changes[name] = FileChange.Removed;
                if (!_options.DryRun)
                {
                    File.Delete(path);
                }
            }
        }

        if (!_options.DryRun)
        {
            _exports[_key] = new(_owned);
            OutputFile.Write(RecordPath, WriteRecord());
        }
    }

    private static string HashOf(byte[] content) => Hash.Of(content).ToString("x16", null);

    private static string? HashOfFile(string path) => File.Exists(path) ? HashOf(File.ReadAllBytes(path)) : null;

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

    private Dictionary<string, Dictionary<string, string>> ReadRecord() => StoredJson.Read(RecordPath, Format, "record of earlier exports", root => root.GetProperty("exports")
        .EnumerateObject()
        .ToDictionary(export => export.Name, export => export.Value.EnumerateObject().ToDictionary(file => file.Name, file => file.Value.GetString()!)));

    private byte[] WriteRecord() => StoredJson.Write(Format, json =>
    {
        json.WriteStartObject("exports");
        foreach (var (key, files) in _exports.OrderBy(export => export.Key, StringComparer.Ordinal))
        {
            json.WriteMap(key, files);
        }

        json.WriteEndObject();
    });
}
