using IconBlazor.Compiler.Cleaning;
using IconBlazor.Compiler.Fonts;
using IconBlazor.Compiler.Geometry;
using IconBlazor.Compiler.Sprites;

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

        var effect = Effects.BeyondSprites(icon.Root);
        if (mode == IconMode.Sprite)
        {
            return ForSprite(name, icon, effect);
        }

        var reason = (effect ?? Effects.BeyondOutlines(icon.Root)) is { } need ? $"it needs {need}" : null;
        return reason is null && GlyphBuilder.TryBuild(icon, font, out reason) is { } layers
            ? new(name, icon.ViewBox, icon.Colors, DeliveryKind.Font, "") { Layers = layers }
            : ForSprite(name, icon, effect) with { FallbackReason = reason };
    }

    private static CompiledIcon ForSprite(string name, CleanIcon icon, string? effect)
    {
        var plain = effect is not null ? null : Effects.HasClip(icon.Root) ? WithoutClips(icon) : icon.WithVariables();
        if (plain is not null)
        {
            return new(name, icon.ViewBox, icon.Colors, DeliveryKind.Sprite, SpriteWriter.Symbol(SpriteWriter.IdOf(name), plain));
        }

        return icon.IsRecolorable ? Inline(name, icon) : new(name, icon.ViewBox, icon.Colors, DeliveryKind.Image, icon.ToDocument());
    }

    private static SvgElement? WithoutClips(CleanIcon icon) => Effects.BeyondOutlines(icon.Root) is null ? ClipResolver.TryResolve(icon) : null;

    private static CompiledIcon Inline(string name, CleanIcon icon) =>
        new(name, icon.ViewBox, icon.Colors, DeliveryKind.Inline, InlineMarkup.Write(icon.WithVariables()));
}
