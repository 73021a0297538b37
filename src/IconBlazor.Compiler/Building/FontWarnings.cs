using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Sources;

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
        var usesStyles = plan.Classes.Count + plan.Variables.Count > 0 || plan.Libraries.Exists(library => library.HasStyles);
        if (request.OwnsPage && (usesFonts || usesStyles) && !plan.Usage.HasIconHead && !plan.Libraries.Exists(library => library.HasIconHead))
        {
            yield return (usesFonts ? Problems.FontsNotLinked() : Problems.StylesNotLinked()).At(request.Project);
        }

        if (request is { Mode: IconMode.Font, Defaults.StrokeWidth.Length: > 0 })
        {
            yield return Problems.DefaultStrokeOnGlyphs().At(request.Project);
        }
    }
}
