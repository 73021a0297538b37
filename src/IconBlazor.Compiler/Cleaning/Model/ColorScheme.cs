using System.Text.RegularExpressions;
using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Cleaning.Model;

/// <summary>Settles a file's dark-mode rules and <c>light-dark()</c> for one colour scheme.</summary>
internal static partial class ColorScheme
{
    /// <summary>The scheme that the root insists on, if there is one.</summary>
    public static Schemes Declared(SvgElement root) =>
        root["style"]?.Contains("color-scheme") != true
            ? Schemes.Both
            : Declaration
                .ParseList(root["style"])
                .FindLast(declaration => declaration.Name == "color-scheme")
                ?.Value.Replace("only", "")
                .Trim() switch
            {
                "light" => Schemes.Light,
                "dark" => Schemes.Dark,
                _ => Schemes.Both,
            };

    /// <summary>Whether the file sets one scheme for any part of itself, in a way that only a browser's cascade can follow.</summary>
    public static bool IsSetInside(SvgElement root) =>
        root.All().SelectMany(Styling.ValuesOf).Any(value => value.Name == "color-scheme" && IsOne(value.Value));

    public static bool IsOne(string schemes) => schemes.Contains("light") != schemes.Contains("dark");

    public static void SettleColors(SvgElement root, Schemes scheme) =>
        root.All().ForEach(element => Styling.RewriteValues(element, (name, value) => name == "href" ? value : Pick(value, scheme)));

    public static void SettleRules(SvgElement root, Schemes scheme)
    {
        // Width conditions at these extremes are true in every window, so they do not depend on the page.
        string Settle(string query) =>
            Preference()
                .Replace(query, match =>
                    match.Value.Contains("dark") == (scheme == Schemes.Dark) ? "(min-width:0)" : "(min-width:99999cm)"
                );

        foreach (var style in root.All().Where(element => element.Name == "style"))
        {
            style["media"] = style["media"] is { } media ? Settle(media) : null;
            Styling.RewriteRules(style, rule => rule.AtName == "media" ? rule with { Prelude = Settle(rule.Prelude) } : rule);
        }
    }

    private static string Pick(string value, Schemes scheme)
    {
        const string Call = "light-dark(";
        while (value.LastIndexOf(Call, StringComparison.OrdinalIgnoreCase) is >= 0 and var start)
        {
            var inside = Declaration.Split(value[(start + Call.Length)..], ')');
            var colors = Declaration.Split(inside[0], ',');
            value = value[..start] + (scheme == Schemes.Dark ? colors[^1] : colors[0]) + " " + string.Join(')', inside.Skip(1));
        }

        return value.Trim();
    }

    [GeneratedRegex(@"\(\s*prefers-color-scheme\s*:\s*(light|dark)\s*\)")]
    private static partial Regex Preference();
}
