using IconBlazor.Rendering;
using Microsoft.AspNetCore.Components.Rendering;

namespace IconBlazor;

/// <summary>Draws an icon by name. An unknown name draws the fallback icon and logs one warning.</summary>
/// <example><code>&lt;Icon Name="social:facebook" Size="24" /&gt;</code></example>
public sealed class Icon : IconBase
{
    private protected override void Render(RenderTreeBuilder builder, in IconRenderer icon, IconOptions options) =>
        icon.Render(builder, options);
}
