using System.Runtime.CompilerServices;
using IconBlazor.Catalog;
using Microsoft.AspNetCore.Components;

namespace IconBlazor.Rendering;

/// <summary>
/// A browser finds a font only when its style sheet has arrived. A link in a response's first icon of that font saves the round trip,
/// and still fetches no font that the page does not use.
/// </summary>
internal static class FontPreloads
{
    private static readonly ConditionalWeakTable<object, HashSet<string>> ByResponse = [];

    /// <summary>Whether the response has yet to ask for the icon's font.</summary>
    public static bool IsDue(RenderHandle handle, IconEntry? icon) => Asked(handle, icon)?.Contains(icon!.Url!) == false;

    /// <summary>True once for each font in a response.</summary>
    public static bool Claim(RenderHandle handle, IconEntry? icon) => Asked(handle, icon)?.Add(icon!.Url!) == true;

    private static HashSet<string>? Asked(RenderHandle handle, IconEntry? icon) =>
        icon is { Delivery: IconDelivery.Font } && RendererAccess.RendererOf(handle) is { } renderer && renderer.GetType().Name == "EndpointHtmlRenderer"
            ? ByResponse.GetValue(renderer, _ => [])
            : null;
}
