using System.Text.RegularExpressions;
using IconBlazor.Compiler.Usage.Mentions;

namespace IconBlazor.Compiler.Usage.Tags;

/// <summary>An attribute, with the position of its value.</summary>
internal sealed record TagAttribute(string Name, string Value, int Start);

/// <summary>An opening tag in a Razor file.</summary>
internal sealed partial record Tag(string Name, int Start, List<TagAttribute> Attributes)
{
    private const int MaxExpressionLength = 2000;

    public static List<Tag> FindAll(SourceText source) => [.. TagStart().Matches(source.Text).Select(start => Read(source, start))];

    public TagAttribute? Find(string name) => Attributes.Find(attribute => attribute.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private static Tag Read(SourceText source, Match start)
    {
        var tag = new Tag(start.Value[1..], start.Index, []);
        for (var i = start.Index + start.Length; i < source.Length && source[i] is not ('>' or '<'); )
        {
            i = char.IsLetter(source[i]) ? tag.ReadAttribute(source, i) : i + 1;
        }

        return tag;
    }

    private static int SkipBrackets(SourceText source, int start)
    {
        var (depth, isInString) = (0, false);
        for (var i = start; i < start + MaxExpressionLength; i++)
        {
            isInString ^= source[i] == '"' && source[i - 1] is not ('\\' or '\'');
            depth += isInString
                ? 0
                : source[i] switch
                {
                    '(' or '[' => 1,
                    ')' or ']' => -1,
                    _ => 0,
                };
            if (depth == 0)
            {
                return i + 1;
            }
        }

        return start + 1;
    }

    // After a word, <Name> is a type argument.
    [GeneratedRegex(@"<(?!(?<=\w<)[\w.]+[>,])[A-Za-z][\w.:-]*")]
    private static partial Regex TagStart();

    private int ReadAttribute(SourceText source, int start)
    {
        var nameEnd = source.SkipWhile(start, c => char.IsLetterOrDigit(c) || c is '_' or '-' or ':');
        var i = source.SkipWhile(nameEnd, char.IsWhiteSpace);
        if (source[i] != '=')
        {
            Attributes.Add(new(source.Slice(start, nameEnd), "", nameEnd));
            return nameEnd;
        }

        i = source.SkipWhile(i + 1, char.IsWhiteSpace);
        var quote = source[i] is '"' or '\'' ? source[i++] : '\0';
        var (valueStart, isCode) = (i, false);
        bool EndsValue() =>
            quote != '\0' ? source[i] == quote : char.IsWhiteSpace(source[i]) || source[i] == '>' || source.Slice(i, i + 2) == "/>";
        while (i < source.Length && !EndsValue())
        {
            // Brackets after an @ may hold quotes of their own.
            isCode |= source[i] == '@';
            i = isCode && source[i] is '(' or '[' ? SkipBrackets(source, i) : i + 1;
        }

        Attributes.Add(new(source.Slice(start, nameEnd), source.Slice(valueStart, i), valueStart));
        return quote == '\0' ? i : i + 1;
    }
}
