namespace IconBlazor.Compiler.Common.Files;

/// <summary>Makes processes that change one folder take turns. The system frees the lock if its process is killed.</summary>
internal static class FolderLock
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    /// <summary>Null where the temporary folder cannot be written to.</summary>
    public static IDisposable? Take(string folder)
    {
        var path = Path.Combine(Path.GetTempPath(), $"iconblazor-{Hash.Short($"{Environment.UserName} {folder}", 12)}.lock");
        for (var start = DateTime.UtcNow; ; Thread.Sleep(50))
        {
            try
            {
                return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 1, FileOptions.DeleteOnClose);
            }
            catch (IOException) when (File.Exists(path) && DateTime.UtcNow - start < Patience)
            {
                // Another process holds the lock.
            }
            catch (Exception e) when (e is UnauthorizedAccessException or IOException && !File.Exists(path))
            {
                return null;
            }
        }
    }
}
