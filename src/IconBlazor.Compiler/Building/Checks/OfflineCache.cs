using System.Text.RegularExpressions;
using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Compiler.Building.Checks;

/// <summary>The PWA template's service worker caches only the files that its list matches, which sprites and fonts are not among.</summary>
internal static partial class OfflineCache
{
    public static IEnumerable<Diagnostic> Check(string worker, IEnumerable<string> urls)
    {
        var script = InputFile.ReadText(worker);
        if (IncludeList().Match(script) is not { Success: true } list)
        {
            return [];
        }

        var patterns = list.Groups["pattern"].Captures.Select(pattern => pattern.Value).ToList();
        var extensions = urls.Where(url => !patterns.Exists(pattern => Matches(pattern, url)))
            .Select(Path.GetExtension)
            .Distinct()
            .Order()
            .ToList();
        if (extensions.Count == 0)
        {
            return [];
        }

        // The new patterns go at the start of the list, so that the line is right however the list ends.
        var open = list.Groups["open"].Index + 1;
        var lineStart = script.LastIndexOf('\n', open - 1) + 1;
        var restOfLine = script[open..].Split('\n')[0].TrimEnd();
        var corrected =
            script[lineStart..open].TrimStart() + string.Concat(extensions.Select(extension => $@" /\{extension}$/,")) + restOfLine;
        var line = script.AsSpan(0, open).Count('\n') + 1;
        return [Problems.BlankOffline(string.Join(" or ", extensions), corrected).At(worker, line)];
    }

    private static bool Matches(string pattern, string url)
    {
        try
        {
            return Regex.IsMatch(url, pattern, RegexOptions.None, TimeSpan.FromSeconds(1));
        }
        catch (Exception e) when (e is ArgumentException or RegexMatchTimeoutException)
        {
            return false;
        }
    }

    [GeneratedRegex(
        @"^[^/\n]*\bofflineAssetsInclude\s*=\s*(?<open>\[)(?>[\s,]+|//.*|/\*[\s\S]*?\*/|/(?<pattern>(?:\\.|[^\\/\n])+)/[a-z]*)*",
        RegexOptions.Multiline
    )]
    private static partial Regex IncludeList();
}
