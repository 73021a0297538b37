using System.Runtime.ExceptionServices;

namespace IconBlazor.Compiler.Sources;

/// <summary>Works through icons on every core. Results and diagnostics keep the sources' order.</summary>
internal static class Batch
{
    // Svg.Skia recurses deeply, and secondary threads on macOS get only 512 kB.
    private const int StackBytes = 16 * 1024 * 1024;

    public static List<T> Map<T>(
        IReadOnlyList<IconSource> sources,
        List<Diagnostic> diagnostics,
        Func<IconSource, List<Diagnostic>, T?> work,
        Action? onProgress = null
    )
        where T : class
    {
        var results = new T?[sources.Count];
        var reports = new List<Diagnostic>[sources.Count];
        var next = -1;
        Exception? fault = null;
        void Work()
        {
            for (int i; (i = Interlocked.Increment(ref next)) < sources.Count; )
            {
                var (source, report) = (sources[i], reports[i] = []);
                try
                {
                    results[i] = InputException.Guard(source.Path, report, () => work(source, report));
                }
                catch (Exception e) when (e is TypeInitializationException or DllNotFoundException or OutOfMemoryException)
                {
                    fault = e;
                    return;
                }
                catch (Exception e)
                {
                    report.Add(Problems.CompilerCrashed(e).At(source.Path));
                }

                onProgress?.Invoke();
            }
        }

        var threads = Enumerable
            .Range(0, Math.Min(Environment.ProcessorCount, (sources.Count + 7) / 8))
            .Select(_ => new Thread(Work, StackBytes))
            .ToList();
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
        if (fault is not null)
        {
            ExceptionDispatchInfo.Throw(fault);
        }

        for (var i = 0; i < sources.Count; i++)
        {
            foreach (var diagnostic in reports[i])
            {
                diagnostics.Add(sources[i].Locate(diagnostic));
            }
        }

        return [.. results.OfType<T>()];
    }
}
