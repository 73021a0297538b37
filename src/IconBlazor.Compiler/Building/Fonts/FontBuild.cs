using System.IO.Enumeration;
using IconBlazor.Compiler.Building.Planning;
using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Common.Naming;
using IconBlazor.Compiler.Fonts.Cutting;
using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Building.Fonts;

/// <summary>Cuts the fonts of the <c>IconFont</c> items when an app is published. It changes no source file, and writes only to <c>obj</c>.</summary>
internal sealed class FontBuild
{
    // Latin letters, and the spaces, joiners and punctuation of Unicode.
    private static readonly int[] OrdinaryText = [.. Enumerable.Range(0, 0x250), .. Enumerable.Range(0x2000, 0x70)];

    private readonly BuildRequest _request;
    private readonly BuildResult _result;
    private readonly PublishedApp _app;
    private readonly List<FontItem> _items;
    private readonly List<NamePattern> _keeps;
    private readonly List<FontReport> _reports = [];

    private FontBuild(BuildRequest request, BuildResult result)
    {
        var libraries = Planner.ReadLibraries(request, []);
        (_request, _result, _app) = (request, result, new(request, result));
        _items = [.. request.Fonts, .. libraries.SelectMany(library => library.Fonts)];
        _keeps = [.. request.Keeps.Concat(libraries.SelectMany(library => library.Keeps)).Select(keep => new NamePattern(keep))];
    }

    public static void Run(BuildRequest request, BuildResult result) => new FontBuild(request, result).Run();

    private static bool Names(FontItem item, WebAsset font)
    {
        static string Plain(string path) => path.Replace('\\', '/').Replace("**/", "*");
        return FileSystemName.MatchesSimpleExpression(Plain(item.Path), Plain(font.Path))
            || FileSystemName.MatchesSimpleExpression(Plain(item.Url).TrimStart('/'), font.Url);
    }

    // A browser fetches a face for any character of its range, also a line break in the markup or a letter that the font lacks.
    // So those belong to the cut font's range.
    private static SortedSet<int> CharactersOfCut(IEnumerable<OpenFont> family) =>
        [
            .. family.SelectMany(font => font.Use.CodePoints).Except(family.SelectMany(font => font.Use.LeftToWholeFont)),
            .. OrdinaryText.Where(character =>
                char.IsWhiteSpace((char)character) || !family.Any(font => font.Cutter.CodePoints.Contains(character))
            ),
        ];

    private void Run()
    {
        var named = _request
            .WebAssets.Where(asset => asset.IsFont && _items.Exists(item => Names(item, asset)) && _app.FacesOf(asset).Any())
            .ToList();
        _result.Diagnostics.AddRange(
            _request
                .Fonts.Where(item => !named.Exists(font => Names(item, font)))
                .Select(item => Problems.NoSuchFont(item.Url).At(_request.Project))
        );
        _result.Summary.AddRange(FontAdvice.For(_request, _app, named));

        var fonts = FirstOfEachFace(named).Select(Open).OfType<OpenFont>().ToList();
        var families = fonts.ToDictionary(
            font => font,
            font => _app.FacesOf(font.Use.File).Select(found => IconSheet.FamilyOf(found.Face))
        );
        var kept = fonts
            .SelectMany(font => families[font], (font, family) => (Font: font, Family: family))
            .GroupBy(face => face.Family, face => face.Font, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(family => family.Key, CharactersOfCut, StringComparer.OrdinalIgnoreCase);
        var cutNames = fonts
            .Select(font => (font.Use.File.Url, Name: Cut(font, [.. families[font].SelectMany(family => kept[family])])!))
            .Where(font => font.Name is not null)
            .ToDictionary();
        fonts.ForEach(font => font.Cutter.Dispose());
        _app.Sheets.ForEach(sheet => Rewrite(sheet, cutNames, kept));
        CheckKeeps();
        _result.Files.Add(FontReport.Write(_request, _reports));
    }

    // Of a face that lists a font in several formats, browsers load the first.
    private IEnumerable<WebAsset> FirstOfEachFace(List<WebAsset> fonts) =>
        _app
            .Sheets.SelectMany(sheet => sheet.Content.Faces.Select(sheet.SourcesOf))
            .SelectMany(sources => sources.Select(source => fonts.Find(font => font.Url == source.Url)).OfType<WebAsset>().Take(1))
            .Distinct();

    private OpenFont? Open(WebAsset file) => InputException.Guard(file.Path, _result.Diagnostics, () =>
        {
            var cutter = new FontCutter(FontFile.Read(file.Path));
            return new OpenFont(cutter, new(file, cutter, _items.Exists(item => item.Ligatures && Names(item, file)), _app, _keeps));
        });

    /// <returns>The name of the cut file, or null if the font stays whole.</returns>
    private string? Cut(OpenFont font, SortedSet<int> kept)
    {
        var (file, whole) = (font.Use.File, new FileInfo(font.Use.File.Path).Length);
        var woff2 = InputException.Guard(file.Path, _result.Diagnostics, () => font.Cutter.Cut(kept, font.Use.Ligatures));
        var mustBeKept = woff2 is null || font.Use.Ligatures is null ? [] : font.Cutter.Ligatures.Keys.Except(font.Use.Ligatures);
        _reports.Add(new(file.Url, woff2?.Length ?? whole, [.. font.Use.Known.Except(mustBeKept)], [.. mustBeKept], font.Use.Reasons));
        if (woff2 is null)
        {
            return null;
        }

        var stem = Path.ChangeExtension(file.Url, null) + ".cut";
        var url = $"{stem}.{Hash.Fingerprint(woff2)}.woff2";
        Publish(stem + ".woff2", url, woff2);
        _result.Summary.Add(
            FormattableString.Invariant(
                $"IconBlazor: cut {file.Url} from {whole:N0} to {woff2.Length:N0} bytes, for {font.Use.Reasons.Count:N0} names."
            )
        );
        return Path.GetFileName(url);
    }

    private void Rewrite(PublishedSheet sheet, Dictionary<string, string> cutNames, Dictionary<string, SortedSet<int>> kept)
    {
        if (sheet.Split(cutNames, kept) is not { } content)
        {
            return;
        }

        var hashes = sheet.Hashes;
        if (_app.AllWords.FirstOrDefault(bag => bag.Hashes.Overlaps(hashes)) is { } holder)
        {
            _result.Diagnostics.Add(Problems.SheetIsPinned(Path.GetFileName(holder.Path)).At(sheet.Asset.Path));
        }
        else
        {
            Publish(sheet.Asset.Url, sheet.Asset.Url, content);
        }
    }

    // The build leaves this check to here, where the fonts' names are known.
    private void CheckKeeps()
    {
        var icons = _request.PathOf(NamesFile.Final);
        var names = _reports
            .SelectMany(font => font.Drawn.Concat(font.Dropped))
            .Select(IconName.Normalize)
            .Concat(File.Exists(icons) ? NamesFile.Parse(File.ReadAllText(icons)).Names : [])
            .ToList();
        var idle = _request.Keeps.Where(keep =>
            _reports.Count > 0 && _request.Classes.Count == 0 && !keep.Contains(':') && !names.Exists(new NamePattern(keep).Matches)
        );
        _result.Diagnostics.AddRange(
            idle.Select(keep => Problems.KeepsNothing(keep, NearestName.Hint(IconName.Normalize(keep), names)).At(_request.Project))
        );
    }

    private void Publish(string name, string url, byte[] content)
    {
        var path = Path.GetFullPath(_request.PathOf("fonts/" + name));
        OutputFile.Write(path, content);
        _result.Assets.Add(new(path, url));
    }

    private sealed record OpenFont(FontCutter Cutter, FontUse Use);
}
