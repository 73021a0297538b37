using System.Text;
using IconBlazor.Compiler.Building.Planning;
using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Bundling;
using IconBlazor.Compiler.Cleaning;
using IconBlazor.Compiler.Cleaning.Safety;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Common.Naming;
using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Fonts;
using IconBlazor.Compiler.Markup.Css;
using IconBlazor.Compiler.Sources;
using IconBlazor.Compiler.Usage.Selection;

namespace IconBlazor.Compiler.Building.Packing;

/// <summary>
/// The style sheet of the classes and variables that the code uses. Classes are glyphs, as in the font that they replace:
/// those print, follow forced colours and pass a Content-Security-Policy, and a mask of a data URL does none of that.
/// </summary>
internal sealed class IconStyles(Bundle bundle, BuildRequest request, ProjectPlan plan, IconCache? cache, List<Diagnostic> diagnostics)
{
    private readonly StringBuilder _rules = new();

    public void AddToBundle()
    {
        if (request.HasWebAssets && plan.Classes.Count + plan.Variables.Count > 0)
        {
            UndoLibraryRules();
            var drawn = AddFontSubsets();
            AddClasses(plan.Classes.Where(use => !drawn.Contains(use)));
            _rules.Append(FontAwesomeHelpers.Write(plan.Helpers));
            var notices = drawn.Select(use => SourceOf(use).Glyph!.Sheet.Notice).Distinct().Order(StringComparer.Ordinal);
            var css = string.Concat(notices) + CascadeLayer.Wrap(_rules.ToString()) + WriteVariables();
            bundle.IconStyleSheet = bundle.Add(new("_styles", ".css", Encoding.UTF8.GetBytes(css)));
        }
    }

    private void UndoLibraryRules()
    {
        var overrides = plan
            .Classes.Where(use => use.IsOverride && !IsOfFontSheet(use))
            .Select(use => SelectorOf(use) + "::before")
            .ToList();
        _rules.Append(overrides.Count == 0 ? "" : string.Join(',', overrides) + "{all:unset}\n");
    }

    /// <returns>The classes that are drawn by the rules of their font's own style sheet.</returns>
    private HashSet<IconClass> AddFontSubsets()
    {
        var drawn = new List<IconClass>();
        foreach (var font in plan.Classes.Where(IsOfFontSheet).GroupBy(use => FontOf(SourceOf(use))))
        {
            var sources = GlyphsFor(
                font.Select(SourceOf).MinBy(icon => icon.Name, StringComparer.Ordinal)!,
                [.. plan.Classes.Select(use => use.Class)]
            );
            var subset = FontSubset.Build(sources, !request.IsDebug, diagnostics);
            if (subset.CodePoints.Count > 0)
            {
                _rules.Append(sources[0].Glyph!.Sheet.WriteFace(sources[0].Path, bundle.Add(subset.Woff2).HashedName));
                drawn.AddRange(font.Where(use => subset.CodePoints.Contains(SourceOf(use).CodePoint!.Value)));
            }
        }

        // Several fonts may share one sheet, as Font Awesome 5's do.
        foreach (var uses in drawn.GroupBy(use => SourceOf(use).Glyph!.Sheet.Path))
        {
            _rules.Append(SourceOf(uses.First()).Glyph!.Sheet.WriteRules([.. uses.Select(use => use.Class)]));
        }

        return [.. drawn];
    }

    /// <summary>Each glyph of an icon's font that the copied rules or the app's own code can show, whether or not a class names it.</summary>
    private List<IconSource> GlyphsFor(IconSource icon, HashSet<string> classes)
    {
        var sheet = icon.Glyph!.Sheet;
        var written = plan
            .Usage.Styles.CodePoints.Where(character => character.Place.Path != sheet.Path)
            .Select(character => character.What);
        return
        [
            .. from character in sheet.CharactersFor(classes).Union(written).Where(sheet.FontGlyphs.ContainsKey).Order()
            let glyph = sheet.FontGlyphs[character]
            select icon with
            {
                Name = $"{icon.Name}-u{character:x}",
                CodePoint = character,
                Extract = glyph.Svg,
                Glyph = new(sheet, "", glyph.Measure),
            },
        ];
    }

    private void AddClasses(IEnumerable<IconClass> classes)
    {
        var selectors = classes.OrderBy(use => use.Class, StringComparer.Ordinal).ToLookup(use => use.Icon, SelectorOf);
        var sources = selectors
            .Select(icon => plan.Index[icon.Key].Source)
            .Select(icon => icon with { Settings = icon.Settings with { Mode = IconMode.Font } });
        var icons = new IconCompiler(IconMode.Font, request.Font) { Cache = cache }.Compile([.. sources], diagnostics);

        // Under translucent text, browsers fade a colour glyph twice, and Firefox fades every glyph of a colour font twice.
        // So the icons that only follow the text colour are plain glyphs, in a font of their own.
        var isPlain = icons.ToLookup(icon => icon is { Colors: [CssColor.Current], Layers: [{ Opacity: 1 }] });
        AddGlyphs("_classes_", isPlain[true].Select(AsPlainGlyph), selectors);
        AddGlyphs("_colored_", isPlain[false], selectors);
        foreach (var name in icons.Where(icon => icon.Kind != DeliveryKind.Font).Select(icon => icon.Name))
        {
            var icon = SvgCleaner.Clean(plan.Index[name].Source, []);
            var file = bundle.Add(new("_class_" + Slug.Of(name), ".svg", Encoding.UTF8.GetBytes(icon.ToDocument())));
            _rules.AppendJoin(
                "",
                selectors[name].Select(selector => ClassRules.ForImage(icon, selector, file.HashedName, ClassLayout.Of(name, icon.ViewBox)))
            );
        }
    }

    private void AddGlyphs(string stem, IEnumerable<CompiledIcon> icons, ILookup<string, string> selectors)
    {
        foreach (var font in FontPart.Build(icons, request.Font with { CompressesFully = !request.IsDebug }, []))
        {
            var file = bundle.Add(new(stem + font.Woff2.Stem, ".woff2", font.Woff2.Content));
            var family = "ib" + Hash.Fingerprint(file.Content);
            var uses = font.Icons.SelectMany(icon => selectors[icon.Name].Select(selector => (icon, selector)));
            _rules.Append(FontFace.Write(family, file.HashedName));
            foreach (var alike in uses.GroupBy(use => ClassLayout.Of(use.icon.Name, use.icon.ViewBox)))
            {
                _rules.Append(ClassRules.ForGlyphs(font, family, [.. alike], alike.Key, ";display:inline-block"));
            }
        }
    }

    private static CompiledIcon AsPlainGlyph(CompiledIcon icon) =>
        icon with
        {
            Layers = [.. icon.Layers.Select(layer => layer with { Glyph = new(layer.Glyph.Points, layer.Glyph.Advance) })],
        };

    private static (string Namespace, string File) FontOf(IconSource glyph) => (IconName.NamespaceOf(glyph.Name), glyph.Path);

    private IconSource SourceOf(IconClass use) => plan.Index[use.Icon].Source;

    private bool IsOfFontSheet(IconClass use) => SourceOf(use).Glyph is { Sheet.HasFace: true } glyph && glyph.Class == use.Class;

    // A relative URL in a variable would be resolved against whichever style sheet uses it, so these are data.
    private string WriteVariables() =>
        string.Concat(
            from use in plan.Variables.OrderBy(use => use.Variable, StringComparer.Ordinal)
            let source = plan.Index[use.Icon].Source
            from svg in Batch.Map([source], diagnostics, (icon, found) => SvgCleaner.Clean(icon, found).ToDocument())
            select $":root{{{FontFace.Escape(use.Variable)}:url({DataImage.FromSvg(svg)})}}\n"
        );

    private static string SelectorOf(IconClass use) =>
        use.Item.WithClasses is [_, ..] others
            ? $":is({string.Join(',', others.Select(ClassRules.Class))}){ClassRules.Class(use.Class)}"
            : ClassRules.Class(use.Class);
}
