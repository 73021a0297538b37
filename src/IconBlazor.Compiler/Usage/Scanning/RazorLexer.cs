namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>An attribute's value lies from <paramref name="Start"/> to just before <paramref name="End"/>.</summary>
internal sealed record TagAttribute(string Name, int Start, int End)
{
    public string In(SourceText source) => source.Slice(Start, End);
}

internal sealed record Tag(string Name, int Start, List<TagAttribute> Attributes)
{
    public TagAttribute? Find(string name) => Attributes.Find(attribute => attribute.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}

/// <summary>Follows Razor in and out of C#, because <c>//</c> is a comment in one and part of a URL in the other.</summary>
internal sealed class RazorLexer(SourceText source) : CSharpLexer(source)
{
    private static readonly HashSet<string> VoidElements = [.. "area base br col embed hr img input link meta source track wbr".Split(' ')];
    private static readonly HashSet<string> Statements = [.. "code functions if for foreach while switch using lock try do".Split(' ')];

    /// <summary>The opening tags of components and of our tag helpers.</summary>
    public List<Tag> Tags { get; } = [];

    public override void BlankComments() => SkipMarkup(0, Source.Length, isOneElement: false);

    protected override int? TrySkipMarkup(int index, char previous) => (Source[index], Source[index + 1]) switch
    {
        ('@', '*') => Source.BlankComment(index, "@*", "*@"),
        ('@', ':') => SkipMarkup(index + 2, Source.Find(index, "\n"), isOneElement: false),
        ('<', '!') when Source.Has(index, "<!--") => Source.BlankComment(index, "<!--", "-->"),
        ('<', var next) when char.IsLetter(next) && previous is '{' or '}' or ';' or ':' or '>' or '@' or ')' && !(previous == ')' && Source[index - 1] == ')')
            => SkipMarkup(index, Source.Length, isOneElement: true),
        _ => null,
    };

    private static bool IsWordCharacter(char c) => char.IsLetterOrDigit(c) || c == '_';

    private int SkipMarkup(int start, int end, bool isOneElement) => Nest(start, () =>
    {
        var (i, open) = (start, 0);
        while (i < end && !(isOneElement && i > start && open <= 0))
        {
            i = (Source[i], Source[i + 1]) switch
            {
                ('@', _) => SkipTransition(i),
                ('<', '!') when Source.Has(i, "<!--") => Source.BlankComment(i, "<!--", "-->"),
                ('<', var next) when char.IsLetter(next) || next == '/' => SkipTag(i, ref open),
                _ => i + 1,
            };
        }

        return i;
    });

    private int SkipTag(int start, ref int open)
    {
        if (Source[start + 1] == '/')
        {
            open--;
            return Source.Find(start, ">") + 1;
        }

        var i = Source.SkipWhile(start + 1, c => IsWordCharacter(c) || c is '.' or '-' or ':');
        var tag = new Tag(Source.Slice(start + 1, i), start, []);
        while (i < Source.Length && Source[i] != '>')
        {
            i = Source[i] == '@' && Source[i + 1] is '*' or '(' ? SkipTransition(i) : IsWordCharacter(Source[i]) ? SkipAttribute(i, tag) : i + 1;
        }

        open += Source[i - 1] == '/' || VoidElements.Contains(tag.Name) ? 0 : 1;
        if (char.IsUpper(Source[start + 1]) || TagChecker.IsOurs(tag.Name))
        {
            Tags.Add(tag);
        }

        return i + 1;
    }

    private int SkipAttribute(int start, Tag tag)
    {
        var nameEnd = Source.SkipWhile(start, c => IsWordCharacter(c) || c is '-' or ':');
        var i = Source.SkipWhile(nameEnd, char.IsWhiteSpace);
        if (Source[i] != '=')
        {
            tag.Attributes.Add(new(Source.Slice(start, nameEnd), nameEnd, nameEnd));
            return nameEnd;
        }

        i = Source.SkipWhile(i + 1, char.IsWhiteSpace);
        var quote = Source[i] is '"' or '\'' ? Source[i++] : '\0';
        var valueStart = i;
        while (i < Source.Length && (quote != '\0' ? Source[i] != quote : !char.IsWhiteSpace(Source[i]) && Source[i] != '>' && !Source.Has(i, "/>")))
        {
            i = Source[i] == '@' ? SkipTransition(i) : i + 1;
        }

        tag.Attributes.Add(new(Source.Slice(start, nameEnd), valueStart, i));
        if (tag.Attributes[^1].Name is not ("id" or "class") && Source.Slice(valueStart, i) is var value && !value.Replace("@@", "").Contains('@'))
        {
            Strings.Add((value, valueStart));
        }

        return quote == '\0' ? i : i + 1;
    }

    private int SkipTransition(int at)
    {
        var wordEnd = Source.SkipWhile(at + 1, IsWordCharacter);
        return Source[at + 1] switch
        {
            '*' => Source.BlankComment(at, "@*", "*@"),
            '@' => at + 2,
            '{' => SkipCode(at + 2, '}'),
            '(' => SkipCode(at + 2, ')'),

            // An e-mail address
            _ when IsWordCharacter(Source[at - 1]) => wordEnd,
            _ => Statements.Contains(Source.Slice(at + 1, wordEnd))
                ? SkipStatement(wordEnd)
                : SkipExpression(wordEnd),
        };
    }

    private int SkipStatement(int afterKeyword)
    {
        for (var i = afterKeyword; ;)
        {
            var next = Source.SkipWhile(i, char.IsWhiteSpace);
            var wordEnd = Source.SkipWhile(next, IsWordCharacter);
            var word = Source.Slice(next, wordEnd);
            var afterBlock = Source[i - 1] == '}';
            if (!afterBlock && Source[next] is '(' or '{')
            {
                i = SkipCode(next + 1, Source[next] == '(' ? ')' : '}');
            }
            else if (afterBlock ? word is "else" or "catch" or "finally" : word is "if" or "when")
            {
                i = wordEnd;
            }
            else
            {
                return i;
            }
        }
    }

    private int SkipExpression(int start)
    {
        var i = start;
        while (Source[i] is '(' or '[' || (Source[i] is '.' or '?' or '!' && (IsWordCharacter(Source[i + 1]) || Source[i + 1] == '.')))
        {
            i = Source[i] switch { '(' => SkipCode(i + 1, ')'), '[' => SkipCode(i + 1, ']'), _ => Source.SkipWhile(i + 1, IsWordCharacter) };
        }

        return i;
    }
}
