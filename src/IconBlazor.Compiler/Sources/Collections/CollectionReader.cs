using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Markup.Reading;

namespace IconBlazor.Compiler.Sources.Collections;

/// <summary>Many icons in one file. Each one's SVG is made only when asked for.</summary>
internal sealed record IconCollection(string? Prefix, List<(string Name, Func<string> Svg)> Icons)
{
    /// <summary>The credit and the licence that the file names.</summary>
    public string? Notice { get; init; }

    /// <summary>By name, for the glyphs of a font.</summary>
    public Dictionary<string, int> CodePoints { get; } = [];

    /// <summary>By name, for the glyphs of a font.</summary>
    public Dictionary<string, Func<GlyphMetrics>> Metrics { get; } = [];

    /// <summary>By name, for the glyphs that a style sheet has named.</summary>
    public Dictionary<string, SheetGlyph> SheetGlyphs { get; } = [];

    /// <summary>The names that are only there because earlier releases gave them. Each such icon has a better name too.</summary>
    public HashSet<string> FormerNames { get; } = [];

    /// <summary>Takes a name, with a number added if it is taken. Fonts may name several glyphs alike, and none may be lost.</summary>
    public static string Unique(string name, HashSet<string> taken)
    {
        var unique = name;
        for (var count = 2; !taken.Add(unique); count++)
        {
            unique = $"{name}-{count}";
        }

        return unique;
    }
}

/// <summary>Tells the formats apart.</summary>
internal static partial class CollectionReader
{
    /// <summary>Null if the file is a single icon, or something else that merely lies in an icon folder.</summary>
    /// <param name="path">The file.</param>
    /// <param name="isCertain">Whether the user named this very file as a set of icons.</param>
    /// <param name="svg">The text of an SVG file that could be read.</param>
    public static IconCollection? TryRead(string path, bool isCertain, out string? svg)
    {
        svg = null;
        if (SvgFile.Is(path))
        {
            return TryReadSvg(path, ref svg);
        }

        var text = InputFile.ReadText(path, Limits.CollectionBytes);
        if (path.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
        {
            return IcoMoonReader.Recognizes(text) ? IcoMoonReader.Read(text)
                : isCertain || IconifyReader.Recognizes(text) ? IconifyReader.Read(text)
                : null;
        }

        return SymbolScriptReader.TryRead(text) ?? (isCertain ? throw new InputException(Problems.NotASet()) : null);
    }

    private static bool MayHoldGroups(string text) => text.Contains(" id=") && (!text.Contains("viewBox") || GroupsInSheet().IsMatch(text));

    [System.Text.RegularExpressions.GeneratedRegex(@"<defs[^>/]*>(?:(?!</defs)[\s\S])*?<g\s[^>]*id=|<svg[\s>][\s\S]*?<svg\s[^>]*id=")]
    private static partial System.Text.RegularExpressions.Regex GroupsInSheet();

    // If such a sheet were compiled as one icon, its error would name the lower limit for single icons.
    private static bool IsOversizedSheet(Exception e, string? text) =>
        e.Message == Limits.Exceeded(Limits.CollectionElements, "elements").Message && text is not null;

    private static IconCollection? TryReadSvg(string path, ref string? text)
    {
        SvgElement root;
        try
        {
            text = InputFile.ReadText(path, Limits.IconBytes);
            if (
                !text.Contains("symbol")
                && !text.Contains("glyph")
                && !text.Contains("view ")
                && !text.Contains(":target")
                && !MayHoldGroups(text)
            )
            {
                return null;
            }

            root = SvgReader.Read(text, Limits.CollectionElements);
        }
        catch (Exception e) when (e is InputException or IOException or UnauthorizedAccessException && !IsOversizedSheet(e, text))
        {
            // The fault is reported when the file is compiled as an icon.
            return null;
        }

        return SvgFontReader.TryRead(root) ?? SpriteSheetReader.TryRead(root);
    }
}
