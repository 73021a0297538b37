using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Fonts.Cutting;
using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Building.Fonts;

/// <summary>Tells of the large icon fonts that an app publishes whole.</summary>
internal static class FontAdvice
{
    /// <summary>A text font has fewer ligatures and private-use characters than this.</summary>
    public const int ManyGlyphs = 100;

    private const int LargeBytes = 50_000;

    public static IEnumerable<string> For(BuildRequest request, PublishedApp app, List<WebAsset> named)
    {
        var fonts = request.WebAssets.Where(asset => asset.IsFont).ToLookup(asset => asset.Url);
        var faces = app.Sheets.SelectMany(sheet =>
            sheet.Content.Faces.Select(face => sheet.SourcesOf(face).SelectMany(source => fonts[source.Url]).ToList())
        );
        return from font in faces.Where(files => files.Count > 0 && !files.Exists(named.Contains)).Select(files => files[0]).Distinct()
            where new FileInfo(font.Path).Length >= LargeBytes
            let advice = InputException.Guard(font.Path, [], () => Describe(font, request, app))
            where advice is not null
            select advice;
    }

    private static string? Describe(WebAsset file, BuildRequest request, PublishedApp app)
    {
        using var font = new FontCutter(FontFile.Read(file.Path));
        if (font.CodePoints.Count(IconSheet.IsPrivateUse) is var icons && (icons < ManyGlyphs || 3 * icons < font.CodePoints.Count))
        {
            return null;
        }

        var classes = app.FacesOf(file)
            .Max(found => found.Sheet.Content.Glyphs.Count(glyph => glyph.Texts.Exists(text => IconSheet.IsPrivateUse(text[0]))));
        var path = Path.GetRelativePath(Path.GetDirectoryName(request.Project)!, file.Path).Replace('\\', '/');
        var ligatures = font.Ligatures.Count >= ManyGlyphs && classes < ManyGlyphs ? " Ligatures=\"true\"" : "";
        return FormattableString.Invariant(
                $"IconBlazor: the icon font {file.Url} is published whole, at {new FileInfo(file.Path).Length / 1000:N0} kB. "
            )
            + $"To have browsers fetch only the glyphs in use, add <IconFont Include=\"{(path.StartsWith("wwwroot/", StringComparison.Ordinal) ? path : file.Url)}\"{ligatures} /> to the project file.";
    }
}
