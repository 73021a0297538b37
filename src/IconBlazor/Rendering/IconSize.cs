using System.Globalization;
using IconBlazor.Catalog;

namespace IconBlazor.Rendering;

/// <summary>An icon's box. Plain lengths become attributes, which need neither our CSS nor an inline style.</summary>
internal sealed class IconSize(string? width, string? height, string? style)
{
    public string? Width { get; } = width;

    public string? Height { get; } = height;

    public string? Style { get; } = style;

    public static IconSize Of(IconEntry icon, string? width, string? height, IconLog log)
    {
        if (width is null && icon.LastSize is { } last && last.Height == height)
        {
            return last;
        }

        (width, height) = (Check(width, "Width", log), Check(height, "Size or Height", log));
        return (width, height) switch
        {
            (null, null) => icon.DefaultSize,
            (null, { } only) when IsPlain(only) => icon.LastSize = Scale(icon.AspectRatio, only),
            (null, { } only) => Scale(icon.AspectRatio, only),
            ({ } only, null) => Create(only, Multiply(only, 1 / icon.AspectRatio)),
            _ => Create(width, height),
        };
    }

    public static IconSize Scale(double aspectRatio, string height) => Create(Multiply(height, aspectRatio), height);

    /// <summary>With a side left open, the browser takes the shape from the viewBox.</summary>
    public bool NeedsViewBox(IconEntry icon) => !icon.HasOwnViewBox || Width is null || Height is null;

    private static string? Check(string? length, string parameter, IconLog log)
    {
        length = length?.Trim();
        if (string.IsNullOrEmpty(length) || (CssValue.IsSafe(length) && IsLength(length)))
        {
            return string.IsNullOrEmpty(length) ? null : length;
        }

        log.InvalidValue(parameter, length, "a number of pixels or a CSS length, with a point for decimals");
        return null;
    }

    private static IconSize Create(string? width, string? height) =>
        new(
            IsPlain(width) ? width : null,
            IsPlain(height) ? height : null,
            (IsPlain(width), IsPlain(height)) switch
            {
                (true, true) => null,
                (true, false) => $"height:{height}",
                (false, true) => $"width:{width}",
                _ => $"width:{width};height:{height}",
            }
        );

    private static bool IsLength(string text) =>
        text.Contains('(')
        || (TrySplit(text, out _, out var unit) && (unit == "%" || Array.TrueForAll(unit.ToCharArray(), char.IsAsciiLetter)));

    private static bool IsPlain(string? length) =>
        length is null
        || (TrySplit(length, out _, out var unit) && unit is "" or "px" or "em" or "rem" or "ex" or "pt" or "mm" or "cm" or "in" or "%");

    // A percentage of the height says nothing of the width, and a function may hide one.
    private static string? Multiply(string length, double factor) =>
        !TrySplit(length, out var number, out var unit) || unit == "%" ? null
        : factor == 1 ? length
        : (number * factor).ToString("0.####", CultureInfo.InvariantCulture) + unit;

    private static bool TrySplit(string length, out double number, out string unit)
    {
        var digits = length.AsSpan().IndexOfAnyExceptInRange('.', '9') is >= 0 and var end ? end : length.Length;
        unit = length[digits..];
        return double.TryParse(length.AsSpan(0, digits), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out number);
    }
}
