using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Cleaning.Model;

/// <summary>Values of <c>fill</c>, <c>stroke</c> and the other colour properties.</summary>
internal static class Paints
{
    public static bool IsValid(string value) => Normalize(value) is not null;

    /// <summary>One spelling for each paint. Null for one that browsers would ignore.</summary>
    public static string? Normalize(string value)
    {
        var text = value.Trim();
        if (text.StartsWith("url(", StringComparison.OrdinalIgnoreCase))
        {
            return text;
        }

        return text.ToLowerInvariant() switch
        {
            "currentcolor" => CssColor.Current,
            "initial" or "canvastext" or "windowtext" => CssColor.Black,
            "unset" => "inherit",
            ("none" or "inherit" or "context-fill" or "context-stroke") and var keyword => keyword,
            var other when other.StartsWith("light-dark(", StringComparison.Ordinal) && other.LastIndexOf("light-dark", StringComparison.Ordinal) == 0
                => Normalize(Declaration.Split(other["light-dark(".Length..], ',')[0]),
            var other when CssColor.Parse(other) is { } color => color.Alpha == 1 ? color.Hex : color.Rgba,

            // Left for the browser to compute.
            var other when other.StartsWith("color-mix(", StringComparison.Ordinal) && ValueSafety.IsSafeInCss(other) => other,
            _ => null,
        };
    }

    /// <summary>Whether a normalised paint is one colour, rather than nothing or a reference.</summary>
    public static bool IsColor(string paint) => paint is CssColor.Current or ['#', ..] || paint.StartsWith("rgba(", StringComparison.Ordinal)
        || paint.StartsWith("color-mix(", StringComparison.Ordinal);
}
