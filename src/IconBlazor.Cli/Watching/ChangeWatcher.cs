using System.Collections.Concurrent;

namespace IconBlazor.Cli.Watching;

/// <summary>Calls back after files change, once they have been quiet for a moment.</summary>
internal sealed class ChangeWatcher : IDisposable
{
    private static readonly TimeSpan Quiet = TimeSpan.FromMilliseconds(150);

    private readonly ConcurrentQueue<string> _changed = [];
    private readonly Dictionary<string, FileSystemWatcher?> _watchers = [];

    // A folder's own watcher stays with it when it is moved away, so its parent is watched for a successor.
    private readonly List<FileSystemWatcher> _parents = [];
    private readonly ConcurrentDictionary<string, bool> _replaced = [];

    /// <param name="findPaths">The files and folders to watch, asked again after each change. They need not exist yet.</param>
    /// <param name="onChange">Gets the watched paths under which something changed; and none, once, when the watch has begun.</param>
    /// <param name="stop">Ends the watch.</param>
    public static void Run(Func<IEnumerable<string>> findPaths, Action<List<string>> onChange, CancellationToken stop)
    {
        using var watcher = new ChangeWatcher();
        List<string> changed = [];
        do
        {
            try
            {
                watcher.Follow(findPaths());
                onChange(changed);
            }
            catch (Exception e) when (e is IOException or UnauthorizedAccessException)
            {
                Console.Error.WriteLine($"IconBlazor: {e.Message}");
            }

            changed = watcher.Wait(stop);
        } while (!stop.IsCancellationRequested);
    }

    public void Dispose()
    {
        foreach (var watcher in _watchers.Values.Concat(_parents))
        {
            watcher?.Dispose();
        }
    }

    private void Follow(IEnumerable<string> paths)
    {
        foreach (var path in paths.Select(Path.GetFullPath).Where(path => _watchers.GetValueOrDefault(path) is null))
        {
            if (!_watchers.ContainsKey(path) && Directory.Exists(path) && Path.GetDirectoryName(path.TrimEnd('/', '\\')) is { } parent)
            {
                var watcher = new FileSystemWatcher(parent, Path.GetFileName(path.TrimEnd('/', '\\')))
                {
                    NotifyFilter = NotifyFilters.DirectoryName,
                };
                watcher.Created += (_, _) => _replaced[path] = true;
                watcher.Renamed += (_, _) => _replaced[path] = true;
                watcher.EnableRaisingEvents = true;
                _parents.Add(watcher);
            }

            _watchers[path] = Path.Exists(path) ? Start(path) : null;
        }
    }

    private FileSystemWatcher Start(string path)
    {
        var watcher = Directory.Exists(path)
            ? new FileSystemWatcher(path) { IncludeSubdirectories = true }
            : new FileSystemWatcher(Path.GetDirectoryName(path)!, Path.GetFileName(path));
        void Note(object? sender, EventArgs e) => _changed.Enqueue(path);
        watcher.Changed += Note;
        watcher.Created += Note;
        watcher.Deleted += Note;
        watcher.Renamed += Note;
        watcher.Error += Note;
        watcher.EnableRaisingEvents = true;
        return watcher;
    }

    private List<string> Wait(CancellationToken stop)
    {
        var changed = new HashSet<string>();
        while (!stop.WaitHandle.WaitOne(Quiet))
        {
            // A watcher cannot start on a folder that is not there, and dies with one that is removed.
            var stale = _watchers.Where(entry => _replaced.TryRemove(entry.Key, out _) || Path.Exists(entry.Key) == entry.Value is null);
            foreach (var (path, watcher) in stale.ToList())
            {
                _watchers[path] = Path.Exists(path) ? Start(path) : null;
                watcher?.Dispose();
                _changed.Enqueue(path);
            }

            if (_changed.IsEmpty && changed.Count > 0)
            {
                break;
            }

            while (_changed.TryDequeue(out var path))
            {
                changed.Add(path);
            }
        }

        return [.. changed];
    }
}
