namespace IconBlazor.Catalog;

/// <summary>The look that the app gives every icon. The build has checked the values, and an empty one is not set.</summary>
internal sealed class IconDefaults(string size, string cssClass, string strokeWidth)
{
    public readonly string? Size = size.Length > 0 ? size : null;
    public readonly string? Class = cssClass.Length > 0 ? " " + cssClass : null;
    public readonly string? StrokeWidth = strokeWidth.Length > 0 ? strokeWidth : null;
}
