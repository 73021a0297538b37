using System.Globalization;
using System.Reflection;
using System.Text;
using Spectre.Console;

namespace IconBlazor.Cli.Search;

/// <summary>What people type to find an icon, and the words that an icon answers to. The demo's gallery uses it too.</summary>
internal static class IconSearch
{
    private static readonly Lazy<ILookup<int, string>> EmojiNames = new(() =>
        typeof(Emoji.Known)
            .GetFields(BindingFlags.Public | BindingFlags.Static)
            .ToLookup(field => char.ConvertToUtf32((string)field.GetValue(null)!, 0), field => IconName.Normalize(field.Name))
    );

    /// <summary>An icon's name and tags, with what its name stands for if that is an emoji's code points or a country's code.</summary>
    public static string WordsOf(string name, string tags = "")
    {
        var local = IconName.LocalNameOf(name);
        var codePoints = local
            .Split('-')
            .Select(part =>
                part.Length >= 4 && int.TryParse(part, NumberStyles.HexNumber, CultureInfo.InvariantCulture, out var value) ? value : 0
            )
            .Where(value => value > 0)
            .ToList();
        var flag = string.Concat(
            codePoints.Where(value => value is >= 0x1f1e6 and <= 0x1f1ff).Select(value => (char)('a' + value - 0x1f1e6))
        );
        var words = new StringBuilder(name)
            .Append(' ')
            .Append(IconName.Normalize(tags))
            .Append(' ')
            .Append(CountryOf(flag.Length > 0 ? flag : local));
        return words.AppendJoin("", codePoints.SelectMany(value => EmojiNames.Value[value]).Select(word => " " + word)).ToString();
    }

    /// <summary>Each word may be in any spelling that a name may have, or run together.</summary>
    public static Func<string, bool> Matcher(string query)
    {
        var terms = query
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(term => IconName.Normalize(term).Replace("-", ""))
            .ToList();
        return words => words.Replace("-", "") is var joined && terms.TrueForAll(joined.Contains);
    }

    private static string CountryOf(string code)
    {
        try
        {
            return code is [>= 'a' and <= 'z', >= 'a' and <= 'z'] ? IconName.Normalize(new RegionInfo(code).EnglishName) : "";
        }
        catch (ArgumentException)
        {
            return "";
        }
    }
}
