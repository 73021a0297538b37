using IconBlazor.Compiler.Building.Output;
using IconBlazor.Compiler.Building.Planning;
using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Bundling.CodeGeneration;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Usage.Mentions;
using IconBlazor.Compiler.Usage.Selection;

namespace IconBlazor.Compiler.Building;

/// <summary>Gives the editor <c>IconNames</c> before the first build. It compiles no icon and reports nothing.</summary>
internal static class DesignTimeBuild
{
    public static void Run(BuildRequest request, BuildResult result)
    {
        var index = Planner.ListIcons(request);
        WriteNames(request, index, Planner.Scan(request, []), result);
        result.WriteNames(request.PathOf("editor"), AnalyzerNames.Of(request with { Prune = false }, index));

        // Hot reload follows only the files that the project had when it was loaded, which may be before its first build.
        var changes = request.PathOf(NamesFile.LiveChanges);
        if (!File.Exists(changes))
        {
            OutputFile.Write(changes, RegistrationWriter.WriteChanges(request.Assembly));
        }

        result.AnalyzerFiles.Add(changes);
        result.WriteCode(request.PathOf("EditorCatalog.g.cs"), RegistrationWriter.WriteStandIn(request.Assembly));
    }

    /// <summary>All constants, in place of the build's file of those in use. Constants are inlined, so hot reload can use any of them.</summary>
    public static void WriteNames(BuildRequest request, IconIndex index, CodeUsage usage, BuildResult result) =>
        result.WriteCode(request.PathOf("All" + BuildOutput.ConstantsFile), GeneratedNames.ForEditor(request, index, usage));
}
