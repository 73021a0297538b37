using IconBlazor.Compiler.Building.Planning;
using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Common.Naming;

namespace IconBlazor.Compiler.Building.Checks;

/// <summary>The checks of a project's code that need no compiled icon.</summary>
internal static class UsageChecks
{
    public static IEnumerable<Diagnostic> Run(BuildRequest request, ProjectPlan plan) =>
        [
            .. ClassChecks.Run(request, plan),
            .. ClientHandover.Check(request, plan),
            .. plan.Usage.Tags.StrayTags.Select(tag => tag.Place.Report(Problems.TagNeedsHelper(tag.What))),
            .. FindIdleKeeps(request, plan),
            .. FindHiddenCallers(request, plan),
        ];

    private static IEnumerable<Diagnostic> FindHiddenCallers(BuildRequest request, ProjectPlan plan) =>
        from library in plan.Libraries
        where request.IsClient && library.ForcesInlining
        from shared in plan.Index.Ambiguous
        where shared.Value.Contains(library.Assembly) && library.Named.Contains(shared.Key)
        select Problems.HiddenCaller(shared.Key, library.Assembly).At(request.Project);

    // A name without a namespace may be that of a font's glyph, which is known only when the font is cut.
    private static IEnumerable<Diagnostic> FindIdleKeeps(BuildRequest request, ProjectPlan plan) =>
        request
            .Keeps.Where(keep => keep.Contains(':') || request.Fonts.Count + plan.Libraries.Sum(library => library.Fonts.Count) == 0)
            .Select(keep => new NamePattern(keep))
            .Where(keep => !plan.Index.Names.Concat(plan.Classes.Select(found => found.Class)).Any(keep.Matches))
            .Select(keep => Problems.KeepsNothing(keep.Text, NearestName.Hint(keep.Text, plan.Index.Names)).At(request.Project));
}
