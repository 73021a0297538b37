namespace IconBlazor.Testing;

/// <summary>A folder whose path has a space and an accent, as users' paths do.</summary>
internal sealed class TempFolder(string parent = null) : IDisposable
{
    // macOS reaches its temporary folder through a link, which MSBuild and file watchers then disagree about.
    private static readonly string Temp = OperatingSystem.IsMacOS() ? "/private" + Path.GetTempPath() : Path.GetTempPath();

    public string Root { get; } =
        Directory.CreateDirectory(Path.Combine(parent ?? Temp, $"icon blazör {Path.GetRandomFileName()[..8]}")).FullName;

    public string this[string relative] => Path.GetFullPath(Path.Combine(Root, relative));

    public string Write(string relative, string text) => Write(relative, System.Text.Encoding.UTF8.GetBytes(text));

    public string Write(string relative, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[relative]));
        File.WriteAllBytes(this[relative], bytes);
        return this[relative];
    }

    public string Read(string relative) => File.ReadAllText(this[relative]);

    public void Edit(string relative, string from, string to)
    {
        Assert.Contains(from, Read(relative));
        Write(relative, Read(relative).Replace(from, to));
    }

    public string[] Files(string relative = ".") =>
        [
            .. Directory
                .GetFiles(this[relative], "*", SearchOption.AllDirectories)
                .Select(path => Path.GetRelativePath(this[relative], path).Replace('\\', '/'))
                .Order(StringComparer.Ordinal),
        ];

    public void Dispose()
    {
        try
        {
            Directory.Delete(Root, recursive: true);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException && OperatingSystem.IsWindows())
        {
            // The compiler server still has a file open.
        }
    }
}
