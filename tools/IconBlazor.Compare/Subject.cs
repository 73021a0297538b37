using System.Text;
using IconBlazor.Compiler.Bundling;
using IconBlazor.Compiler.Bundling.CodeGeneration;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Fonts;
using IconBlazor.Compiler.Sources;
using IconBlazor.Infrastructure;

namespace IconBlazor.Compare;

/// <summary>An icon under test. It is in the catalog once for each mode.</summary>
internal sealed record Subject(string Set, IconSource Source, double AspectRatio)
{
    public string NameIn(IconMode mode) => NameIn(mode, Source.Name);

    public byte[] ReadSource() =>
        Source.Extract is null ? InputFile.ReadBytes(Source.Path, Limits.IconBytes) : Encoding.UTF8.GetBytes(Source.Extract());

    public static List<Subject> Load(string[] paths, int sample, IconMode[] modes, bool keepsAnimated, out List<Asset> assets)
    {
        var diagnostics = new List<Diagnostic>();
        var sources = paths
            .SelectMany(
                (path, index) =>
                    new SourceFinder(_ => true, diagnostics)
                        .Find([new(path, $"set{index}", new())])
                        .OrderBy(source => Hash.Of(source.Name[source.Name.IndexOf(':')..]))
                        .Take(sample)
                        .OrderBy(source => source.Name, StringComparer.Ordinal)
                        .Select(source => (Set: path, Source: source))
            )
            .ToList();
        var font = new FontSettings { CompressesFully = false };
        var icons = modes
            .SelectMany(mode =>
                new IconCompiler(mode, font).Compile(
                    sources.ConvertAll(entry => entry.Source with { Name = NameIn(mode, entry.Source.Name) }),
                    diagnostics
                )
            )
            .ToList();
        diagnostics.DistinctBy(diagnostic => (diagnostic.Path, diagnostic.Line, diagnostic.Code)).ToList().ForEach(Console.Error.WriteLine);
        assets = Register(icons, font);
        foreach (
            var (reason, count) in icons
                .Select(icon => icon.FallbackReason)
                .OfType<string>()
                .CountBy(reason => reason.Contains("layers") ? "it needs too many layers" : reason)
        )
        {
            Console.WriteLine($"{count} are not glyphs, because {reason}.");
        }

        // A moving icon cannot be caught at the same moment twice, unless its animation is paused or constant.
        bool Moves(CompiledIcon icon) =>
            icon.Markup.Contains("<animate") || icon.Markup.Contains("<set ") || icon.Markup.Contains("@keyframes");
        var still = icons.Where(icon => keepsAnimated || !Moves(icon)).ToDictionary(icon => icon.Name);
        Console.WriteLine(
            $"{sources.Count} icons; {sources.Count - (icons.Count / modes.Length)} refused, {(icons.Count - still.Count) / modes.Length} animated and so not compared."
        );
        Console.WriteLine($"{icons.Count(icon => icon.Need is not null) / modes.Length} are left as written.");
        return
        [
            .. sources
                .Where(entry => modes.All(mode => still.ContainsKey(NameIn(mode, entry.Source.Name))))
                .Select(entry => new Subject(entry.Set, entry.Source, still[NameIn(modes[0], entry.Source.Name)].ViewBox.AspectRatio)),
        ];
    }

    private static string NameIn(IconMode mode, string name) => $"m{(int)mode}:{name}";

    private static List<Asset> Register(List<CompiledIcon> icons, FontSettings font)
    {
        var (bundle, catalog) = (new Bundle(), new CatalogText("assets/"));
        bundle.AddSvg(icons, 64_000);
        bundle.AddFonts(FontPart.Build(icons, font, []), "compare");
        if (bundle.FontStyleSheet is { } styleSheet)
        {
            catalog.AddStyleSheet(styleSheet);
        }

        bundle.Placements.ForEach(placement => catalog.AddIcon(placement, isNamed: true));
        IconRegistry.Register("compare", 0, catalog.ToString, () => "");
        return bundle.Assets;
    }
}
