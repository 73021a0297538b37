using System.Globalization;
using System.Reflection;
using Spectre.Console;

namespace IconBlazor.Cli.Search;

/// <summary>What a name stands for, if it is an emoji's code points or a country's code.</summary>
internal static class NameMeanings
{
    private static readonly Lazy<ILookup<int, string>> EmojiNames = new(() =>
        typeof(Emoji.Known)
            .GetFields(BindingFlags.Public | BindingFlags.Static)
            .ToLookup(field => char.ConvertToUtf32((string)field.GetValue(null)!, 0), field => IconName.Normalize(field.Name))
    );

    public static string Of(string name)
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
        var country = CountryOf(
            flag.Length > 0 ? flag
            : name.Contains("flag") || name.Contains("countr") ? local
            : ""
        );
        return string.Join(' ', codePoints.SelectMany(value => EmojiNames.Value[value]).Prepend(country)).Trim();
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
