using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace IconBlazor.Compiler.Common.Files;

/// <summary>Changes to the files under a folder. If one fails, those before it are taken back.</summary>
internal sealed class FileTransaction
{
    private readonly ConcurrentStack<(string Path, byte[]? Before)> _done = [];
    private readonly string _root;

    private FileTransaction(string root) => _root = Path.TrimEndingDirectorySeparator(root);

    public static void Run(string root, Action<FileTransaction> change)
    {
        var transaction = new FileTransaction(root);
        try
        {
            change(transaction);
        }
        catch (Exception e)
        {
            transaction.TakeBack();
            ExceptionDispatchInfo.Throw(e.GetBaseException());
        }
    }

    /// <summary>Safe to call from several threads.</summary>
    public void Write(string path, byte[] content)
    {
        var before = ReadIfThere(path);
        OutputFile.Replace(path, content);
        _done.Push((path, before));
    }

    public void Delete(string path)
    {
        var before = File.ReadAllBytes(path);
        DeleteWithEmptyFolders(path);
        _done.Push((path, before));
    }

    private static byte[]? ReadIfThere(string path)
    {
        try
        {
            return File.Exists(path) ? File.ReadAllBytes(path) : null;
        }
        catch (Exception e) when (e is FileNotFoundException or DirectoryNotFoundException)
        {
            // A disk that ignores case may still list a file that was just deleted under another spelling.
            return null;
        }
    }

    // The newest change is undone first, so that a full disk has room again for what was deleted.
    private void TakeBack()
    {
        while (_done.TryPop(out var change))
        {
            if (change.Before is null)
            {
                DeleteWithEmptyFolders(change.Path);
            }
            else
            {
                OutputFile.Replace(change.Path, change.Before);
            }
        }
    }

    private void DeleteWithEmptyFolders(string path)
    {
        BusyFile.Delete(path);
        var folders = DiskPath.Upward(Path.GetDirectoryName(path)!).TakeWhile(folder => folder.Length > _root.Length);
        foreach (var folder in folders.TakeWhile(folder => !Directory.EnumerateFileSystemEntries(folder).Any()))
        {
            Directory.Delete(folder);
        }
    }
}
