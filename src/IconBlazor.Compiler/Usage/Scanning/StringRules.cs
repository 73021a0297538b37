using System.Text.RegularExpressions;
using IconBlazor.Compiler.Usage.Mentions;

namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>What a string may name. Strings in source files, assemblies, settings and resources all go through here.</summary>
internal static partial class StringRules
{
    /// <summary>What code can split a text at: the cells of a table or a list, and the values in a URL.</summary>
    public const string FieldEnds = ",;|=&?\r\n\t()[]{}\"'";

    private const int MaxLength = 200;

    private static readonly char[] FieldEndArray = [.. FieldEnds];

    /// <param name="text">The content of a string.</param>
    /// <param name="place">Where it stands.</param>
    /// <param name="names">Takes what it may name.</param>
    /// <param name="isContinued">Whether code adds to the string.</param>
    public static void Read(string text, Place place, NameParts names, bool isContinued = false)
    {
        if (text.AsSpan().ContainsAny(',', ';', '|') && List().IsMatch(text))
        {
            Array.ForEach(text.Split(',', ';', '|'), item => names.Literals.Add(new(IconName.Normalize(item), place)));
        }

        var pieces = text.Length > MaxLength ? [] : Hole().Split(text);
        for (var i = 0; i < pieces.Length; i++)
        {
            var goesOn = i + 1 < pieces.Length || isContinued;
            if (pieces[i].Length > 0 && (i == 0 || IsSeparator(pieces[i][0])) && !pieces[i].Contains('<'))
            {
                ReadPiece(pieces[i], goesOn, place, names);
            }

            // In "/tile?icon=flags:" + code, the name starts after the equals sign.
            if (pieces[i].Split('=') is [_, .., [.., var last] value] && (goesOn || IsSeparator(last)))
            {
                ReadPiece(value, goesOn, place, names);
            }
        }

        ReadQuoted(new(text, place), names);
        if (!text.StartsWith('<'))
        {
            ReadFields(text, place, names);
        }
    }

    /// <summary>Finds the strings of source code, and the attribute values of markup, by their looks.</summary>
    public static void ReadStrings(SourceText source, NameParts names)
    {
        ReadQuoted(source, names);
        foreach (var text in Strings().Matches(source.Text).Select(match => match.Groups["text"]))
        {
            var content = source[text.Index - 2] == '@' ? text.Value : Unescape(text.Value);
            Read(RazorExpression().Replace(content, "{}").Trim(), source.PlaceOf(text.Index), names);
        }
    }

    /// <summary>Takes the plain text after any quote, as in SQL or JSON. It never decides which quote opens, so none can hide a name.</summary>
    public static void ReadQuoted(SourceText source, NameParts names)
    {
        for (var i = 0; source.Text.AsSpan(i).IndexOfAny("\"'})") is >= 0 and var offset; )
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
                var before = source.Text.AsSpan(0, start - 1);
                var setting = before.EndsWith(" id=") || before.EndsWith(" class=") ? Setting.Html : Setting.Code;
                ReadPiece(source.Slice(start, end), isContinued, source.PlaceOf(start), names, setting);
            }
        }
    }

    /// <summary>Takes each field of a text, each of its words, and the names of image files.</summary>
    public static void ReadFields(string text, Place place, NameParts names)
    {
        var decoded = text.Contains('%') ? Uri.UnescapeDataString(text) : text;
        foreach (var field in decoded.Split(FieldEndArray, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
        {
            var words = Array.FindAll(field.Split(' '), word => word.Length is > 0 and <= MaxLength);
            names.Phrases.Add(new(Array.ConvertAll(words, NameOf), place, KeepRule.Word));
            if (words.Length > 1 && field.Length <= MaxLength)
            {
                names.Phrases.Add(new([NameOf(field)], place, KeepRule.Word));
            }

            // "/img/flags/de.svg" may name img:flags:de, flags:de or de.
            foreach (var path in words.Append(field).Where(word => word.Length <= MaxLength && IsImageFile(word)).Distinct())
            {
                var segments = NameOf(path[..path.LastIndexOf('.')]).Split(':');
                names.Literals.AddRange(segments.Select((_, start) => new Mention<string>(string.Join(':', segments[start..]), place)));
            }
        }
    }

    /// <summary><c>InProgress</c> names <c>in-progress</c>, and in lower case <c>inprogress</c>.</summary>
    public static void ReadMember(string member, Place place, NameParts names)
    {
        names.Literals.Add(new(IconName.Normalize(member), place, KeepRule.EnumMember));
        names.Literals.Add(new(IconName.Normalize(member.ToLowerInvariant()), place, KeepRule.EnumMember));
    }

    /// <summary>Takes a part of a string that has no hole, as a name or as a part of one.</summary>
    public static void ReadPiece(string text, bool isContinued, Place place, NameParts names, Setting setting = Setting.Code)
    {
        var name = IconName.Normalize(text);
        var followsDash = text[0] is '-' or '_';
        if (followsDash && text[^1] is '-' or '_')
        {
            names.Joiners.Add(new(name.Length == 0 ? "-" : $"-{name}-", place, KeepRule.Joined));
        }

        if (name.AsSpan().Trim(':').IsEmpty)
        {
            names.Joiners.AddRange(text == ":" ? [new(text, place, KeepRule.Namespace)] : []);
            return;
        }

        names.Literals.Add(new(name, place) { Setting = setting });
        if (followsDash)
        {
            names.Suffixes.Add(new("-" + name, place, KeepRule.Suffix));
        }

        // Without a separator, $"a{n}" would keep every icon that starts with an a.
        var (isPrefix, isSuffix) = (IsSeparator(text[^1]) || (isContinued && text.AsSpan().ContainsAny(':', '/', '-')), text[0] == ':');
        if ((isPrefix || isSuffix) && !followsDash && !text.AsSpan().ContainsAny(' ', '*'))
        {
            var pattern = $"{(isSuffix ? "*" : "")}{text}{(isPrefix ? "*" : "")}";
            names.Patterns.Add(new(new(pattern), place, isPrefix ? KeepRule.Prefix : KeepRule.Suffix));
        }
        else if (isContinued)
        {
            names.Stems.Add(new(name, place, KeepRule.Joined));
        }
    }

    /// <summary>The text of a string with C#'s or JSON's escapes.</summary>
    public static string Unescape(string text) =>
        Escape()
            .Replace(text, escape => escape.Value[1] switch
                {
                    'u' when escape.Length == 6 => ((char)Convert.ToInt32(escape.Value[2..], 16)).ToString(),
                    'n' or 'r' or 't' => "\n",
                    _ => escape.Value[1..],
                });

    public static bool IsImageFile(string word) => Path.GetExtension(word).ToLowerInvariant() is ".svg" or ".svgz" or ".png" or ".webp";

    public static bool IsNameCharacter(char c) =>
        char.IsAsciiLetterOrDigit(c) || IsSeparator(c) || c is '.' or ' ' or '+' or '#' or > '\u00a0';

    private static bool IsSeparator(char c) => c is ':' or '/' or '-' or '_';

    private static string NameOf(string word) => IconName.Normalize(word).Trim(':');

    [GeneratedRegex(@"^[\w:/-]+([,;|] ?[\w:/-]+)+$")]
    private static partial Regex List();

    // A hole of a format string in C# or in F#.
    [GeneratedRegex(@"\{+[^{}]*\}+|%P\(\)|%0?\d?[sdiuOA](?![0-9A-F])")]
    private static partial Regex Hole();

    [GeneratedRegex(@"\\(u[0-9a-fA-F]{4}|.)")]
    private static partial Regex Escape();

    // A string is only looked ahead at, so that a quote that is taken for an opening one cannot hide the next string.
    [GeneratedRegex(
        """""
            """(?<text>[\s\S]*?)"""
            | @"(?=(?<text>(""|[^"]){0,10000})")
            | "(?<=([=(,\[{?:+>$|&]|return|case|or|is)\s*")(?<!\s(class|id)=")(?=(?<text>(\\.|[^"\\\n<])*)(?<!=)")
            | =(?<=\s[\w-]+=)(?<!\s(class|id)=)('(?<text>[^'"\n]*)'|(?<text>[\w:/-]*[\w])(?=[\s/>]))
            """"",
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Strings();

    [GeneratedRegex(@"@[\w.]+|@\(.*")]
    private static partial Regex RazorExpression();
}
