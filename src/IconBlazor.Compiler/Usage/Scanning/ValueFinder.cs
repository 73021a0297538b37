using System.Net;
using System.Text.RegularExpressions;

namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>Reads the values of settings and resources. Their keys name nothing.</summary>
internal static partial class ValueFinder
{
    public static void Find(SourceText source, CodeUsage usage)
    {
        var isXml = source.Span.TrimStart() is ['<', ..];
        foreach (var value in (isXml ? XmlValue() : JsonValue()).Matches(source.Span.ToString()).Select(match => match.Groups["value"]))
        {
            var text = isXml ? WebUtility.HtmlDecode(value.Value) : LiteralFinder.Unescape(value.Value);
            StringRules.Read(text.Trim(), source.PlaceOf(value.Index), usage);
        }
    }

    [GeneratedRegex(@"<!--[\s\S]*?-->|<value>(<!\[CDATA\[)?(?<value>[\s\S]*?)(\]\]>)?</value>")]
    private static partial Regex XmlValue();

    [GeneratedRegex("""//.*|/\*[\s\S]*?\*/|"(\\.|[^"\\\n])*"\s*:|"(?<value>(\\.|[^"\\\n])*)" """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex JsonValue();
}
