using System.Text.RegularExpressions;

namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>Finds a word that code joins to a lone dash, as in <c>Concat("arrow", "-", way)</c>. It is then a prefix, like <c>"arrow-"</c>.</summary>
internal static partial class StemFinder
{
    private const string Word = """(?:"(?<text>[^"\s{}]+)"|\b(?<variable>\w+))""";
    private const string Dash = """["'][-_]["']""";

    public static void Find(SourceText source, CodeUsage usage)
    {
        if (!LoneDash().IsMatch(source.Span))
        {
            return;
        }

        foreach (Match match in Joined().Matches(source.Span.ToString()))
        {
            var stems = match.Groups["text"].Success ? [match.Groups["text"].Value] : source.AssignedStrings[match.Groups["variable"].Value];
            foreach (var stem in stems)
            {
                LiteralFinder.Add(stem + "-", source.PlaceOf(match.Index), usage);
            }
        }
    }

    [GeneratedRegex(Dash + @"|\}[-_]\{")]
    private static partial Regex LoneDash();

    [GeneratedRegex(Word + @"\s*(?:\+|,|\)\s*\.Append\()\s*" + Dash + @"\s*[+,)]|Join\(\s*" + Dash + @"\s*,\s*" + Word + @"|\{" + Word + @"\}[-_]\{")]
    private static partial Regex Joined();
}
