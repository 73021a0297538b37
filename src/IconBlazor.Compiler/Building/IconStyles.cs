using System.Text;
using IconBlazor.Compiler.Bundling;
using IconBlazor.Compiler.Cleaning;
using IconBlazor.Compiler.Cleaning.Safety;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Common.Naming;
using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Fonts;
using IconBlazor.Compiler.Sources;
using IconBlazor.Compiler.Usage.Selection;

namespace IconBlazor.Compiler.Building;

/// <summary>
/// The style sheet of the classes and variables that the code uses. Classes are glyphs, as in the font that they replace:
/// those print, follow forced colours and pass a Content-Security-Policy, and a mask of a data URL does none of that.
/// </summary>
internal static class IconStyles
{
    public static void Add(Bundle bundle, BuildRequest request, ProjectPlan plan, IconCache? cache, List<Diagnostic> diagnostics)
    {
        if (request.HasWebAssets && plan.Classes.Count + plan.Variables.Count > 0)
        {
            var css = CascadeLayer.Wrap(WriteClasses(bundle, request, plan, cache, diagnostics)) + WriteVariables(plan, diagnostics);
            bundle.IconStyleSheet = bundle.Add(new("_styles", ".css", Encoding.UTF8.GetBytes(css)));
        }
    }

    private static string WriteClasses(Bundle bundle, BuildRequest request, ProjectPlan plan, IconCache? cache, List<Diagnostic> diagnostics)
    {
        var selectors = plan.Classes.OrderBy(use => use.Class, StringComparer.Ordinal).ToLookup(use => use.Icon, SelectorOf);
        var sources = selectors.Select(icon => plan.Index[icon.Key].Source)
            .Select(icon => icon with { Settings = icon.Settings with { Mode = IconMode.Font } });
        var icons = new IconCompiler(IconMode.Font, request.Font) { Cache = cache }.Compile([.. sources], diagnostics);
        var overrides = plan.Classes.Where(use => use.IsOverride).Select(use => SelectorOf(use) + "::before").ToList();
        var css = new StringBuilder(overrides.Count == 0 ? "" : string.Join(',', overrides) + "{all:unset}\n");
        foreach (var font in FontPart.Build(icons, request.Font with { CompressesFully = !request.IsDebug }, []))
        {
            var file = bundle.Add(new("_classes_" + font.Woff2.Stem, ".woff2", font.Woff2.Content));
            var family = "ib" + Hash.Fingerprint(file.Content);
            var uses = font.Icons.SelectMany(icon => selectors[icon.Name].Select(selector => (icon, selector)));
            css.Append(FontFace.Write(family, file.HashedName));
            foreach (var alike in uses.GroupBy(use => ClassLayout.Of(use.icon.Name, use.icon.ViewBox)))
            {
                css.Append(ClassRules.ForGlyphs(font, family, [.. alike], alike.Key, ";display:inline-block"));
            }
        }

        foreach (var name in icons.Where(icon => icon.Kind != DeliveryKind.Font).Select(icon => icon.Name))
        {
            var icon = SvgCleaner.Clean(plan.Index[name].Source, []);
            var file = bundle.Add(new("_class_" + Slug.Of(name), ".svg", Encoding.UTF8.GetBytes(icon.ToDocument())));
            css.AppendJoin("", selectors[name].Select(selector => ClassRules.ForImage(icon, selector, file.HashedName, ClassLayout.Of(name, icon.ViewBox))));
        }

        return css.ToString();
    }

    // A relative URL in a variable would be resolved against whichever style sheet uses it, so these are data.
    private static string WriteVariables(ProjectPlan plan, List<Diagnostic> diagnostics) => string.Concat(
        from use in plan.Variables.OrderBy(use => use.Variable, StringComparer.Ordinal)
        let source = plan.Index[use.Icon].Source
        from svg in Batch.Map([source], diagnostics, (icon, found) => SvgCleaner.Clean(icon, found).ToDocument())
        select $":root{{{FontFace.Escape(use.Variable)}:url({DataImage.FromSvg(svg)})}}\n");

    private static string SelectorOf(IconClass use) => use.Item.With.Split([' ', ';', ','], StringSplitOptions.RemoveEmptyEntries) is [_, ..] others
        ? $":is({string.Join(',', others.Select(ClassRules.Class))}){ClassRules.Class(use.Class)}"
        : ClassRules.Class(use.Class);
}
