using IconBlazor.Compiler.Building;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Cli;

/// <summary>What a command looks at: a project with its settings and code, or bare icons.</summary>
internal sealed record Workspace(BuildRequest Request, bool IsProject)
{
    public const string SourceHelp = "A project, its folder, a folder of icons or a file of many icons.";

    public static Workspace? Open(string source, List<Diagnostic> diagnostics) => InputException.Guard(source, diagnostics, () =>
    {
        var path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(source));
        if (FindProject(path) is not { } project)
        {
            return new Workspace(new(path, Path.GetFileNameWithoutExtension(path), "") { Sets = [new IconSet(path, "", new())], Prune = false }, IsProject: false);
        }

        // Only MSBuild knows what a project's properties, globs and references come to.
        var output = Tools.Run(
            "dotnet", Path.GetDirectoryName(project)!, DiagnosticCode.InvalidSetting, "The project must restore, and reference the IconBlazor package: see 'iconblazor init'.",
            ["msbuild", project, "-restore", "-target:DescribeIcons", "-getProperty:_IconBlazorOutput", .. FirstFramework(project)]);
        var request = RequestReader.Read(Path.Combine(output.Trim().Split('\n')[^1].Trim(), "describe.request"), diagnostics);
        return new(request with { Prune = request.Prune || request.PrunesInProduction, IsDebug = false }, IsProject: true);
    });

    /// <summary>The project that a path names, or that lies in the folder that it names.</summary>
    public static string? FindProject(string path) => !Directory.Exists(path)
        ? path.EndsWith(".csproj", StringComparison.OrdinalIgnoreCase) ? path : null
        : Directory.GetFiles(path, "*.csproj") switch
        {
            [] => null,
            [var only] => only,
            _ => throw new InputException(DiagnosticCode.InvalidSetting, "There are several projects in this folder. Name one of them."),
        };

    /// <summary>Every icon is looked at, as in a Debug build; <see cref="ProjectPlan.Shipment"/> is still what production ships.</summary>
    public ProjectPlan Plan(List<Diagnostic> diagnostics) => new(Request, ProjectPlan.Scan(Request, diagnostics), _ => true, diagnostics);

    private static string[] FirstFramework(string project) =>
        Tools.Run("dotnet", Path.GetDirectoryName(project)!, DiagnosticCode.InvalidSetting, "Correct the project file.", "msbuild", project, "-getProperty:TargetFrameworks")
            .Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) is [var first, ..] ? [$"-property:TargetFramework={first}"] : [];
}
