using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Cleaning.Model;

/// <summary>Values of <c>fill</c>, <c>stroke</c> and the other colour properties.</summary>
internal static class Paints
{
    public static bool IsProperty(string name) =>
        name is "fill" or "stroke" or "color" or "stop-color" or "flood-color" or "lighting-color";

    /// <summary>One spelling for each paint. Null for one that is not understood.</summary>
    public static string? Normalize(string value) =>
        value.Trim() switch
        {
            var text when text.StartsWith("url(", StringComparison.OrdinalIgnoreCase) => text,
            var text when text.ToLowerInvariant() is ("none" or "inherit") and var keyword => keyword,
            var text => NormalizeColor(text),
        };

    /// <summary>Whether a normalised paint is one colour, rather than nothing or a reference.</summary>
    public static bool IsColor(string paint) =>
        paint is CssColor.Current or ['#', ..] || paint.StartsWith("rgba(", StringComparison.Ordinal) || DependsOnPage(paint);

    /// <summary>Whether a normalised paint has one of the page's variables, or follows its colour scheme.</summary>
    public static bool DependsOnPage(string paint) =>
        paint.StartsWith("var(", StringComparison.Ordinal) || paint.StartsWith("light-dark(", StringComparison.Ordinal);

    /// <summary>A normalised paint as it is with no page around it.</summary>
    public static string Alone(string paint) =>
        Call(paint) switch
        {
            ("var", [_, var fallback]) => Alone(fallback),
            ("light-dark", [var light, _]) => Alone(light),
            _ => paint,
        };

    private static string? NormalizeColor(string text) =>
        Call(text) switch
        {
            ("var", [['-', '-', ..] variable, var fallback]) when variable.All(CssTokenizer.IsNameCharacter) => NormalizeColor(fallback)
                is { } color
                ? $"var({variable},{color})"
                : null,
            ("light-dark", [var first, var second]) => (NormalizeColor(first), NormalizeColor(second)) is ({ } light, { } dark)
                ? light == dark
                    ? light
                    : $"light-dark({light},{dark})"
                : null,
            _ when text.Equals(CssColor.Current, StringComparison.OrdinalIgnoreCase) => CssColor.Current,
            _ => CssColor.Parse(text) is { } color
                ? color.Alpha == 1
                    ? color.Hex
                    : color.Rgba
                : null,
        };

    private static (string? Name, List<string>? Arguments) Call(string text) =>
        text.EndsWith(')') && text.IndexOf('(') is > 0 and var open
            ? (text[..open].ToLowerInvariant(), Declaration.Split(text[(open + 1)..^1], ','))
            : default;
}
