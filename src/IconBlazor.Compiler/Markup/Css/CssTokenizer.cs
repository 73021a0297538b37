using System.Globalization;
using System.Text;

namespace IconBlazor.Compiler.Markup.Css;

/// <summary>Splits CSS as the CSS Syntax specification does. A comment becomes a space.</summary>
internal sealed class CssTokenizer
{
    private readonly string _text;
    private int _at;

    private CssTokenizer(string text) => _text = text;

    /// <param name="text">The CSS.</param>
    /// <param name="starts">Takes the position of each token.</param>
    public static List<CssToken> Read(string text, List<int>? starts = null)
    {
        var (reader, tokens) = (new CssTokenizer(text), new List<CssToken>());
        while (reader._at < text.Length)
        {
            var start = reader._at;
            if (reader.Next() is var token && !(token.Kind == TokenKind.Space && tokens is [.., { Kind: TokenKind.Space }]))
            {
                tokens.Add(token);
                starts?.Add(start);
            }
        }

        return tokens;
    }

    /// <summary>The same CSS with each token replaced.</summary>
    public static string Map(string text, Func<CssToken, CssToken> replace) => CssToken.Join(Read(text).Select(replace));

    public static bool IsNameCharacter(char c) => char.IsAsciiLetterOrDigit(c) || c is '-' or '_' or > '\u007f';

    public static bool StartsName(string text, int at) =>
        text.AsSpan(Math.Min(at, text.Length)) switch
        {
            ['-', '-', ..] => true,
            ['-', ..] => StartsName(text, at + 1),
            ['\\', not ('\n' or '\r' or '\f'), ..] => true,
            [var first, ..] => IsNameCharacter(first) && !char.IsAsciiDigit(first),
            _ => false,
        };

    private static bool IsSpace(char c) => c is ' ' or '\t' or '\n' or '\r' or '\f';

    private char Peek(int ahead = 0) => _at + ahead < _text.Length ? _text[_at + ahead] : '\0';

    private CssToken Next()
    {
        var c = Peek();
        if (SkipSpace() || SkipComment())
        {
            return new(TokenKind.Space, " ");
        }

        if (char.IsAsciiDigit(c) || (c == '.' && char.IsAsciiDigit(Peek(1))))
        {
            return ReadNumber();
        }

        if (StartsName(_text, _at))
        {
            return ReadWord();
        }

        _at++;
        return c switch
        {
            '"' or '\'' => ReadString(c),
            '#' when IsNameCharacter(Peek()) || StartsName(_text, _at) => new(TokenKind.Hash, ReadName()),
            '@' when StartsName(_text, _at) => new(TokenKind.AtKeyword, ReadName()),
            '\\' or < ' ' => new(TokenKind.Bad, ""),
            _ => new(TokenKind.Sign, c.ToString()),
        };
    }

    private bool SkipSpace()
    {
        var start = _at;
        while (IsSpace(Peek()))
        {
            _at++;
        }

        return _at > start;
    }

    private bool SkipComment()
    {
        var (start, rest) = (_at, _text.AsMemory(_at));
        _at += rest.Span switch
        {
            ['/', '*', .. var inside] => inside.IndexOf("*/") is >= 0 and var end ? end + 4 : rest.Length,
            ['<', '!', '-', '-', ..] => 4,
            ['-', '-', '>', ..] => 3,
            _ => 0,
        };
        return _at > start;
    }

    private CssToken ReadNumber()
    {
        var start = _at;
        while (IsNameCharacter(Peek()) || (Peek() == '.' && char.IsAsciiDigit(Peek(1))))
        {
            _at++;
        }

        return Peek() is '(' or '\\' ? new(TokenKind.Bad, "") : new(TokenKind.Number, _text[start.._at]);
    }

    private CssToken ReadWord()
    {
        var name = ReadName();
        if (Peek() != '(')
        {
            return new(TokenKind.Name, name);
        }

        _at++;
        return name.Equals("url", StringComparison.OrdinalIgnoreCase) ? ReadUrl() : new(TokenKind.Function, name);
    }

    private CssToken ReadUrl()
    {
        SkipSpace();
        var url = Peek() is '"' or '\''
            ? ReadString(_text[_at++])
            : new(TokenKind.Url, ReadWhile(c => c > ' ' && c is not ('"' or '\'' or '(' or ')')));
        SkipSpace();
        var isClosed = Peek() is ')' or '\0';
        _at = _text.IndexOf(')', Math.Min(_at, _text.Length)) is >= 0 and var close ? close + 1 : _text.Length;
        return isClosed && url.Kind != TokenKind.Bad ? new(TokenKind.Url, url.Value) : new(TokenKind.Bad, "");
    }

    private CssToken ReadString(char quote)
    {
        var text = ReadWhile(c => c != quote && c is not ('\n' or '\r' or '\f'), joinsLines: true);
        var isClosed = Peek() == quote || _at >= _text.Length;
        _at++;
        return isClosed ? new(TokenKind.String, text) : new(TokenKind.Bad, "");
    }

    private string ReadName() => ReadWhile(IsNameCharacter);

    private string ReadWhile(Func<char, bool> belongs, bool joinsLines = false)
    {
        var text = new StringBuilder();
        while (_at < _text.Length)
        {
            if (Peek() == '\\' && Peek(1) is not ('\n' or '\r' or '\f' or '\0'))
            {
                text.Append(ReadEscape());
            }
            else if (Peek() == '\\' && joinsLines)
            {
                _at += 2;
            }
            else if (Peek() != '\\' && belongs(Peek()))
            {
                text.Append(_text[_at++]);
            }
            else
            {
                break;
            }
        }

        return text.ToString();
    }

    private string ReadEscape()
    {
        var start = ++_at;
        while (_at - start < 6 && char.IsAsciiHexDigit(Peek()))
        {
            _at++;
        }

        if (_at == start)
        {
            return _text[_at++].ToString();
        }

        var code = int.Parse(_text.AsSpan(start.._at), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
        _at += IsSpace(Peek()) ? 1 : 0;
        return code is not (0 or 0xfffe or 0xffff) && Rune.IsValid(code) ? char.ConvertFromUtf32(code) : "\ufffd";
    }
}
