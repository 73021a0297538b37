using IconBlazor.Compiler.Common.Naming;

namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>
/// Takes whatever follows any quote as a possible name. It never decides which quote opens a string, so no
/// stray apostrophe or nested quote can hide one.
/// </summary>
internal static class LiteralFinder
{
    private const int MaxLength = 200;

    public static void Find(SourceText source, CodeUsage usage)
    {
        for (var i = 0; source.Span[i..].IndexOfAny('"', '\'', '}') is >= 0 and var offset;)
        {
            var start = i += offset + 1;
            var end = source.SkipWhile(start, IsNameCharacter);
            if (end == start || end - start > MaxLength || char.IsWhiteSpace(source[start]) || char.IsWhiteSpace(source[end - 1]))
            {
                continue;
            }

            var endsString = source[end] is '"' or '\'' or '\\';
            var isContinued = source[end] is '{' or '@' || (endsString && source[source.SkipWhile(end + 1, char.IsWhiteSpace)] == '+');
            if ((endsString || isContinued) && (source[start - 1] != '}' || source[start] == ':'))
            {
                Add(source.Slice(start, end), isContinued, source.PlaceOf(start), usage);
            }
        }
    }

    /// <summary>For data files, where a name may stand without quotes.</summary>
    public static void FindBareWords(SourceText source, CodeUsage usage)
    {
        for (var i = 0; i < source.Length; i++)
        {
            var start = i;
            i = source.SkipWhile(i, c => c != ' ' && IsNameCharacter(c));
            if (i > start && source[i - 1] != ':')
            {
                usage.Literals.Add(new(IconName.Normalize(source.Slice(start, i)), source.PlaceOf(start)));
            }
        }
    }

    /// <param name="text">A string's content.</param>
    /// <param name="isContinued">Whether more is added to it at run time.</param>
    /// <param name="place">Where it stands.</param>
    /// <param name="usage">Takes the name, and the pattern if the string is a prefix or a suffix.</param>
    public static void Add(string text, bool isContinued, Place place, CodeUsage usage)
    {
        if (text.Length > MaxLength || !text.All(IsNameCharacter) || !text.Any(c => char.IsLetterOrDigit(c) || c > '\u00a0'))
        {
            return;
        }

        usage.Literals.Add(new(IconName.Normalize(text), place));

        // Without a separator, $"a{n}" would keep every icon that starts with an a.
        var isPrefix = text[^1] == ':' || (isContinued && text.AsSpan().ContainsAny(':', '/', '-')) || (isContinued && text[^1] == '_');
        var isSuffix = text[0] == ':';
        if ((isPrefix || isSuffix) && !text.Contains(' '))
        {
            usage.Patterns.Add(new(new NamePattern($"{(isSuffix ? "*" : "")}{text}{(isPrefix ? "*" : "")}"), place));
        }
    }

    private static bool IsNameCharacter(char c) => char.IsAsciiLetterOrDigit(c) || c is ':' or '/' or '-' or '_' or '.' or ' ' or '+' or '#' or > '\u00a0';
}
