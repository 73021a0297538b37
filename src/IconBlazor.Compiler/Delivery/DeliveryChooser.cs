using IconBlazor.Compiler.Cleaning;
using IconBlazor.Compiler.Cleaning.Colors;
using IconBlazor.Compiler.Cleaning.Model;
using IconBlazor.Compiler.Fonts;
using IconBlazor.Compiler.Fonts.Outlines;
using IconBlazor.Compiler.Geometry;
using IconBlazor.Compiler.Markup.Css;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Delivery;

/// <summary>Picks the cheapest delivery that is right in Chromium, Firefox and WebKit.</summary>
internal static class DeliveryChooser
{
    public static CompiledIcon Choose(string name, CleanIcon icon, IconMode mode, FontSettings font)
    {
        if (mode != IconMode.Font)
        {
            return mode == IconMode.Inline ? InPage(name, icon, DeliveryKind.Inline, icon.WithVariables()) : ForSprite(name, icon);
        }

        var reason = (Effects.BeyondSprites(icon) ?? Effects.BeyondOutlines(icon.Root)) is { } need ? $"it needs {need}" : null;
        if (reason is not null || GlyphBuilder.TryBuild((ReducedIcon)icon, font, out reason) is not { } layers)
        {
            return ForSprite(name, icon) with { FallbackReason = reason };
        }

        return new(name, icon.ViewBox, icon.Colors, DeliveryKind.Font, "")
        {
            Layers = layers,
            HasFrame = icon.Overflow > Drawing.LeastOverflow,
            OuterPaint = icon.Colors is [CssColor.Current] ? OuterPaint.Fill : OuterPaint.None,
            Tones = icon.Colors.Count == 1 ? layers.DistinctBy(layer => layer.Tone).Count() : 1,
        };
    }

    /// <summary>The icon as markup that PDF engines and e-mail programs can draw too.</summary>
    public static CompiledIcon ForAnyReader(string name, CleanIcon icon) =>
        InPage(name, icon, DeliveryKind.Inline, icon.WithVariables(), isPlain: true);

    /// <summary>The icon as shapes that every browser draws from an external sprite, if it can be that.</summary>
    public static SvgElement? TryMakePlain(CleanIcon icon)
    {
        var plain =
            Effects.BeyondSprites(icon) is not null ? null
            : Effects.HasClip(icon.Root) ? WithoutClips((ReducedIcon)icon)
            : icon.WithVariables();

        // The outer element cuts it off in the same place, unless the page says otherwise.
        if (plain is not null && icon.Overflow > Drawing.LeastOverflow)
        {
            plain["overflow"] = "visible";
        }

        return plain;
    }

    private static CompiledIcon ForSprite(string name, CleanIcon icon) =>
        TryMakePlain(icon) is { } plain ? InPage(name, icon, DeliveryKind.Sprite, plain)
        : icon.BelongsInPage ? InPage(name, icon, DeliveryKind.Inline, icon.WithVariables())
        : new(name, icon.ViewBox, icon.Colors, DeliveryKind.Image, Frames.WriteImage(icon)) { Need = icon.Need };

    private static SvgElement? WithoutClips(ReducedIcon icon) =>
        Effects.BeyondOutlines(icon.Root) is null ? ClipResolver.TryResolve(icon) : null;

    private static CompiledIcon InPage(string name, CleanIcon icon, DeliveryKind kind, SvgElement tree, bool isPlain = false)
    {
        var outer = icon is ReducedIcon { Colors: [CssColor.Current] } ? OuterPaints.Inherit(tree) : OuterPaint.None;
        var hasFrame = Frames.TryAdd(tree, icon, kind);
        if (isPlain)
        {
            PlainPaint.Apply(tree);
        }

        var markup = kind == DeliveryKind.Sprite ? SymbolMarkup.Write(tree) : InlineMarkup.Write(tree);
        return new(name, icon.ViewBox, icon.Colors, kind, markup)
        {
            Need = icon.Need,
            OuterPaint = outer,
            HasFrame = hasFrame,
            Tones = icon.Colors.Count == 1 ? Tones.CountIn(markup) : 1,
        };
    }
}
