using IconBlazor.Compiler.Building.Planning;
using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Bundling;
using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Sources;
using IconBlazor.Compiler.Usage.Mentions;

namespace IconBlazor.Compiler.Building.Checks;

/// <summary>The checks that need the compiled icons and their files.</summary>
internal static class BundleChecks
{
    public static IEnumerable<Diagnostic> Run(BuildRequest request, ProjectPlan plan, Bundle bundle, List<CompiledIcon> icons)
    {
        var urls = AssetUrls.Own(request, bundle).Concat(AssetUrls.Borrowed(request, plan));
        return CheckFonts(request, plan, icons)
            .Concat(PolicyChecks.Run(request, plan, icons))
            .Concat(request.ServiceWorkers.SelectMany(worker => OfflineCache.Check(worker, urls)));
    }

    // Markup that works with sprites would quietly fail with fonts.
    private static IEnumerable<Diagnostic> CheckFonts(BuildRequest request, ProjectPlan plan, List<CompiledIcon> icons)
    {
        var glyphs = icons.Where(icon => icon.Kind == DeliveryKind.Font).Select(icon => icon.Name).ToHashSet();
        foreach (var (name, place, _) in plan.Usage.Tags.Stroked.Where(stroked => glyphs.Contains(plan.Index.Resolve(stroked.What) ?? "")))
        {
            yield return place.Report(Problems.GlyphHasNoStroke(name));
        }

        var usesFonts =
            glyphs.Count > 0 || plan.Libraries.Exists(library => library.HasFonts && (library.Mode == request.Mode || library.IsApp));
        var usesStyles = plan.Classes.Count + plan.Variables.Count > 0 || plan.Libraries.Exists(library => library.HasStyles);
        if (
            request.OwnsPage
            && (usesFonts || usesStyles)
            && !plan.Usage.Has(Traits.HasIconHead)
            && !plan.Libraries.Exists(library => library.HasIconHead)
        )
        {
            yield return (usesFonts ? Problems.FontsNotLinked() : Problems.StylesNotLinked()).At(request.Project);
        }

        if (request is { Mode: IconMode.Font, Defaults.StrokeWidth.Length: > 0 })
        {
            yield return Problems.DefaultStrokeOnGlyphs().At(request.Project);
        }
    }
}
