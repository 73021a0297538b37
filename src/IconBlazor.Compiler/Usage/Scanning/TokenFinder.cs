using System.Text.RegularExpressions;

namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>Finds the ways to use an icon that are not a string of their own: classes, CSS variables and calls that need its markup.</summary>
internal static partial class TokenFinder
{
    public const string VariablePrefix = "--ib-";

    /// <summary>Finds classes, variables and a font's characters. A word that goes on at run time, as in <c>bi-@name</c>, ends in <c>*</c>.</summary>
    public static void FindStyles(SourceText source, IReadOnlyList<string> classPrefixes, CodeUsage usage)
    {
        usage.Variables.AddRange(
            WordsAt(VariablePrefix, source).Select(word => new Mention<string>(word.Word, source.PlaceOf(word.Start)))
        );
        foreach (var prefix in classPrefixes)
        {
            ClassFinder.Find(source, prefix, usage);
        }

        if (classPrefixes.Count > 0)
        {
            ClassFinder.FindCharacters(source, usage);
        }
    }

    public static void FindVariables(SourceText source, CodeUsage usage) => FindStyles(source, [], usage);

    /// <summary>Whether a variable may be that of an icon in a namespace.</summary>
    public static bool VariableReaches(string variable, string space) =>
        $"{VariablePrefix}{space.Replace(':', '-')}-" is var start
        && (
            variable.StartsWith(start, StringComparison.Ordinal)
            || (variable is [.. var head, '*'] && start.StartsWith(head, StringComparison.Ordinal))
        );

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

    public static IEnumerable<(string Word, int Start)> WordsAt(string prefix, SourceText source)
    {
        static bool IsWordCharacter(char c) => char.IsLetterOrDigit(c) || c is '-' or '_';
        for (var start = source.Find(0, prefix); start < source.Length; start = source.Find(start + 1, prefix))
        {
            if (!IsWordCharacter(source[start - 1]))
            {
                var end = source.SkipWhile(start + prefix.Length, IsWordCharacter);
                var goesOn = end == start + prefix.Length || source[end - 1] == '-' || source[end] is '@' or '{';
                yield return (source.Slice(start, end) + (goesOn ? "*" : ""), start);
            }
        }
    }

    [GeneratedRegex(@"\bGet(Svg|DataUri)\s*\((?<argument>(?>[^()]+|(?<open>\()|(?<-open>\)))*)\)")]
    private static partial Regex InlineCall();
}
