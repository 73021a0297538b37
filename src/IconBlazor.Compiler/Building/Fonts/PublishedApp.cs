using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Markup.Css;
using IconBlazor.Compiler.Usage.Words;

namespace IconBlazor.Compiler.Building.Fonts;

/// <summary>The style sheets and the words of all that an app publishes. Whatever cannot be read is skipped with a message.</summary>
internal sealed class PublishedApp
{
    private readonly BuildResult _result;
    private readonly Lazy<List<(WebAsset File, WordBag Words)>> _bags;

    public PublishedApp(BuildRequest request, BuildResult result)
    {
        _result = result;
        Sheets = ReadAll(request.WebAssets.Where(asset => asset.Extension == ".css"), asset => new PublishedSheet(asset));
        var texts = request.WebAssets.Where(asset =>
            asset.Extension is ".js" or ".mjs" or ".html" or ".htm" or ".json"
            && !asset.Url.StartsWith("_framework/", StringComparison.Ordinal)
        );

        // Compiled source files are left out, since their comments draw nothing.
        var compiled = request.Scanned.Where(path => Path.GetExtension(path) is ".cs" or ".razor" or ".css" or ".scss" or ".less");
        var data = request.Scanned.Except(compiled).Select(path => new WebAsset("", path, ""));
        _bags = new(() =>
            ReadAll(request.Assemblies.Concat(texts).Concat(data).DistinctBy(file => file.Path), file =>
                (file, WordBag.Read(file.Path, file.Package == ""))
            )
        );
    }

    public List<PublishedSheet> Sheets { get; }

    public IEnumerable<WordBag> AllWords => _bags.Value.Select(bag => bag.Words);

    public IEnumerable<(PublishedSheet Sheet, CssRule Face)> FacesOf(WebAsset font) =>
        Sheets.SelectMany(sheet =>
            sheet.Content.Faces.Where(face => sheet.SourcesOf(face).Any(source => source.Url == font.Url)).Select(face => (sheet, face))
        );

    /// <summary>The app's own words, and those of each package that has the font, builds on one that does, or names its family or base class.</summary>
    public (List<WordBag> Words, List<PublishedSheet> Sheets) UsersOf(WebAsset font)
    {
        var faces = FacesOf(font).ToList();
        var families = faces.Select(found => IconSheet.FamilyOf(found.Face)).Where(family => family != "").Distinct().ToList();
        bool SetsFont(CssRule rule) => rule.Block!.Exists(inner => inner.Block is null && families.Exists(inner.Prelude.Contains));
        var baseClasses = faces
            .Select(found => found.Sheet)
            .Distinct()
            .SelectMany(sheet => sheet.Content.Styles)
            .Where(style => SetsFont(style.Rule))
            .SelectMany(style => style.Selectors)
            .Select(selector => IconSheet.ClassesIn(selector).LastOrDefault())
            .OfType<string>()
            .ToHashSet();

        var owners = faces.Select(found => found.Sheet.Asset.Package).Append(font.Package).ToHashSet();
        var assemblies = _bags
            .Value.Where(bag => bag.File.Package != "" && owners.Contains(bag.File.Package))
            .Select(bag => Path.GetFileNameWithoutExtension(bag.File.Path))
            .ToHashSet();
        HashSet<string> users =
        [
            "",
            .. owners,
            .. _bags
                .Value.Where(bag => bag.Words.References.Overlaps(assemblies) || baseClasses.Any(bag.Words.Words.Contains))
                .Select(bag => bag.File.Package),
            .. Sheets
                .Where(sheet => !owners.Contains(sheet.Asset.Package) && sheet.Content.Styles.Any(style => SetsFont(style.Rule)))
                .Select(sheet => sheet.Asset.Package),
        ];

        // A font's download often has a demo page or a script that names every glyph. They lie beside its folder.
        var home = string.Join('/', font.Url.Split('/').SkipLast(2)) + "/";
        bool IsOfDownload(WebAsset file) =>
            font.Package == ""
            && home != "/"
            && home.Count('/'.Equals) > (home.StartsWith("_content/", StringComparison.Ordinal) ? 2 : 0)
            && file.Url.StartsWith(home, StringComparison.Ordinal);

        // Icon fonts share their code points.
        bool IsOfOtherFont(PublishedSheet sheet) =>
            sheet.Content.Faces.Count > 0
            && sheet.Content.Glyphs.Count >= FontAdvice.ManyGlyphs
            && !sheet.Content.Styles.Any(style => SetsFont(style.Rule))
            && !faces.Exists(found => found.Sheet == sheet);

        // What LibMan has copied to wwwroot/lib is a package too.
        bool IsOtherLibrary(WebAsset file, WordBag words) =>
            file.Url.StartsWith("lib/", StringComparison.Ordinal) && !words.Words.Overlaps(baseClasses);
        return (
            [
                .. _bags
                    .Value.Where(bag =>
                        users.Contains(bag.File.Package)
                        && !IsOtherLibrary(bag.File, bag.Words)
                        && !(IsOfDownload(bag.File) && bag.Words.Words.Count > 1000)
                    )
                    .Select(bag => bag.Words),
            ],
            Sheets.FindAll(sheet => users.Contains(sheet.Asset.Package) && !IsOfOtherFont(sheet))
        );
    }

    private List<T> ReadAll<T>(IEnumerable<WebAsset> files, Func<WebAsset, T> read)
    {
        var results = files
            .AsParallel()
            .AsOrdered()
            .Select(file =>
            {
                try
                {
                    return (Content: new[] { read(file) }, Skipped: null);
                }
                catch (Exception e) when (e is not OutOfMemoryException)
                {
                    return (
                        Content: Array.Empty<T>(),
                        Skipped: (string?)$"IconBlazor: {file.Path} was not searched for the glyphs of icon fonts. {e.Message}"
                    );
                }
            })
            .ToList();
        _result.Summary.AddRange(results.Select(file => file.Skipped).OfType<string>());
        return [.. results.SelectMany(file => file.Content)];
    }
}
