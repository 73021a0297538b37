namespace IconBlazor.Compiler.Diagnostics;

/// <summary>Abandons one input. Whoever knows the file's path turns it into a <see cref="Diagnostic"/>.</summary>
internal sealed class InputException(DiagnosticCode code, string message, int line = 0) : Exception(message)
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
            diagnostics.Add(Diagnostic.Error(DiagnosticCode.UnreadableFile, $"The file cannot be read: {e.Message} Check that it exists and that you may read it.", path));
        }

        return null;
    }

    public Diagnostic At(string path) => Diagnostic.Error(code, Message, path, line);
}
