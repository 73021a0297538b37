using System.Net;
using System.Runtime.CompilerServices;
using IconBlazor.Catalog;

namespace IconBlazor.Rendering;

/// <summary>
/// A browser finds a font only when its style sheet has arrived. A preload link saves the round trip, and a second layout of every glyph.
/// A response gets one for each font that it uses, and is known by its service scope.
/// </summary>
internal sealed class FontPreloads
{
    private static readonly ConditionalWeakTable<IServiceProvider, FontPreloads> ByResponse = [];

    private readonly HashSet<string> _fonts = [];
    private bool _hasHead;

    /// <summary>
    /// The links that <see cref="IconHead"/> writes. In <c>HeadContent</c> or in the layout of a view, it renders after the page's icons.
    /// </summary>
    public static string? StartPage(IServiceProvider? services)
    {
        if (Of(services) is not { } page)
        {
            return null;
        }

        lock (page._fonts)
        {
            // One scope can render several pages.
            if (page._hasHead)
            {
                page._fonts.Clear();
            }

            page._hasHead = true;
            return string.Concat(page._fonts.Select(LinkTo));
        }
    }

    /// <summary>The link for the first icon of each font that renders after <see cref="IconHead"/>, and null for all other icons.</summary>
    public static string? TakeLink(IServiceProvider? services, IconEntry icon)
    {
        if (icon is not { Delivery: IconDelivery.Font, Url: { } url } || Of(services) is not { } page)
        {
            return null;
        }

        lock (page._fonts)
        {
            return page._fonts.Add(url) && page._hasHead ? LinkTo(url) : null;
        }
    }

    private static FontPreloads? Of(IServiceProvider? services) =>
        services is null || OperatingSystem.IsBrowser() ? null : ByResponse.GetValue(services, static _ => new());

    private static string LinkTo(string url) =>
        $"<link rel=\"preload\" as=\"font\" href=\"{WebUtility.HtmlEncode(ViewScope.Locate(url))}\" crossorigin />";
}
