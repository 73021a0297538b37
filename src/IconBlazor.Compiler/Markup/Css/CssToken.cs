namespace IconBlazor.Compiler.Markup.Css;

internal enum TokenKind
{
    Space,
    Name,

    /// <summary>A name with its opening bracket.</summary>
    Function,
    AtKeyword,
    Hash,
    String,
    Url,
    Number,
    Sign,

    /// <summary>What makes browsers drop the declaration or the rule that it is in.</summary>
    Bad,
}

/// <summary>A token of CSS with its escapes decoded. Its text has one spelling, so that a browser reads just what was checked.</summary>
internal readonly record struct CssToken(TokenKind Kind, string Value)
{
    /// <summary>1 for an opening bracket, and -1 for a closing one.</summary>
    public int Nesting =>
        Kind == TokenKind.Function ? 1
        : Kind != TokenKind.Sign ? 0
        : "([{".Contains(Value) ? 1
        : ")]}".Contains(Value) ? -1
        : 0;

    public bool IsSign(char sign) => Kind == TokenKind.Sign && Value[0] == sign;

    public bool Is(TokenKind kind, string value) => Kind == kind && Value.Equals(value, StringComparison.OrdinalIgnoreCase);

    public static string Join(IEnumerable<CssToken> tokens) => string.Concat(tokens).Trim();

    public override string ToString() =>
        Kind switch
        {
            TokenKind.Name => EscapeName(Value),
            TokenKind.Function => EscapeName(Value) + "(",
            TokenKind.AtKeyword => "@" + EscapeName(Value),
            TokenKind.Hash => "#" + Escape(Value, CssTokenizer.IsNameCharacter),
            TokenKind.String => Quote(Value),
            TokenKind.Url => Value.All(IsPlainInUrl) ? $"url({Value})" : $"url({Quote(Value)})",
            _ => Value,
        };

    private static bool IsPlainInUrl(char c) => char.IsAsciiLetterOrDigit(c) || "#-_.:/;,+=%".Contains(c);

    private static string Quote(string text) => $"'{Escape(text, c => c >= ' ' && c is not ('\'' or '\\' or '<'))}'";

    private static string EscapeName(string name) =>
        CssTokenizer.StartsName(name, 0) && name[0] != '\\' ? Escape(name, CssTokenizer.IsNameCharacter) : Escape(name, _ => false);

    // Each escape ends in a space, so that it cannot swallow a digit or a space that follows it.
    private static string Escape(string text, Func<char, bool> isPlain) =>
        text.All(isPlain) ? text : string.Concat(text.Select(c => isPlain(c) ? c.ToString() : $"\\{(int)c:x} "));
}
