namespace IconBlazor.Compiler.Common.Diagnostics;

/// <summary>Abandons one input. Whoever knows the file's path turns it into a <see cref="Diagnostic"/>.</summary>
internal sealed class InputException(Problem problem, int line = 0) : Exception(problem.Message)
{
    /// <summary>Runs <paramref name="read"/>. If it refuses the file, reports why and returns null.</summary>
    public static T? Guard<T>(string path, ICollection<Diagnostic> diagnostics, Func<T?> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (InputException e)
        {
            diagnostics.Add(e.At(path));
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            diagnostics.Add(Problems.Unreadable(e.Message).At(path));
        }

        return null;
    }

    public Diagnostic At(string path) => problem.At(path, line);
}
