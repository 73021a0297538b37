using IconBlazor.Compiler.Fonts;

namespace IconBlazor.Compiler.Delivery;

internal enum IconMode
{
    Sprite,
    Font,
    Inline,
}

internal enum DeliveryKind
{
    Sprite,
    Image,
    Inline,
    Font,
}

/// <summary>An icon in the form that reaches the browser.</summary>
/// <param name="Name">The icon's full name.</param>
/// <param name="ViewBox">The source's viewBox.</param>
/// <param name="Colors">Its distinct colours, in paint order.</param>
/// <param name="Kind">How it is delivered.</param>
/// <param name="Markup">A symbol, a whole file or inline content, by <paramref name="Kind"/>. Empty for glyphs.</param>
internal sealed record CompiledIcon(string Name, Box ViewBox, IReadOnlyList<string> Colors, DeliveryKind Kind, string Markup)
{
    public IReadOnlyList<GlyphLayer> Layers { get; init; } = [];

    /// <summary>Why a font was asked for and cannot draw the icon.</summary>
    public string? FallbackReason { get; init; }

    public bool IsFontMode => Kind == DeliveryKind.Font || FallbackReason is not null;

    /// <summary>Before compression.</summary>
    public int Bytes => Kind == DeliveryKind.Font ? Layers.Sum(layer => layer.Glyph.Bytes) : System.Text.Encoding.UTF8.GetByteCount(Markup);
}
