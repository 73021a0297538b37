using System.Net;
using System.Text.RegularExpressions;
using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Cli.Projects;

/// <summary>Opens each project of a solution that uses IconBlazor, or else the one source that was given.</summary>
internal static partial class Solution
{
    public const string SourceHelp = "A solution, a project, the folder of either, a folder of icons or a file of many icons.";

    public static List<Workspace> Open(string source, List<Diagnostic> diagnostics)
    {
        var sources = Find(source) is { } solution
            ? InputException.Guard(solution, diagnostics, () => ProjectsOf(solution, source)) ?? []
            : [source];
        return [.. sources.Select(path => Workspace.Open(path, diagnostics)).OfType<Workspace>()];
    }

    /// <summary>The solution that a path names, or the first in a folder that has no project of its own.</summary>
    public static string? Find(string path) => (
            !Directory.Exists(path) ? [path]
            : Directory.GetFiles(path, "*.csproj").Length > 0 ? []
            : Directory.GetFiles(path)
        ).Order(StringComparer.Ordinal).FirstOrDefault(file => Path.GetExtension(file) is ".sln" or ".slnx");

    private static List<string> ProjectsOf(string solution, string source)
    {
        var projects = ProjectPath()
            .Matches(InputFile.ReadText(solution))
            .Select(path =>
                Path.GetFullPath(WebUtility.HtmlDecode(path.Value).Replace('\\', '/'), Path.GetDirectoryName(Path.GetFullPath(solution))!)
            )
            .Distinct()
            .Where(Workspace.UsesIconBlazor)
            .ToList();

        // A folder of icons may also hold a solution that has nothing to do with them.
        return projects.Count > 0 ? projects
            : Directory.Exists(source) ? [source]
            : throw new InputException(Problems.NoIcons());
    }

    // Both formats of a solution quote each project's path.
    [GeneratedRegex("""(?<=")[^"\r\n]+\.csproj(?=")""")]
    private static partial Regex ProjectPath();
}
