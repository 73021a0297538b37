using System.Globalization;
using IconBlazor.Shared;

namespace IconBlazor.Catalog;

/// <summary>The look that the app gives every icon. The build has checked the values, and an empty one is not set.</summary>
internal sealed class IconDefaults(string size, string cssClass, string strokeWidth, string policy)
{
    public readonly string? Size = size.Length > 0 ? size : null;
    public readonly string? Class = cssClass.Length > 0 ? " " + cssClass : null;
    public readonly double? StrokeWidth = strokeWidth.Length > 0 ? double.Parse(strokeWidth, CultureInfo.InvariantCulture) : null;

    /// <summary>Whether the app has declared a Content Security Policy that forbids inline styles.</summary>
    public readonly bool ForbidsStyles = policy == CatalogFormat.Strict;
}
