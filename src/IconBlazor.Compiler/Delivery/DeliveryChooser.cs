using IconBlazor.Compiler.Cleaning;
using IconBlazor.Compiler.Fonts;
using IconBlazor.Compiler.Fonts.Outlines;
using IconBlazor.Compiler.Geometry;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Delivery;

/// <summary>Picks the cheapest delivery that is right in Chromium, Firefox and WebKit.</summary>
internal static class DeliveryChooser
{
    public static CompiledIcon Choose(string name, CleanIcon icon, IconMode mode, FontSettings font)
    {
        if (mode == IconMode.Inline)
        {
            return Inline(name, icon);
        }

        if (mode == IconMode.Sprite)
        {
            return ForSprite(name, icon);
        }

        var reason = (Effects.BeyondSprites(icon.Root) ?? Effects.BeyondOutlines(icon.Root)) is { } need ? $"it needs {need}" : null;
        return reason is null && GlyphBuilder.TryBuild(icon, font, out reason) is { } layers
            ? new(name, icon.ViewBox, icon.Colors, DeliveryKind.Font, "") { Layers = layers }
            : ForSprite(name, icon) with { FallbackReason = reason };
    }

    /// <summary>The icon as shapes that every browser draws from an external sprite, if it can be that.</summary>
    public static SvgElement? TryMakePlain(CleanIcon icon) =>
        Effects.BeyondSprites(icon.Root) is not null ? null : Effects.HasClip(icon.Root) ? WithoutClips(icon) : icon.WithVariables();

    private static CompiledIcon ForSprite(string name, CleanIcon icon)
    {
        if (TryMakePlain(icon) is { } plain)
        {
            return new(name, icon.ViewBox, icon.Colors, DeliveryKind.Sprite, SymbolMarkup.Write(plain));
        }

        return icon.IsRecolorable ? Inline(name, icon) : new(name, icon.ViewBox, icon.Colors, DeliveryKind.Image, icon.ToDocument());
    }

    private static SvgElement? WithoutClips(CleanIcon icon) => Effects.BeyondOutlines(icon.Root) is null ? ClipResolver.TryResolve(icon) : null;

    private static CompiledIcon Inline(string name, CleanIcon icon) =>
        new(name, icon.ViewBox, icon.Colors, DeliveryKind.Inline, InlineMarkup.Write(icon.WithVariables()));
}
