using System.Text.RegularExpressions;

namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>
/// Finds a word that code joins to a lone separator, as in <c>Concat("arrow", "-", way)</c> or <c>$"{Set}:{code}"</c>.
/// The two are then a prefix, like <c>"arrow-"</c>.
/// </summary>
internal static partial class StemFinder
{
    private const string Word = """(?:"(?<text>[^"\s{}]+)"|\b(?:\w+\.)*(?<variable>\w+))""";
    private const string Separator = "(?<separator>[-_:/])";
    private const string Quoted = "[\"']" + Separator + "[\"']";

    /// <param name="source">The file.</param>
    /// <param name="project">All files, where a constant may be declared.</param>
    /// <param name="usage">Takes the prefixes.</param>
    public static void Find(SourceText source, IEnumerable<SourceText> project, CodeUsage usage)
    {
        if (!LoneSeparator().IsMatch(source.Span))
        {
            return;
        }

        IEnumerable<string> ValuesOf(string variable) =>
            source.AssignedStrings.Contains(variable) || !char.IsUpper(variable[0])
                ? source.AssignedStrings[variable]
                : project
                    .Where(file => file.Span.Contains(variable, StringComparison.Ordinal))
                    .SelectMany(file => file.AssignedStrings[variable]);

        foreach (Match match in Joined().Matches(source.Span.ToString()))
        {
            foreach (var stem in match.Groups["text"].Success ? [match.Groups["text"].Value] : ValuesOf(match.Groups["variable"].Value))
            {
                LiteralFinder.Add(stem + match.Groups["separator"].Value, source.PlaceOf(match.Index), usage);
            }
        }
    }

    [GeneratedRegex(Quoted + @"|\}[-_:/]\{")]
    private static partial Regex LoneSeparator();

    [GeneratedRegex(
        Word
            + @"\s*(?:\+|,|\)\s*\.Append\()\s*"
            + Quoted
            + @"\s*[+,)]"
            + @"|Join\(\s*"
            + Quoted
            + @"\s*,\s*(?:new\s*\w*\[\]\s*\{|\[)?\s*"
            + Word
            + @"|""\{0\}"
            + Separator
            + @"\{1\}[^""]*""\s*,\s*"
            + Word
            + @"|\{"
            + Word
            + @"\}"
            + Separator
            + @"\{"
    )]
    private static partial Regex Joined();
}
