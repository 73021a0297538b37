using IconBlazor.Compiler.Building.Planning;
using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Bundling.CodeGeneration;
using IconBlazor.Compiler.Cleaning.Safety;
using IconBlazor.Compiler.Common.Naming;
using IconBlazor.Compiler.Usage.Mentions;
using IconBlazor.Compiler.Usage.Selection;

namespace IconBlazor.Compiler.Building.Output;

/// <summary>The code of <c>IconNames</c> and <c>IconSvg</c>.</summary>
internal static class GeneratedNames
{
    private const int LargestPicture = 3000;

    /// <summary>Only the members in use: thousands more would slow every compile, and cost every WebAssembly visitor.</summary>
    public static string ForBuild(BuildRequest request, ProjectPlan plan)
    {
        var (used, usage) = (plan.Named.Constants, plan.Usage);
        var tree = used.Count == 0 && !usage.Has(Traits.ImportsConstants) ? ConstantTree.Of([]) : plan.Index.Constants;
        var names = new IconNamesWriter(NamesClass(request, usage), used.Contains)
        {
            KeepsEmptyClasses = usage.Has(Traits.ImportsConstants),
        };

        // Hot reload can inline a constant that the assembly lacks, but cannot call a property that it lacks.
        var svg = new IconNamesWriter(SvgClass(usage), name => used.Contains(name) || (!request.Prune && !plan.Index[name].IsOfHugeSet))
        {
            KeepsEmptyClasses = usage.Has(Traits.ImportsConstants),
        };
        var svgCode =
            usage.Has(Traits.UsesSvgClass) && tree.Classes.Count + tree.Constants.Count > 0 ? svg.Write(tree, request.RootNamespace) : "";
        return CSharpText.Header + names.Write(tree, request.RootNamespace) + svgCode;
    }

    public static string ForEditor(BuildRequest request, IconIndex index, CodeUsage usage)
    {
        string Describe(string name, bool hasPicture)
        {
            var (icon, source) = (index[name], index[name].Source);
            var origin = icon.Library?.Assembly ?? Path.GetRelativePath(Path.GetDirectoryName(request.Project)!, source.Path);
            var picture =
                !hasPicture || icon.IsOfHugeSet ? null
                : source.Extract is null ? new Uri(source.Path).AbsoluteUri
                : InputException.Guard(source.Path, [], source.Extract) is { Length: <= LargestPicture } svg ? DataImage.FromSvg(svg)
                : null;
            var text = SvgWriter.Escape($"{name}, from {origin}").ReplaceLineEndings(" ");
            return picture is null ? text : $"{text} <img src=\"{SvgWriter.Escape(picture)}\" width=\"32\" height=\"32\"/>";
        }

        string Write(string className, bool hasPictures) =>
            new IconNamesWriter(className, _ => true) { KeepsEmptyClasses = true, Describe = name => Describe(name, hasPictures) }.Write(
                index.Constants,
                request.RootNamespace
            );
        return CSharpText.Header + Write(NamesClass(request, usage), true) + Write(SvgClass(usage), usage.Has(Traits.UsesSvgClass));
    }

    // A user's IconNames type clashes with the generated class only if it is in the root namespace.
    private static string NamesClass(BuildRequest request, CodeUsage usage) =>
        FreeName(ConstantTree.RootName, usage, type =>
            type[..type.LastIndexOf('.')] is var space
            && (space == request.RootNamespace || space == Path.GetDirectoryName(request.Project))
        );

    // The generated IconSvg would hide a user's type of that name from any namespace, so it always steps aside.
    private static string SvgClass(CodeUsage usage) => FreeName(ConstantTree.SvgRootName, usage, _ => true);

    private static string FreeName(string name, CodeUsage usage, Func<string, bool> clashes) =>
        Identifier.Unique(
            name,
            [.. usage.OwnTypes.Select(type => type.What).Where(clashes).Select(type => type[(type.LastIndexOf('.') + 1)..])]
        );
}
