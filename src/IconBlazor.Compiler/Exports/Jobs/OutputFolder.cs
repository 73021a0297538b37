using System.Collections.Concurrent;
using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Compiler.Exports.Jobs;

internal enum FileChange
{
    Unchanged,
    Written,
    Removed,
}

/// <summary>A file that an export wants to write.</summary>
/// <param name="Content">Its bytes.</param>
/// <param name="IsOptional">Whether to leave it out where a file of the user's has its name, as earlier releases did not write it.</param>
internal sealed record PlannedFile(byte[] Content, bool IsOptional = false);

/// <summary>Gathers an export's files, and then writes all of them or none.</summary>
internal sealed class OutputFolder(ExportOptions options, Meanings meanings, List<Diagnostic> diagnostics)
{
    private readonly ConcurrentDictionary<string, PlannedFile> _files = [];
    private readonly string _root = DiskPath.Of(options.Output);
    private (string Name, Func<byte[]?, Func<string, bool>, byte[]> Merge)? _manifest;

    public Dictionary<string, FileChange> Changes { get; private set; } = [];

    /// <summary>What the user should know of the choices that the export made.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>Safe to call from several threads.</summary>
    public void Write(string name, byte[] content, bool isOptional = false) => _files[name] = new(content, isOptional);

    /// <summary>Writes a list of files that all exports of this format in the folder share.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="merge">Gets the list as it is, and a test of whether another export has a file.</param>
    public void WriteManifest(string name, Func<byte[]?, Func<string, bool>, byte[]> merge) => _manifest = (name, merge);

    /// <summary>Changes nothing if there has been an error, or if a file that is not this export's is in the way.</summary>
    public void Finish(IEnumerable<string> icons)
    {
        using var turn = FolderLock.Take(_root);
        var plan = new FolderPlan(options, meanings, ExportRecord.Read(_root), icons);
        plan.Make(_files.ToDictionary(), _manifest, diagnostics);
        if (diagnostics.Exists(diagnostic => diagnostic.IsError))
        {
            return;
        }

        Changes = plan.Changes;
        Notes.AddRange(plan.Notes);
        if (!options.DryRun)
        {
            Apply(plan);
        }
    }

    // The record lists the new files before any is written. So if the process is killed, the next export still knows them as its own.
    private void Apply(FolderPlan plan)
    {
        var (own, recordPath) = (plan.Own, Path.Combine(_root, ExportRecord.FileName));
        var (written, removed) = (plan.Named(FileChange.Written), plan.Named(FileChange.Removed));
        foreach (var folder in plan.InterruptedFolders)
        {
            OutputFile.DeleteTemporaries(folder);
        }

        FileTransaction.Run(_root, files =>
        {
            if (written.Count + removed.Count > 0)
            {
                written.ForEach(name => own.Pending[name] = RecordedExport.HashOf(plan.ContentOf(name)));
                files.Write(recordPath, ExportRecord.Write(plan.Record));
            }

            // Removals come first, so that none can hit a new file under another spelling.
            removed.ForEach(name => files.Delete(PathOf(name)));
            Parallel.ForEach(written, name => files.Write(PathOf(name), plan.ContentOf(name)));
            var isHookDone =
                options.After is { } hook && written.Count > 0 && hook.TryRun(written.ConvertAll(PathOf), options.Output, diagnostics);

            // Whatever the hook makes of a file is what was exported. If it fails, the next export gives it the files again.
            removed.ForEach(own.Forget);
            foreach (var name in written)
            {
                var hash = RecordedExport.HashOf(plan.ContentOf(name));
                var hasHook = options.After is not null && File.Exists(PathOf(name));
                plan.Settle(
                    name,
                    hasHook ? RecordedExport.HashOf(File.ReadAllBytes(PathOf(name))) : hash,
                    isHookDone ? options.After!.StampOf(hash) : null
                );
            }

            OutputFile.WriteText(recordPath, ExportRecord.Write(plan.Record));
        });
    }

    private string PathOf(string name) => Path.GetFullPath(name, _root);
}
