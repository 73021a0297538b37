using System.Text.RegularExpressions;

namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>Takes strings as names, or as parts of names.</summary>
internal static partial class LiteralFinder
{
    private const int MaxLength = 200;

    /// <summary>
    /// Takes whatever plain text follows any quote. It never decides which quote opens a string, so no stray
    /// apostrophe or nested quote can hide one.
    /// </summary>
    public static void Find(SourceText source, CodeUsage usage)
    {
        for (var i = 0; source.Span[i..].IndexOfAny("\"'})") is >= 0 and var offset; )
        {
            var start = i += offset + 1;
            var end = source.SkipWhile(start, IsNameCharacter);
            if (end == start || end - start > MaxLength || char.IsWhiteSpace(source[start]) || char.IsWhiteSpace(source[end - 1]))
            {
                continue;
            }

            var endsString = source[end] is '"' or '\'' or '\\';
            var isContinued = source[end] is '{' or '@' || (endsString && source[source.SkipWhile(end + 1, char.IsWhiteSpace)] == '+');
            if ((endsString || isContinued) && (source[start - 1] is '"' or '\'' || IsSeparator(source[start])))
            {
                var before = source.Span[..(start - 1)];
                var isHtml = before.EndsWith(" id=") || before.EndsWith(" class=");
                AddPiece(source.Slice(start, end), isContinued, source.PlaceOf(start), usage, isHtml);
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

    /// <summary>Takes the content of what is known to be a string, in any spelling, and split at its format's holes.</summary>
    public static void Add(string text, Place place, CodeUsage usage)
    {
        // A list of names, for Split.
        if (text.AsSpan().ContainsAny(',', ';', '|') && List().IsMatch(text))
        {
            Array.ForEach(text.Split(',', ';', '|'), item => usage.Literals.Add(new(IconName.Normalize(item), place)));
        }

        var pieces =
            text.Length > MaxLength ? []
            : text.Contains('{') ? Hole().Split(text)
            : [text];
        for (var i = 0; i < pieces.Length; i++)
        {
            if (pieces[i].Length > 0 && (i == 0 || IsSeparator(pieces[i][0])) && !pieces[i].Contains('<'))
            {
                AddPiece(pieces[i], isContinued: i + 1 < pieces.Length, place, usage);
            }
        }
    }

    /// <summary><c>InProgress</c> names <c>in-progress</c>, and in lower case <c>inprogress</c>.</summary>
    public static void AddMember(string member, Place place, CodeUsage usage)
    {
        usage.Literals.Add(new(IconName.Normalize(member), place, KeepRule.EnumMember));
        usage.Literals.Add(new(IconName.Normalize(member.ToLowerInvariant()), place, KeepRule.EnumMember));
    }

    /// <summary>The text of a string with C#'s or JSON's escapes.</summary>
    public static string Unescape(string text) =>
        !text.Contains('\\')
            ? text
            : Escape()
                .Replace(text, escape => escape.Value[1] switch
                    {
                        'u' when escape.Length == 6 => ((char)Convert.ToInt32(escape.Value[2..], 16)).ToString(),
                        'n' or 'r' or 't' => "\n",
                        _ => escape.Value[1..],
                    });

    public static void AddPiece(string text, bool isContinued, Place place, CodeUsage usage, bool isHtml = false)
    {
        var name = IconName.Normalize(text);
        var (followsDash, leadsOn) = (text[0] is '-' or '_', IsSeparator(text[^1]));
        if (followsDash && text[^1] is '-' or '_')
        {
            usage.Joiners.Add(new(name.Length == 0 ? "-" : $"-{name}-", place, KeepRule.Joined));
        }

        if (text == ":")
        {
            usage.Joiners.Add(new(text, place, KeepRule.Namespace));
        }

        if (name.AsSpan().Trim(':').IsEmpty)
        {
            return;
        }

        usage.Literals.Add(new(name, place) { IsHtml = isHtml });
        if (followsDash)
        {
            usage.Suffixes.Add(new("-" + name, place, KeepRule.Suffix));
        }

        // Without a separator, $"a{n}" would keep every icon that starts with an a.
        var isPrefix = leadsOn || (isContinued && text.AsSpan().ContainsAny(':', '/', '-'));
        var isSuffix = text[0] == ':';
        if ((isPrefix || isSuffix) && !followsDash && !text.AsSpan().ContainsAny(' ', '*'))
        {
            usage.Patterns.Add(
                new(new($"{(isSuffix ? "*" : "")}{text}{(isPrefix ? "*" : "")}"), place, isPrefix ? KeepRule.Prefix : KeepRule.Suffix)
            );
        }
        else if (isContinued)
        {
            usage.Stems.Add(new(name, place, KeepRule.Joined));
        }
    }

    private static bool IsSeparator(char c) => c is ':' or '/' or '-' or '_';

    private static bool IsNameCharacter(char c) =>
        char.IsAsciiLetterOrDigit(c) || IsSeparator(c) || c is '.' or ' ' or '+' or '#' or > '\u00a0';

    [GeneratedRegex(@"^[\w:/-]+([,;|] ?[\w:/-]+)+$")]
    private static partial Regex List();

    [GeneratedRegex(@"\{+[^{}]*\}+")]
    private static partial Regex Hole();

    [GeneratedRegex(@"\\(u[0-9a-fA-F]{4}|.)")]
    private static partial Regex Escape();
}
