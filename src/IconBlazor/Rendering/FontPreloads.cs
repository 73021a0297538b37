using System.Net;
using System.Runtime.CompilerServices;
using IconBlazor.Catalog;

namespace IconBlazor.Rendering;

/// <summary>
/// A browser finds a font only when its style sheet has arrived. A preload link beside the response's first icon of that font saves
/// the round trip, and fetches no font that the page does not use. A response is known by its service scope.
/// </summary>
internal static class FontPreloads
{
    private static readonly ConditionalWeakTable<IServiceProvider, HashSet<string>> ByResponse = [];

    /// <summary>Called by <see cref="IconHead"/>, which renders once at the start of each page.</summary>
    public static void StartPage(IServiceProvider services) => ByResponse.AddOrUpdate(services, []);

    /// <summary>The link for the first icon of each font in a response, and null for all other icons.</summary>
    public static string? TakeLink(IServiceProvider? services, IconEntry icon)
    {
        if (
            icon is not { Delivery: IconDelivery.Font, Url: { } url }
            || services is null
            || !ByResponse.TryGetValue(services, out var asked)
        )
        {
            return null;
        }

        lock (asked)
        {
            return asked.Add(url)
                ? $"<link rel=\"preload\" as=\"font\" href=\"{WebUtility.HtmlEncode(ViewScope.Locate(url))}\" crossorigin />"
                : null;
        }
    }
}
