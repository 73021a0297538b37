using System.Drawing;
using System.Globalization;

namespace IconBlazor.Compiler.Markup.Css;

/// <summary>A colour in any CSS Color 4 spelling, reduced to sRGB so that equal colours compare equal.</summary>
internal readonly record struct CssColor(int Rgb, double Alpha = 1)
{
    public const string Current = "currentColor";
    public const string Black = "#000";
    public const string White = "#fff";

    /// <summary>The shortest hexadecimal spelling, without the alpha.</summary>
    public string Hex
    {
        get
        {
            var hex = Rgb.ToString("x6", CultureInfo.InvariantCulture);
            return hex[0] == hex[1] && hex[2] == hex[3] && hex[4] == hex[5] ? $"#{hex[0]}{hex[2]}{hex[4]}" : "#" + hex;
        }
    }

    public string Rgba => $"rgba({Rgb >> 16},{(Rgb >> 8) & 0xff},{Rgb & 0xff},{Numbers.Format(Alpha)})";

    public static CssColor? Parse(string text)
    {
        text = text.Trim().ToLowerInvariant();
        if (text.StartsWith('#'))
        {
            return ParseHex(text[1..]);
        }

        return text.IndexOf('(') is > 0 and var open && text.EndsWith(')')
            ? ParseFunction(text[..open], text[(open + 1)..^1])
            : ParseName(text);
    }

    private static CssColor? ParseHex(string digits)
    {
        digits = digits.Length is 3 or 4 ? string.Concat(digits.Select(digit => new string(digit, 2))) : digits;
        if (
            digits.Length is not (6 or 8)
            || !uint.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var value)
        )
        {
            return null;
        }

        return digits.Length == 6 ? new((int)value) : new((int)(value >> 8), Math.Round((value & 0xff) / 255.0, 3));
    }

    private static CssColor? ParseName(string name)
    {
        var color = Color.FromName(name.Replace("grey", "gray"));
        return name == "transparent" ? new(0, 0)
            : color.IsKnownColor && !color.IsSystemColor ? new(color.ToArgb() & 0xffffff)
            : null;
    }

    private static CssColor? ParseFunction(string name, string arguments)
    {
        var parts = arguments.Split([' ', ',', '/', '\t', '\n'], StringSplitOptions.RemoveEmptyEntries);
        if (name == "color" && parts.Length > 0)
        {
            (name, parts) = (parts[0], parts[1..]);
        }

        if (parts.Length is not (3 or 4) || !IsWellSeparated(name, arguments, parts))
        {
            return null;
        }

        double Part(int index, double whole) => Component(parts[index], whole);
        var (red, green, blue) = name switch
        {
            "rgb" or "rgba" => (Part(0, 255) / 255, Part(1, 255) / 255, Part(2, 255) / 255),
            "srgb" => (Part(0, 1), Part(1, 1), Part(2, 1)),
            "srgb-linear" => ColorSpaces.FromLinear(Part(0, 1), Part(1, 1), Part(2, 1)),
            "display-p3" => ColorSpaces.FromDisplayP3(Part(0, 1), Part(1, 1), Part(2, 1)),
            "hsl" or "hsla" => ColorSpaces.FromHsl(Part(0, 360), Part(1, 100) / 100, Part(2, 100) / 100),
            "hwb" => ColorSpaces.FromHwb(Part(0, 360), Part(1, 100) / 100, Part(2, 100) / 100),
            "lab" => ColorSpaces.FromLab(Part(0, 100), (Part(1, 125), Part(2, 125))),
            "lch" => ColorSpaces.FromLab(Part(0, 100), ColorSpaces.FromPolar(Part(1, 150), Part(2, 360))),
            "oklab" => ColorSpaces.FromOklab(Part(0, 1), (Part(1, 0.4), Part(2, 0.4))),
            "oklch" => ColorSpaces.FromOklab(Part(0, 1), ColorSpaces.FromPolar(Part(1, 0.4), Part(2, 360))),
            _ => (double.NaN, 0, 0),
        };
        var alpha = parts.Length == 4 ? Math.Clamp(Part(3, 1), 0, 1) : 1;
        return double.IsNaN(red + green + blue + alpha) ? null : new((Byte(red) << 16) | (Byte(green) << 8) | Byte(blue), alpha);
    }

    // The old form has commas throughout and one kind of unit, and the new one has a slash before the alpha.
    private static bool IsWellSeparated(string name, string arguments, string[] parts)
    {
        var (commas, slashes, percentages) = (
            arguments.AsSpan().Count(','),
            arguments.AsSpan().Count('/'),
            parts[..3].Count(part => part[^1] == '%')
        );
        return commas == 0
            ? slashes == parts.Length - 3
            : commas == parts.Length - 1
                && slashes == 0
                && (name is "rgb" or "rgba" ? percentages is 0 or 3 : name is "hsl" or "hsla" && percentages == 2);
    }

    private static int Byte(double channel) => (int)Math.Round(Math.Clamp(channel, 0, 1) * 255, MidpointRounding.AwayFromZero);

    private static double Component(string text, double whole)
    {
        var reader = new NumberReader(text == "none" ? "0" : text);
        return !reader.TryRead(out var number)
            ? double.NaN
            : number
                * reader.Rest switch
                {
                    "" or "deg" => 1,
                    "%" => whole / 100,
                    "turn" => 360,
                    "rad" => 180 / Math.PI,
                    "grad" => 0.9,
                    _ => double.NaN,
                };
    }
}
