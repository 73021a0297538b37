using System.Globalization;
using IconBlazor.Catalog;
using IconBlazor.Shared;

namespace IconBlazor.Rendering;

/// <summary>An icon's colours and stroke width. They are CSS variables in an inline style, which a Content Security Policy may forbid.</summary>
internal struct IconStyle
{
    public IconStyle(IconEntry icon, IconOptions options, IconDefaults? defaults, IconSize size, IconLog log)
    {
        Declarations = size.Style;
        Color = CheckColor(options.Color, nameof(options.Color), log);
        AddColors(icon, options.Colors.Items, log);
        NeedsStyle = size.NeedsStyle || (options.Colors.Items.Length > 0 && icon.Colors.Count > 0);
        if (options.StrokeWidth is >= 0 and < double.PositiveInfinity and var strokeWidth)
        {
            SetStrokeWidth(strokeWidth);
            if (icon.Delivery == IconDelivery.Font)
            {
                log.StrokeWidthOnGlyph(icon.Name);
            }
        }
        else if (defaults?.StrokeWidth is { } width)
        {
            SetStrokeWidth(width);
        }
    }

    public string? Color { get; }

    /// <summary>Whether <see cref="Color"/> replaces the icon's one fixed colour.</summary>
    public bool IsTinted { get; private set; }

    public string? StrokeWidth { get; private set; }

    /// <summary>Whether some of the declarations are beyond the rules of our style sheet.</summary>
    public bool NeedsStyle { get; private set; }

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
            IsTinted = true;
            Add("--icon-color-1", "currentColor");
        }
    }

    private void SetStrokeWidth(double width)
    {
        StrokeWidth = width.ToString(CultureInfo.InvariantCulture);
        NeedsStyle |= !IconValues.IsCommonStrokeWidth(width);
        Add("--icon-stroke-width", StrokeWidth);
    }

    private void Add(string property, string value) =>
        Declarations = Declarations is null ? $"{property}:{value}" : $"{Declarations};{property}:{value}";
}
