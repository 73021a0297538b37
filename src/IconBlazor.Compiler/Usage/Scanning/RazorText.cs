using System.Text.RegularExpressions;

namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>
/// Finds comments, strings and tags in Razor by their looks. It does not follow where markup turns into C#, so a mistake
/// cannot spread through the file. A pruned build makes up for any mistake by reading the compiled assembly too.
/// </summary>
internal static partial class RazorText
{
    private const int MaxExpressionLength = 2000;

    public static void BlankMarkupComments(SourceText source) => BlankAll(MarkupComment(), source);

    /// <summary>In markup, <c>//</c> is mostly part of a URL. So it counts only where a statement could start.</summary>
    public static void BlankCodeComments(SourceText source) => BlankAll(CodeComment(), source);

    /// <summary>The C# strings and the attribute values, but for <c>class</c> and <c>id</c>. An <c>@</c> expression becomes a hole.</summary>
    public static IEnumerable<(string Text, int Start)> FindStrings(SourceText source) =>
        from match in Strings().Matches(source.Span.ToString())
        let text = match.Groups["text"]
        select (Expression().Replace(LiteralFinder.Unescape(text.Value), "{}").Trim(), text.Index);

    public static List<Tag> FindTags(SourceText source) =>
        [.. TagStart().Matches(source.Span.ToString()).Select(start => ReadTag(source, start))];

    private static void BlankAll(Regex comment, SourceText source)
    {
        foreach (var match in comment.EnumerateMatches(source.Span.ToString()))
        {
            source.Blank(match.Index, match.Length);
        }
    }

    private static Tag ReadTag(SourceText source, Match start)
    {
        var tag = new Tag(start.Value[1..], start.Index, []);
        for (var i = start.Index + start.Length; i < source.Length && source[i] is not ('>' or '<'); )
        {
            i = char.IsLetter(source[i]) ? ReadAttribute(source, i, tag) : i + 1;
        }

        return tag;
    }

    private static int ReadAttribute(SourceText source, int start, Tag tag)
    {
        var nameEnd = source.SkipWhile(start, c => char.IsLetterOrDigit(c) || c is '_' or '-' or ':');
        var i = source.SkipWhile(nameEnd, char.IsWhiteSpace);
        if (source[i] != '=')
        {
            tag.Attributes.Add(new(source.Slice(start, nameEnd), nameEnd, nameEnd));
            return nameEnd;
        }

        i = source.SkipWhile(i + 1, char.IsWhiteSpace);
        var quote = source[i] is '"' or '\'' ? source[i++] : '\0';
        var (valueStart, isCode) = (i, false);
        while (
            i < source.Length
            && (quote != '\0' ? source[i] != quote : !char.IsWhiteSpace(source[i]) && source[i] != '>' && !source.Has(i, "/>"))
        )
        {
            // Brackets after an @ may hold quotes of their own.
            isCode |= source[i] == '@';
            i = isCode && source[i] is '(' or '[' ? SkipBrackets(source, i) : i + 1;
        }

        tag.Attributes.Add(new(source.Slice(start, nameEnd), valueStart, i));
        return quote == '\0' ? i : i + 1;
    }

    // The lexer gets a copy, since it blanks what it takes for a comment.
    private static int SkipBrackets(SourceText source, int start) =>
        start
        + new CSharpLexer(new(source.Path, source.Slice(start, start + MaxExpressionLength))).SkipCode(1, source[start] == '(' ? ')' : ']');

    [GeneratedRegex(@"@\*[\s\S]*?\*@|<!--[\s\S]*?-->")]
    private static partial Regex MarkupComment();

    [GeneratedRegex(@"/(?<=(^|[;{]|[}),][ \t])[ \t]*/)(/.*|\*[\s\S]*?\*/)", RegexOptions.Multiline)]
    private static partial Regex CodeComment();

    // A string is only looked ahead at, so that a quote that is taken for an opening one cannot hide the next string.
    [GeneratedRegex(
        """""
            """(?<text>[\s\S]*?)"""
            | @"(?=(?<text>(""|[^"])*)")
            | "(?<=([=(,\[{?:+>$|&]|return|case|or|is)\s*")(?<!\s(class|id)=")(?=(?<text>(\\.|[^"\\\n<])*)(?<!=)")
            | =(?<=\s[\w-]+=)(?<!\s(class|id)=)('(?<text>[^'"\n]*)'|(?<text>[\w:/-]*[\w])(?=[\s/>]))
            """"",
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Strings();

    [GeneratedRegex(@"@[\w.]+|@\(.*")]
    private static partial Regex Expression();

    // After a word, <Name> is a type argument.
    [GeneratedRegex(@"<(?!(?<=\w<)[\w.]+[>,])[A-Za-z][\w.:-]*")]
    private static partial Regex TagStart();
}
