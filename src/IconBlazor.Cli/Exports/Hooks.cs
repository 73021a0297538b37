using System.CommandLine.Parsing;
using System.Text;
using System.Text.Json;
using IconBlazor.Cli.Processes;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Exports.Jobs;

namespace IconBlazor.Cli.Exports;

/// <summary>The user's own commands. Each is split into words once, and no shell sees it or the file names that follow it.</summary>
internal static class Hooks
{
    // Windows allows a command line of 8,191 characters for a batch file.
    private const int FilesPerCall = 30;

    /// <summary>The command gets a copy of the SVG, and prints the result or changes that copy.</summary>
    public static Func<string, string, string> Filter(string command, string folder) =>
        (svg, name) =>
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

    public static AfterHook After(string command, string folder) => new(command, files =>
        {
            foreach (var batch in files.Chunk(OperatingSystem.IsWindows() ? FilesPerCall : 500))
            {
                Run(command, folder, batch);
            }
        });

    /// <summary>A command is a line with quotes, or a JSON list of words. A list that is faulty has none.</summary>
    public static string[] Split(string command)
    {
        if (!command.StartsWith('['))
        {
            return [.. CommandLineParser.SplitCommandLine(command)];
        }

        try
        {
            using var list = JsonDocument.Parse(command, StoredJson.Lenient);
            return [.. list.RootElement.EnumerateArray().Select(word => $"{word}")];
        }
        catch (JsonException)
        {
            return [];
        }
    }

    private static string Run(string command, string folder, string[] files)
    {
        var words = Split(command);
        var program = words[0].AsSpan().ContainsAny('/', '\\') ? Path.GetFullPath(words[0], folder) : words[0];
        return Tools.Run(program, folder, Problems.HookFailed, [.. words[1..], .. files]);
    }
}
