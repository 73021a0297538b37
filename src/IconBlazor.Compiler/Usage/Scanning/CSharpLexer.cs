namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>Follows C# just far enough to tell comments from strings. Every method takes a position and returns a later one.</summary>
internal class CSharpLexer(SourceText source)
{
    private const int MaxDepth = 200;

    private int _depth;

    /// <summary>The content of each string, and where it starts.</summary>
    public List<(string Text, int Start)> Strings { get; } = [];

    protected SourceText Source { get; } = source;

    public virtual void BlankComments() => SkipCode(0, '\0');

    /// <summary>Skips to just past the bracket that closes the code, or to the end.</summary>
    protected int SkipCode(int start, char closing) => Nest(start, () =>
    {
        var (i, previous) = (start, '{');
        while (i < Source.Length && Source[i] != closing)
        {
            var c = Source[i];
            var next = TrySkipMarkup(i, previous) ?? c switch
            {
                '/' when Source[i + 1] == '/' => Source.BlankComment(i, "//", "\n"),
                '/' when Source[i + 1] == '*' => Source.BlankComment(i, "/*", "*/"),
                '"' => SkipString(i),
                '\'' when Source[i + 1] == '\\' => i + 3,
                '\'' when Source[i + 2] == '\'' => i + 3,
                '{' => SkipCode(i + 1, '}'),
                '(' => SkipCode(i + 1, ')'),
                _ => i + 1,
            };
            previous = char.IsWhiteSpace(Source[next - 1]) ? previous : Source[next - 1];
            i = next;
        }

        return i + 1;
    });

    protected virtual int? TrySkipMarkup(int index, char previous) => null;

    /// <summary>Past a depth that no real file has, the rest counts as having no comments.</summary>
    protected int Nest(int start, Func<int> skip)
    {
        var end = ++_depth > MaxDepth ? Math.Max(Source.Length, start) : skip();
        _depth--;
        return end;
    }

    private int SkipString(int start)
    {
        var prefix = $"{Source[start - 2]}{Source[start - 1]}";
        var isVerbatim = prefix is "@$" or [_, '@'];
        var isInterpolated = prefix is "$@" or [_, '$'];
        var quotes = Source.SkipWhile(start, c => c == '"') - start;
        if (quotes >= 3 && !isVerbatim)
        {
            var end = Source.Find(start + quotes, new string('"', quotes));
            Strings.Add((Source.Slice(start + quotes, end).Trim(), start + quotes));
            return end + quotes;
        }

        var i = start + 1;
        while (i < Source.Length && (isVerbatim || Source[i] != '\n'))
        {
            switch (Source[i], Source[i + 1])
            {
                case ('\\', _) when !isVerbatim:
                case ('"', '"') when isVerbatim:
                case ('{', '{') when isInterpolated:
                    i += 2;
                    break;
                case ('{', _) when isInterpolated:
                    i = SkipHole(i + 1);
                    break;
                case ('"', _):
                    Strings.Add((isVerbatim ? Source.Slice(start + 1, i) : LiteralFinder.Unescape(Source.Slice(start + 1, i)), start + 1));
                    return i + 1;
                default:
                    i++;
                    break;
            }
        }

        return i;
    }

    // Comments are not looked for here, as a format such as {date:dd//MM} would pass for one.
    private int SkipHole(int start) => Nest(start, () =>
    {
        var i = start;
        while (i < Source.Length && Source[i] != '}')
        {
            i = Source[i] switch { '"' => SkipString(i), '\'' when Source[i + 2] == '\'' => i + 3, '{' => SkipHole(i + 1), _ => i + 1 };
        }

        return i + 1;
    });
}
