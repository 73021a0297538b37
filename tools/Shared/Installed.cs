#nullable enable

namespace IconBlazor.Testing;

/// <summary>Programs on the PATH.</summary>
internal static class Installed
{
    /// <summary>Keeps Chromium from reaching any other host.</summary>
    public const string LoopbackOnly = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost";

    public static string? Chromium => Find("chromium", "chromium-browser", "google-chrome", "chrome");

    public static string? Find(params string[] names)
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        var extension = OperatingSystem.IsWindows() ? ".exe" : "";
        return names.SelectMany(name => folders.Select(folder => Path.Combine(folder, name + extension))).FirstOrDefault(File.Exists);
    }
}
