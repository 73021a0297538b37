using System.Diagnostics;

namespace IconBlazor.Testing;

internal static class Repository
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static string PathOf(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    public static string NodeModule(string relative) => PathOf("node_modules/" + relative);

    private static string FindRoot(string folder) => File.Exists(Path.Combine(folder, "IconBlazor.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder));
}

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

internal sealed record Outcome(int ExitCode, string Output)
{
    public Outcome Succeeded()
    {
        Assert.True(ExitCode == 0, Output);
        return this;
    }
}

internal static class Shell
{
    public static ProcessStartInfo Prepare(string folder, string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = folder, RedirectStandardOutput = true, RedirectStandardError = true, RedirectStandardInput = true };
        foreach (var inherited in start.Environment.Keys.Where(key => key.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase)).ToList())
        {
            start.Environment.Remove(inherited);
        }

        // A node that stays alive would keep the output pipes open, and the build task of an earlier pack loaded.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        return start;
    }

    public static Outcome Run(string folder, string program, params string[] arguments) => Run(Prepare(folder, program, arguments));

    public static Outcome Run(ProcessStartInfo start)
    {
        using var process = Process.Start(start);
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(TimeSpan.FromMinutes(8)))
        {
            process.Kill(entireProcessTree: true);
        }

        return new(process.ExitCode, output.Result + errors.Result);
    }
}
