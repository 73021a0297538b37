using System.Text;
using IconBlazor.Compiler.Fonts;

namespace IconBlazor.Compiler.Delivery;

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
/// <param name="Utf8">A symbol, a whole file or inline content; empty for glyphs. As bytes, it goes from the cache to a sprite undecoded.</param>
internal sealed record CompiledIcon(string Name, Box ViewBox, IReadOnlyList<string> Colors, DeliveryKind Kind, ReadOnlyMemory<byte> Utf8)
{
    public CompiledIcon(string name, Box viewBox, IReadOnlyList<string> colors, DeliveryKind kind, string markup)
        : this(name, viewBox, colors, kind, Encoding.UTF8.GetBytes(markup)) { }

    public string Markup => Encoding.UTF8.GetString(Utf8.Span);

    public IReadOnlyList<GlyphLayer> Layers { get; init; } = [];

    /// <summary>Why a font was asked for and cannot draw the icon.</summary>
    public string? FallbackReason { get; init; }

    /// <summary>What it has that keeps it from being optimised. It completes "it needs …".</summary>
    public string? Need { get; init; }

    /// <summary>Which of its paints come from the outer element.</summary>
    public OuterPaint OuterPaint { get; init; }

    /// <summary>Whether a viewport inside it cuts it at its viewBox. See <see cref="Frames"/>.</summary>
    public bool HasFrame { get; init; }

    /// <summary>How many colours it takes, if it has one at several opacities.</summary>
    public int Tones { get; init; } = 1;

    public bool IsFontMode => Kind == DeliveryKind.Font || FallbackReason is not null;

    public FontIcon ForFont() => new(Name, ViewBox, Colors, Layers);

    /// <summary>Before compression.</summary>
    public int Bytes => Kind == DeliveryKind.Font ? Layers.Sum(layer => layer.Glyph.Bytes) : Utf8.Length;
}
