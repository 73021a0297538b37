using System.Diagnostics.CodeAnalysis;
using System.Text;
using IconBlazor.Catalog;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.HtmlRendering.Infrastructure;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.RenderTree;

namespace IconBlazor.Rendering;

/// <summary>
/// An icon with one set of parameters, ready to render. Where nothing is interactive, one string is as good as elements and faster.
/// Elsewhere it is not: a changed class would replace the element, and skip its transition.
/// </summary>
[SuppressMessage("Usage", "BL0006", Justification = "A copy is made from the frames, so that it cannot differ from the icon.")]
internal sealed class RepeatedIcon
{
    private const int Slots = 4096;
    private const int MaxKeyLength = 500;

    // A fixed table in which a newcomer takes the slot, so that parameters from data cannot grow memory.
    private static readonly RepeatedIcon?[] Table = new RepeatedIcon?[Slots];
    private static readonly int[] SeenOnce = new int[Slots];

    private readonly (string Name, object Value)[] _parameters;
    private readonly CatalogSnapshot _catalog;
    private readonly Type _component;
    private readonly RenderFragment _html;
    private readonly RenderFragment? _elements;

    private RepeatedIcon(IconBase icon, ParameterView parameters, CatalogSnapshot catalog, RenderTreeFrame[] frames, string idPrefix)
    {
        (_catalog, _component) = (catalog, icon.GetType());
        _parameters = [.. parameters.ToDictionary().Select(parameter => (parameter.Key, parameter.Value!))];
        (Attributes, Options) = (icon.AdditionalAttributes, icon.Options);
        Preloadable = icon is { Loading: null, Inline: false } ? catalog.Find(icon.Name) : null;

        var html = new StringBuilder();
        Frames.WriteHtml(frames, html);
        var betweenIds = html.ToString().Split(idPrefix);
        var hasIds = betweenIds.Length > 1;
        _html = builder => builder.AddMarkupContent(0, hasIds ? string.Join(IconEntry.NewIdPrefix(), betweenIds) : betweenIds[0]);
        _elements = hasIds ? null : builder => Frames.Replay(frames, builder);
    }

    public IReadOnlyDictionary<string, object>? Attributes { get; }

    public IconOptions? Options { get; }

    /// <summary>The icon, unless it waits or needs no file.</summary>
    public IconEntry? Preloadable { get; }

    /// <summary>Null where the icon must render itself, as it has ids that are to stay the same from one render to the next.</summary>
    public RenderFragment? For(object? renderer) => renderer is StaticHtmlRenderer ? _html : _elements;

    /// <summary>Null if a parameter is not a short string, a flag or a number.</summary>
    public static int? KeyOf(ParameterView parameters)
    {
        var key = 0;
        foreach (var parameter in parameters)
        {
            if (parameter.Value is not (string { Length: <= MaxKeyLength } or bool or double or int))
            {
                return null;
            }

            key = (key * 31) + parameter.Value.GetHashCode() + parameter.Name.Length;
        }

        return key;
    }

    public static RepeatedIcon? Find(int key, IconBase icon, ParameterView parameters, CatalogSnapshot catalog)
    {
        if (Table[key & (Slots - 1)] is not { } found || found._catalog != catalog || found._component != icon.GetType())
        {
            return null;
        }

        var (expected, count) = (found._parameters, 0);
        foreach (var parameter in parameters)
        {
            if (count == expected.Length || expected[count].Name != parameter.Name || !Equals(expected[count++].Value, parameter.Value))
            {
                return null;
            }
        }

        return count == expected.Length ? found : null;
    }

    /// <summary>Keeps what has come twice. A title that differs in every row would only cost time.</summary>
    public static void Offer(int key, IconBase icon, ParameterView parameters, CatalogSnapshot catalog, Action<RenderTreeBuilder, string> render)
    {
        if (Interlocked.Exchange(ref SeenOnce[key & (Slots - 1)], key) != key || Find(key, icon, parameters, catalog) is not null)
        {
            return;
        }

        using var builder = new RenderTreeBuilder();
        var (idPrefix, warnings) = (Guid.NewGuid().ToString("N"), IconLog.Attempts);
        render(builder, idPrefix);

        // An icon that warns is not kept, so that the log of each app in this process has the warning.
        if (IconLog.Attempts == warnings)
        {
            Table[key & (Slots - 1)] = new(icon, parameters, catalog, builder.GetFrames().Array[..builder.GetFrames().Count], idPrefix);
        }
    }
}
