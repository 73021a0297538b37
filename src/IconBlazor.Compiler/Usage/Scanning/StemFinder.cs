using System.Text.RegularExpressions;
using IconBlazor.Compiler.Usage.Mentions;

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

    public static void Find(List<SourceText> files, NameParts names)
    {
        var constants = new Lazy<ILookup<string, string>>(() =>
            files
                .SelectMany(file => file.AssignedStrings)
                .SelectMany(values => values.Select(value => (values.Key, value)))
                .Distinct()
                .ToLookup(pair => pair.Key, pair => pair.value)
        );
        var seen = new HashSet<(string Variable, string Separator)>();
        foreach (var source in files.Where(file => LoneSeparator().IsMatch(file.Text)))
        {
            foreach (Match match in Joined().Matches(source.Text))
            {
                var (variable, separator) = (match.Groups["variable"].Value, match.Groups["separator"].Value);

                // A member of another file gives the same prefixes each time, so it is looked up once.
                var stems =
                    variable.Length == 0 ? [match.Groups["text"].Value]
                    : source.AssignedStrings.Contains(variable) ? source.AssignedStrings[variable]
                    : char.IsUpper(variable[0]) && seen.Add((variable, separator)) ? constants.Value[variable]
                    : [];
                stems.ToList().ForEach(stem => StringRules.Read(stem + separator, source.PlaceOf(match.Index), names));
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
