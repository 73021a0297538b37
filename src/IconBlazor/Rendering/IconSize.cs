using System.Globalization;
using IconBlazor.Catalog;
using IconBlazor.Shared;

namespace IconBlazor.Rendering;

/// <summary>
/// An icon's box. Plain lengths become attributes, which need neither our CSS nor an inline style. Any other length becomes a style,
/// over attributes of the default size: an <c>svg</c> that has no size fills the page.
/// </summary>
internal sealed record IconSize(string Width, string Height, string? Style)
{
    /// <summary>The side that follows from the other and from the viewBox, if no length can say it.</summary>
    public string? OpenSide { get; private init; }

    /// <summary>Whether the size is lost where inline styles are forbidden.</summary>
    public bool NeedsStyle { get; private init; }

    public static IconSize Of(IconEntry icon, string? width, string? height, IconLog log)
    {
        if (width is null && icon.LastSize is { } last && last.Height == height)
        {
            return last;
        }

        (width, height) = (Check(width, "Width", log), Check(height, "Size or Height", log));
        var size = (width, height) switch
        {
            (null, null) => icon.DefaultSize,
            (null, { } only) => Create(icon, Multiply(only, icon.AspectRatio), only),
            ({ } only, null) => Create(icon, only, Multiply(only, 1 / icon.AspectRatio)),
            _ => Create(icon, width, height),
        };
        return width is null && size.Height == height ? icon.LastSize = size : size;
    }

    public static IconSize OneEm(double aspectRatio) => new(Multiply("1em", aspectRatio)!, "1em", null);

    private static string? Check(string? length, string parameter, IconLog log)
    {
        length = length?.Trim();
        if (string.IsNullOrEmpty(length) || (CssValue.IsSafe(length) && IconValues.IsLength(length)))
        {
            return string.IsNullOrEmpty(length) ? null : length;
        }

        log.InvalidValue(parameter, length, IconValues.LengthAdvice);
        return null;
    }

    private static IconSize Create(IconEntry icon, string? width, string? height)
    {
        static string? Plain(string? length) => length is not null && IconValues.IsPlainLength(length) ? length : null;
        var (plainWidth, plainHeight) = (Plain(width), Plain(height));
        var across = plainWidth is null ? $"width:{width ?? "auto"}" : null;
        var down = plainHeight is null ? $"height:{height ?? "auto"}" : null;
        var style = across is null || down is null ? across ?? down : $"{across};{down}";
        return new(plainWidth ?? icon.DefaultSize.Width, plainHeight ?? icon.DefaultSize.Height, style)
        {
            OpenSide =
                width is null ? "width"
                : height is null ? "height"
                : null,
            NeedsStyle = width != plainWidth || height != plainHeight,
        };
    }

    // A percentage of the height says nothing of the width, and a function may hide one.
    private static string? Multiply(string length, double factor) =>
        !IconValues.TrySplit(length, out var number, out var unit) || unit == "%" ? null
        : factor == 1 ? length
        : (number * factor).ToString("0.####", CultureInfo.InvariantCulture) + unit;
}
