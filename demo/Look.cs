namespace IconBlazor.Demo;

/// <summary>What the gallery's controls are set to.</summary>
public sealed class Look
{
    private const double DefaultStroke = 2;

    public bool IsFont { get; set; }

    public bool IsOnLight { get; set; }

    public int Size { get; set; } = 32;

    public double Stroke { get; set; } = DefaultStroke;

    public int Rotate { get; set; }

    public string? Color { get; set; }

    /// <summary>For the grid, as variables on one element, so that a slider renders no icon again.</summary>
    public string Variables =>
        FormattableString.Invariant($"--size:{Size}px;--ink:{Color ?? "currentColor"};--turn:{Rotate}deg;--stroke:{Stroke}");

    // An icon that has colours of its own keeps them.
    public string? ColorOf(GalleryIcon icon) => icon.Sprite.Colors.Contains("currentColor") ? Color : null;

    public double? StrokeOf(GalleryIcon icon) => icon.Set.HasLines && !IsFont && Stroke != DefaultStroke ? Stroke : null;

    public string TagOf(GalleryIcon icon)
    {
        static string Attribute(string name, object? value) => value is null ? "" : FormattableString.Invariant($" {name}=\"{value}\"");
        return $"<Icon Name=\"{icon.Name}\" Size=\"{Size}\"{Attribute("Color", ColorOf(icon))}{Attribute("StrokeWidth", StrokeOf(icon))}{Attribute("Rotate", Rotate == 0 ? null : Rotate)} />";
    }
}
