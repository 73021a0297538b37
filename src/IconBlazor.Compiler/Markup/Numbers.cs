using System.Globalization;

namespace IconBlazor.Compiler.Markup;

/// <summary>Numbers and lengths as SVG spells them, under any culture.</summary>
internal static class Numbers
{
    /// <summary>Seven significant digits, which is all that browsers keep, and no leading zero.</summary>
    public static string Format(double value)
    {
        if (value == (int)value)
        {
            return ((int)value).ToString(CultureInfo.InvariantCulture);
        }

        var text = Math.Abs(value) < 1e-12 ? "0" : value.ToString("g7", CultureInfo.InvariantCulture);
        return text switch
        {
            ['0', '.', ..] => text[1..],
            ['-', '0', '.', ..] => "-" + text[2..],
            _ => text,
        };
    }

    /// <summary>The numbers up to the first thing that is not one.</summary>
    public static List<double> ParseList(ReadOnlySpan<char> text)
    {
        var numbers = new List<double>();
        var reader = new NumberReader(text);
        while (reader.TryRead(out var number))
        {
            numbers.Add(number);
        }

        return numbers;
    }

    /// <summary>A length in user units. Null if it is not one, or is a percentage of nothing.</summary>
    public static double? ParseLength(string? text, double? whole = null)
    {
        var reader = new NumberReader(text);
        if (!reader.TryRead(out var number))
        {
            return null;
        }

        return reader.Rest.IsEmpty
            ? number
            : number
                * reader.Rest.Trim().ToString().ToLowerInvariant() switch
                {
                    "" or "px" => 1,
                    "pt" => 96.0 / 72,
                    "pc" or "em" or "rem" => 16,
                    "ex" => 8,
                    "in" => 96,
                    "cm" => 96 / 2.54,
                    "mm" => 96 / 25.4,
                    "q" => 96 / 101.6,
                    "%" => whole / 100,
                    _ => null,
                };
    }

    /// <summary>A numeric attribute of a cleaned element.</summary>
    public static double Number(this SvgElement element, string attribute, double fallback = 0) =>
        ParseLength(element[attribute]) ?? fallback;
}
