using System.CommandLine.Parsing;
using System.Text;

namespace IconBlazor.Cli.Exports;

/// <summary>The user's own commands. Each is split into words once, and no shell sees it or the file names that follow it.</summary>
internal static class Hooks
{
    // Windows allows a command line of 8,191 characters for a batch file.
    private const int FilesPerCall = 30;

    /// <summary>The command gets a copy of the SVG, and prints the result or changes that copy.</summary>
    public static Func<string, string, string> Filter(string command, string folder) => (svg, name) =>
    {
        var temporary = Directory.CreateTempSubdirectory("iconblazor");
        try
        {
            var copy = Path.Combine(temporary.FullName, name);
            File.WriteAllText(copy, svg);
            var printed = Run(command, folder, [copy]);
            return printed.Contains("<svg") ? printed : File.ReadAllText(copy, Encoding.UTF8);
        }
        finally
        {
            temporary.Delete(recursive: true);
        }
    };

    public static Action<List<string>> After(string command, string folder) => files =>
    {
        foreach (var batch in files.Chunk(OperatingSystem.IsWindows() ? FilesPerCall : 500))
        {
            Run(command, folder, batch);
        }
    };

    /// <summary>Words that <see cref="Run"/> splits again as they were.</summary>
    public static string Join(IEnumerable<string> words) => string.Join('\0', words) + '\0';

    private static string Run(string command, string folder, string[] files)
    {
        string[] words = command.EndsWith('\0') ? command[..^1].Split('\0') : [.. CommandLineParser.SplitCommandLine(command)];
        var program = words[0].AsSpan().ContainsAny('/', '\\') ? Path.GetFullPath(words[0], folder) : words[0];
        return Tools.Run(program, folder, Problems.HookFailed, [.. words[1..], .. files]);
    }
}
