namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>Follows C# just far enough to tell comments from strings. Every method takes a position and returns a later one.</summary>
internal sealed class CSharpLexer(SourceText source)
{
    private const int MaxDepth = 200;

    private int _depth;

    /// <summary>The content of each string, and where it starts.</summary>
    public List<(string Text, int Start)> Strings { get; } = [];

    public void BlankComments() => SkipCode(0, '\0');

    /// <summary>Skips to just past the bracket that closes the code, or to the end.</summary>
    public int SkipCode(int start, char closing) => Nest(start, () =>
        {
            var i = start;
            while (i < source.Length && source[i] != closing)
            {
                i = source[i] switch
                {
                    '/' when source[i + 1] == '/' => source.BlankComment(i, "//", "\n"),
                    '/' when source[i + 1] == '*' => source.BlankComment(i, "/*", "*/"),
                    '"' => SkipString(i),
                    '\'' when source[i + 1] == '\\' => i + 3,
                    '\'' when source[i + 2] == '\'' => i + 3,
                    '{' => SkipCode(i + 1, '}'),
                    '(' => SkipCode(i + 1, ')'),
                    _ => i + 1,
                };
            }

            return i + 1;
        });

    /// <summary>Past a depth that no real file has, the rest counts as having no comments.</summary>
    private int Nest(int start, Func<int> skip)
    {
        var end = ++_depth > MaxDepth ? Math.Max(source.Length, start) : skip();
        _depth--;
        return end;
    }

    private int SkipString(int start)
    {
        var prefix = $"{source[start - 2]}{source[start - 1]}";
        var isVerbatim = prefix is "@$" or [_, '@'];
        var isInterpolated = prefix is "$@" or [_, '$'];
        var quotes = source.SkipWhile(start, c => c == '"') - start;
        if (quotes >= 3 && !isVerbatim)
        {
            var end = source.Find(start + quotes, new string('"', quotes));
            Strings.Add((source.Slice(start + quotes, end).Trim(), start + quotes));
            return end + quotes;
        }

        var i = start + 1;
        while (i < source.Length && (isVerbatim || source[i] != '\n'))
        {
            switch (source[i], source[i + 1])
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
                    Strings.Add((isVerbatim ? source.Slice(start + 1, i) : LiteralFinder.Unescape(source.Slice(start + 1, i)), start + 1));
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
            while (i < source.Length && source[i] != '}')
            {
                i = source[i] switch
                {
                    '"' => SkipString(i),
                    '\'' when source[i + 2] == '\'' => i + 3,
                    '{' => SkipHole(i + 1),
                    _ => i + 1,
                };
            }

            return i + 1;
        });
}
