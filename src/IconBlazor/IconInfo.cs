using IconBlazor.Catalog;

namespace IconBlazor;

/// <summary>Describes a shipped icon.</summary>
public sealed class IconInfo
{
    private readonly IconEntry _entry;

    internal IconInfo(IconEntry entry) => _entry = entry;

    /// <summary>The full name, such as <c>social:facebook</c>.</summary>
    public string Name => _entry.Name;

    /// <summary>The name up to its last colon; empty if it has none.</summary>
    public string Namespace => _entry.Namespace;

    /// <summary>The width divided by the height.</summary>
    public double AspectRatio => _entry.AspectRatio;

    /// <summary>The distinct colours, in the order that <see cref="IconBase.Colors"/> replaces them.</summary>
    public IReadOnlyList<string> Colors => _entry.Colors;

    /// <summary>How the icon reaches the browser.</summary>
    public IconDelivery Delivery => _entry.Delivery;

    /// <summary>The size of the icon's markup or glyphs, before compression.</summary>
    public int Bytes => _entry.Bytes;

    /// <inheritdoc />
    public override string ToString() => Name;
}
