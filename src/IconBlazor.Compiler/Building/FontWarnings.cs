using IconBlazor.Compiler.Delivery;

namespace IconBlazor.Compiler.Building;

/// <summary>Markup that works with sprites and would quietly fail with fonts.</summary>
internal static class FontWarnings
{
    public static IEnumerable<Diagnostic> Find(BuildRequest request, ProjectPlan plan, List<CompiledIcon> icons)
    {
        var glyphs = icons.Where(icon => icon.Kind == DeliveryKind.Font).Select(icon => icon.Name).ToHashSet();
        foreach (var (name, place, _) in plan.Usage.Stroked.Where(stroked => glyphs.Contains(plan.Index.Resolve(stroked.What) ?? "")))
        {
            yield return place.Report(Problems.GlyphHasNoStroke(name));
        }

        var usesFonts = glyphs.Count > 0 || plan.Libraries.Exists(library => library.HasFonts && (library.Mode == request.Mode || library.IsApp));
        if (request.OwnsPage && usesFonts && !plan.Usage.HasIconHead && !plan.Libraries.Exists(library => library.HasIconHead))
        {
            yield return Problems.FontsNotLinked().At(request.Project);
        }
    }
}
