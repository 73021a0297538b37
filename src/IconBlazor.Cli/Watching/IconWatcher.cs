using System.Diagnostics;
using IconBlazor.Compiler.Building;
using IconBlazor.Compiler.Building.Planning;
using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Cli.Watching;

/// <summary>Runs beside <c>dotnet watch</c>, for as long as that does, and hands it the icons that change.</summary>
internal sealed class IconWatcher(string requestPath)
{
    private readonly LiveChanges _changes = new();
    private BuildRequest? _request;

    public static int Run(string requestPath, int ownerId)
    {
        // The project is loaded anew whenever a file is added to it, and each load starts a watcher.
        using var only = new Mutex(initiallyOwned: false, $"iconblazor-{ownerId}-{Hash.Short(requestPath, 12)}", out var isFirst);
        if (!isFirst)
        {
            return 0;
        }

        using var stop = new CancellationTokenSource();
        using var owner = Process.GetProcessById(ownerId);
        new Thread(() =>
        {
            owner.WaitForExit();
            stop.Cancel();
        })
        {
            IsBackground = true,
        }.Start();

        var watcher = new IconWatcher(requestPath);
        ChangeWatcher.Run(watcher.FindPaths, watcher.Update, stop.Token);
        return 0;
    }

    // Each build writes the request anew, and with it the sets to watch.
    private IEnumerable<string> FindPaths()
    {
        if (!File.Exists(requestPath) || new FileInfo(requestPath).Length == 0)
        {
            return [requestPath];
        }

        var isFirst = _request is null;
        _request = RequestReader.Read(requestPath, []);
        if (isFirst)
        {
            _changes.Start(_request);
        }

        // Sets in one folder share a watcher, because the system limits the number of watchers.
        var code = _request
            .Scanned.Where(path => _changes.FollowsCode && Path.GetExtension(path) is ".razor" or ".cs" or ".cshtml")
            .Select(path => Path.GetRelativePath(Path.GetDirectoryName(_request.Project)!, path).Split(Path.DirectorySeparatorChar)[0])
            .Where(top => top != "..")
            .Distinct()
            .Select(top => Path.Combine(Path.GetDirectoryName(_request.Project)!, top));
        var sets = _request.Sets.Concat(Planner.ReadLibraries(_request, []).SelectMany(library => library.Sets));
        return [requestPath, _request.Folder, .. sets.Select(set => set.Path), .. code];
    }

    private void Update(List<string> changed)
    {
        var diagnostics = new List<Diagnostic>();
        if (_request is not null && changed.Exists(path => path != requestPath))
        {
            _changes.Update(_request, diagnostics);
        }

        diagnostics.ForEach(Console.Error.WriteLine);
    }
}
