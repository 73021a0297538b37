using IconBlazor.Compiler.Building.Planning;
using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Compiler.Building.Output;

/// <summary>Two hashes that tell whether the files of the last build still hold.</summary>
/// <param name="Usage">All that the source files said. It is empty if the build had a diagnostic, whose line any edit may move.</param>
/// <param name="Selection">The icons, classes and variables that were chosen, also those that only the compiled assembly named.</param>
internal sealed record LastBuild(string Usage, string Selection)
{
    public const string FileName = "usage.txt";

    public static LastBuild Read(BuildRequest request) =>
        File.Exists(request.PathOf(FileName)) && File.ReadAllLines(request.PathOf(FileName)) is [var usage, var selection]
            ? new(usage, selection)
            : new("", "");

    public static string HashOf(ProjectPlan plan)
    {
        IEnumerable<string> chosen =
        [
            .. plan.Named.Places.Keys,
            .. plan.Classes.Select(use => $".{use.Class} {use.Item.With} {use.Icon}"),
            .. plan.Variables.Select(use => use.Variable),
            .. plan.Usage.Variables.Select(word => word.What).Where(word => !word.EndsWith('*')),
        ];
        return Hash.Short(string.Join('\n', chosen.Distinct().Order(StringComparer.Ordinal)), 12);
    }

    public void Write(BuildRequest request) => OutputFile.Write(request.PathOf(FileName), $"{Usage}\n{Selection}\n");
}
