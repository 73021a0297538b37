using System.Text.Json;
using IconBlazor.Cli.Processes;
using IconBlazor.Compiler.Building.Fonts;
using IconBlazor.Compiler.Building.Planning;
using IconBlazor.Compiler.Building.Requests;

namespace IconBlazor.Cli.Projects;

/// <summary>A real Release build of a project, with its fonts cut as for publishing.</summary>
internal sealed class ReleaseBuild
{
    private readonly BuildRequest _request;

    public ReleaseBuild(Workspace workspace)
    {
        _request = workspace.Request;
        var options = workspace.Framework ?? throw new InputException(Problems.NoProject());
        var hasFonts = HasFonts(_request);
        Tools.Run(
            "dotnet",
            Path.GetDirectoryName(_request.Project)!,
            Problems.BuildFailed,
            ["build", _request.Project, "-terminalLogger:off", hasFonts ? "-target:Build;CutIconFonts" : "-target:Build", .. options]
        );
        Fonts = hasFonts ? FontReport.Read(_request) : [];
    }

    public List<FontReport> Fonts { get; }

    /// <summary>The names that the build has, and those that it drops.</summary>
    public NamesFile Names => NamesFile.Parse(File.ReadAllText(_request.PathOf(NamesFile.Final)));

    /// <summary>The icon files that the app serves: its own, and those of its client, its libraries and its packages.</summary>
    public IEnumerable<string> FindIconFiles()
    {
        var manifest = _request.PathOf("../staticwebassets.build.json");
        using var json = JsonDocument.Parse(File.Exists(manifest) ? File.ReadAllText(manifest) : """{ "Assets": [] }""");
        return
        [
            .. from asset in json.RootElement.GetProperty("Assets").EnumerateArray()
            let path = asset.GetProperty("Identity").GetString()!
            where $"/{asset.GetProperty("RelativePath")}".Contains("/_icons/") && Path.GetExtension(path) is ".svg" or ".woff2" or ".css"
            select path,
        ];
    }

    public static bool HasFonts(BuildRequest request) =>
        request.Fonts.Count > 0 || Planner.ReadLibraries(request, []).Exists(library => library.Fonts.Count > 0);
}
