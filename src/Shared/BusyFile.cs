namespace IconBlazor.Shared;

/// <summary>Windows refuses to replace or delete a file while a server, an editor or a virus scanner reads it. That is soon over.</summary>
internal static class BusyFile
{
    private const int Attempts = 8;

    /// <summary>Tries for about a second and a half, and then fails with the file's name, which Windows leaves out.</summary>
    public static void Retry(string path, Action change)
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                change();
                return;
            }
            catch (Exception e) when (e is UnauthorizedAccessException or IOException)
            {
                if (attempt == Attempts || e is DirectoryNotFoundException or FileNotFoundException or PathTooLongException)
                {
                    throw new IOException(
                        $"'{path}' cannot be changed: {e.Message} Close any program that has it open, and check that you may write to it."
                    );
                }

                Thread.Sleep(50 * attempt);
            }
        }
    }

    public static void Delete(string path) => Retry(path, () => File.Delete(path));
}
