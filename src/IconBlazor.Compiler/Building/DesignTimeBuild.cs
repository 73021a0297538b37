using IconBlazor.Compiler.CodeGeneration;
using IconBlazor.Compiler.Selection;
using IconBlazor.Compiler.Storage;

namespace IconBlazor.Compiler.Building;

/// <summary>Gives the editor <c>IconNames</c> before the first build. It compiles no icon and reports nothing.</summary>
internal static class DesignTimeBuild
{
    public static void Run(BuildRequest request, BuildResult result)
    {
        var index = CreateIndex(request);
        var path = request.PathOf(BuildOutput.NamesFile);
        OutputFile.Write(path, CSharpText.Header + IconNamesWriter.Write(index.Constants, request.RootNamespace, _ => true));
        result.Files.Add(path);
        foreach (var (file, stub) in (ReadOnlySpan<(string, string)>)[
            (BuildOutput.CatalogFile, RegistrationWriter.Write(request.Assembly, index.Rank, [], "")),
            (BuildOutput.ChangesFile, RegistrationWriter.WriteChanges(request.Assembly))])
        {
            if (!File.Exists(request.PathOf(file)))
            {
                OutputFile.Write(request.PathOf(file), stub);
            }
        }
    }

    public static IconIndex CreateIndex(BuildRequest request)
    {
        var index = new IconIndex(request.Sets, ProjectPlan.ReadLibraries(request, []), _ => true, []);
        index.AddAliases(request.Aliases, request.Project, []);
        return index;
    }
}
