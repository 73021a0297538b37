using System.Globalization;
using IconBlazor.Catalog;

namespace IconBlazor.Rendering;

/// <summary>An icon's colour, classes and inline style. The style is the last resort, as a Content-Security-Policy may forbid it.</summary>
internal struct IconStyle
{
    private static readonly string[] Flips = ["None", "Horizontal", "Vertical", "Both", "Rtl"];

    public IconStyle(IconEntry icon, IconOptions options, IconDefaults? defaults, IconSize size, IconLog log)
    {
        Declarations = size.Style;
        Color = CheckColor(options.Color, nameof(options.Color), log);
        Class =
            log.Choose(nameof(options.Flip), options.Flip, Flips) switch
            {
                "Horizontal" => "ib ib-flip-x",
                "Vertical" => "ib ib-flip-y",
                "Both" => "ib ib-flip-xy",
                "Rtl" => "ib ib-flip-rtl",
                _ => "ib",
            }
            + (options.Spin ? " ib-spin" : null)
            + (options.Center ? " ib-center" : null)
            + defaults?.Class;

        AddColors(icon, options.Colors.Items, log);
        if (options.StrokeWidth is >= 0 and < double.PositiveInfinity and var strokeWidth)
        {
            Add("--icon-stroke-width", strokeWidth.ToString(CultureInfo.InvariantCulture));
            if (icon.Delivery == IconDelivery.Font)
            {
                log.StrokeWidthOnGlyph(icon.Name);
            }
        }
        else if (defaults?.StrokeWidth is { } width)
        {
            Add("--icon-stroke-width", width);
        }

        if (options.Rotate != 0 && double.IsFinite(options.Rotate))
        {
            Add("rotate", options.Rotate.ToString(CultureInfo.InvariantCulture) + "deg");
        }
    }

    public string? Color { get; }

    public string Class { get; }

    public string? Declarations { get; private set; }

    /// <summary>The value that the parameters give a CSS variable, if any.</summary>
    public readonly string? ValueOf(string variable) =>
        Declarations
            ?.Split(';')
            .FirstOrDefault(declaration => declaration.StartsWith(variable + ":", StringComparison.Ordinal))
            ?[(variable.Length + 1)..];

    private static string? CheckColor(string? color, string parameter, IconLog log)
    {
        if (string.IsNullOrWhiteSpace(color) || CssValue.IsSafe(color))
        {
            return string.IsNullOrWhiteSpace(color) ? null : color;
        }

        log.InvalidValue(parameter, color, "a CSS colour");
        return null;
    }

    private void AddColors(IconEntry icon, string[] colors, IconLog log)
    {
        for (var i = 0; i < icon.Colors.Count && colors.Length > 0; i++)
        {
            if (CheckColor(colors[Math.Min(i, colors.Length - 1)], "Colors", log) is { } color)
            {
                Add($"--icon-color-{i + 1}", color);
            }
        }

        if (colors.Length == 0 && Color is not null && icon.HasOneFixedColor)
        {
            Add("--icon-color-1", "currentColor");
        }
    }

    private void Add(string property, string value) =>
        Declarations = Declarations is null ? $"{property}:{value}" : $"{Declarations};{property}:{value}";
}
