namespace IconBlazor.Testing;

/// <summary>A folder whose path has a space and an accent, as users' paths do.</summary>
internal sealed class TempFolder(string parent = null) : IDisposable
{
    public string Root { get; } = Directory.CreateDirectory(Path.Combine(parent ?? Path.GetTempPath(), $"icon blazör {Path.GetRandomFileName()[..8]}")).FullName;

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
        [.. Directory.GetFiles(this[relative], "*", SearchOption.AllDirectories).Select(path => Path.GetRelativePath(this[relative], path).Replace('\\', '/')).Order(StringComparer.Ordinal)];

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
