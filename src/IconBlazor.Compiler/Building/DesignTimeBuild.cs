using IconBlazor.Compiler.CodeGeneration;
using IconBlazor.Compiler.Selection;

namespace IconBlazor.Compiler.Building;

/// <summary>Gives the editor <c>IconNames</c> before the first build. It compiles no icon and reports nothing.</summary>
internal static class DesignTimeBuild
{
    public static void Run(BuildRequest request, BuildResult result)
    {
        // Hot reload needs the very file that the build compiles, but a pruned build writes only the constants in use to that one.
        var path = request.PathOf(request.Prune ? "All" + BuildOutput.NamesFile : BuildOutput.NamesFile);
        result.WriteCode(path, CSharpText.Header + IconNamesWriter.Write(CreateIndex(request).Constants, request.RootNamespace, _ => true));
    }

    public static IconIndex CreateIndex(BuildRequest request)
    {
        var index = new IconIndex(request.Sets, ProjectPlan.ReadLibraries(request, []), _ => true, []);
        index.AddAliases(request.Aliases, request.Project, []);
        return index;
    }
}
