using IconBlazor.Compiler.Building;
using IconBlazor.Compiler.Storage;

namespace IconBlazor.Cli;

/// <summary>What the build task runs. The result goes to a file beside the request, which no console code page can garble.</summary>
internal static class MsBuildEntry
{
    public static int Run(string command, string requestPath)
    {
        if (command == "watch")
        {
            Watch(requestPath);
            return 0;
        }

        var result = new BuildResult();
        var request = RequestReader.Read(requestPath, result.Diagnostics);
        try
        {
            Action<BuildRequest, BuildResult> run = command switch
            {
                "design" => DesignTimeBuild.Run,
                "pack" => LibraryPacker.Run,
                "rescan" => ProjectBuild.RunAfterCodeEdit,
                _ => ProjectBuild.Run,
            };
            if (!result.Failed)
            {
                run(request, result);
            }
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or TypeInitializationException or DllNotFoundException)
        {
            result.Diagnostics.Add(Diagnostic.Error(DiagnosticCode.CompilerFailed, $"The icon compiler did not finish: {e.GetBaseException().Message}", request.Project));
        }

        if (!result.IsUnchanged)
        {
            OutputFile.Write(Path.ChangeExtension(requestPath, ".result"), result.ToRecords());
        }

        return 0;
    }

    private static void Watch(string requestPath)
    {
        using var stop = new CancellationTokenSource();
        new Thread(() =>
        {
            Console.OpenStandardInput().CopyTo(Stream.Null);
            stop.Cancel();
        })
        { IsBackground = true }.Start();

        var changes = new LiveChanges();
        BuildRequest? request = null;
        ChangeWatcher.Run(
            () =>
            {
                // Each build writes the request anew, and with it the sets to watch.
                request = File.Exists(requestPath) ? RequestReader.Read(requestPath, []) : null;
                var sets = request is null ? [] : request.Sets.Concat(ProjectPlan.ReadLibraries(request, []).SelectMany(library => library.Sets));
                return [requestPath, request?.Folder ?? requestPath, .. sets.Select(set => set.Path)];
            },
            changed =>
            {
                var diagnostics = new List<Diagnostic>();
                if (request is not null && changed.Exists(path => path != requestPath))
                {
                    changes.Update(request, diagnostics);
                }

                diagnostics.ForEach(Console.Error.WriteLine);
            },
            stop.Token);
    }
}
