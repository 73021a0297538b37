using System.Text.RegularExpressions;

namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>Finds the ways to use an icon that are not a string of their own: classes, CSS variables and calls that need its markup.</summary>
internal static partial class TokenFinder
{
    public const string VariablePrefix = "--ib-";

    /// <summary>A class that goes on at run time, as in <c>bi-@name</c>, ends in <c>*</c>.</summary>
    public static void FindClasses(SourceText source, IEnumerable<string> prefixes, CodeUsage usage)
    {
        if (prefixes.Contains(""))
        {
            usage.Classes.AddRange(BareClass().Matches(source.Span.ToString()).Select(word => new Mention<string>(word.Value, source.PlaceOf(word.Index))));
        }

        foreach (var prefix in prefixes.Where(prefix => prefix.Length > 0))
        {
            usage.Classes.AddRange(WordsAt(prefix, source).Select(word => word.What.EndsWith('-') || word.What == prefix
                ? word with { What = word.What + "*" }
                : word));
        }
    }

    public static void FindVariables(SourceText source, CodeUsage usage) => usage.Variables.AddRange(WordsAt(VariablePrefix, source));

    public static void FindInlineCalls(SourceText source, CodeUsage usage)
    {
        if (source.Span.Contains("GetSvg", StringComparison.Ordinal) || source.Span.Contains("GetDataUri", StringComparison.Ordinal))
        {
            foreach (Match call in InlineCall().Matches(source.Span.ToString()))
            {
                AddInline(call.Groups["argument"].Value, source, call.Index, usage);
            }
        }
    }

    /// <summary>Takes an expression, with what the file assigns to it if it is a variable.</summary>
    public static void AddInline(string expression, SourceText source, int index, CodeUsage usage)
    {
        var assigned = source.AssignedStrings[expression.Trim('@', '(', ')', ' ')].Select(text => $"\"{text}\"");
        usage.InlineCode.AddRange(assigned.Append(expression).Select(code => new Mention<string>(code, source.PlaceOf(index))));
    }

    private static IEnumerable<Mention<string>> WordsAt(string prefix, SourceText source)
    {
        static bool IsWordCharacter(char c) => char.IsLetterOrDigit(c) || c is '-' or '_';
        for (var start = source.Find(0, prefix); start < source.Length; start = source.Find(start + 1, prefix))
        {
            if (!IsWordCharacter(source[start - 1]))
            {
                yield return new(source.Slice(start, source.SkipWhile(start + prefix.Length, IsWordCharacter)), source.PlaceOf(start));
            }
        }
    }

    [GeneratedRegex("""(?<=\bclass="([^"]*\s)?)[\w-]+|(?<=")[\w-]+(?=")""")]
    private static partial Regex BareClass();

    [GeneratedRegex(@"\bGet(Svg|DataUri)\s*\((?<argument>(?>[^()]+|(?<open>\()|(?<-open>\)))*)\)")]
    private static partial Regex InlineCall();
}
