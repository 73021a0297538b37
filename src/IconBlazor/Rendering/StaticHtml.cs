using System.Diagnostics.CodeAnalysis;
using System.Text;
using System.Text.Encodings.Web;
using IconBlazor.Catalog;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.HtmlRendering.Infrastructure;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.RenderTree;

namespace IconBlazor.Rendering;

/// <summary>
/// An icon with one set of parameters, as the HTML that the server writes for it. Where nothing is interactive, one string is as good as
/// elements and much faster. Elsewhere it is not: a changed class would replace the element, and skip its transition.
/// </summary>
[SuppressMessage("Usage", "BL0006", Justification = "The string is made from the frames, so that the two cannot differ.")]
internal sealed class StaticHtml
{
    private const int Slots = 4096;
    private const int MaxKeyLength = 500;

    // A fixed table in which a newcomer takes the slot, so that parameters from data cannot grow memory.
    private static readonly StaticHtml?[] Table = new StaticHtml?[Slots];
    private static readonly int[] SeenOnce = new int[Slots];

    private readonly (string Name, object Value)[] _parameters;
    private readonly CatalogSnapshot _catalog;
    private readonly Type _component;

    private StaticHtml(IconBase icon, ParameterView parameters, CatalogSnapshot catalog, string[] betweenIds)
    {
        (_catalog, _component) = (catalog, icon.GetType());
        _parameters = [.. parameters.ToDictionary().Select(parameter => (parameter.Key, parameter.Value!))];
        Attributes = icon.AdditionalAttributes;
        Preloadable = icon is { Loading: null, Inline: false } ? catalog.Find(icon.Name) : null;
        Render = builder => builder.AddMarkupContent(0, betweenIds.Length == 1 ? betweenIds[0] : string.Join(IconEntry.NewIdPrefix(), betweenIds));
    }

    public RenderFragment Render { get; }

    public IReadOnlyDictionary<string, object>? Attributes { get; }

    /// <summary>The icon, unless it waits or needs no file.</summary>
    public IconEntry? Preloadable { get; }

    public static bool IsFor(object? renderer) => renderer is StaticHtmlRenderer;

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

    public static StaticHtml? Find(int key, IconBase icon, ParameterView parameters, CatalogSnapshot catalog)
    {
        if (Table[key & (Slots - 1)] is not { } found || found._catalog != catalog || found._component != icon.GetType())
        {
            return null;
        }

        var (expected, count) = (found._parameters, 0);
        foreach (var parameter in parameters)
        {
            if (count == expected.Length || expected[count].Name != parameter.Name || !expected[count++].Value.Equals(parameter.Value))
            {
                return null;
            }
        }

        return count == expected.Length ? found : null;
    }

    /// <summary>Keeps what has come twice. A title that differs in every row would only cost time.</summary>
    public static void Offer(int key, IconBase icon, ParameterView parameters, CatalogSnapshot catalog, Action<RenderTreeBuilder, string> render)
    {
        if (Interlocked.Exchange(ref SeenOnce[key & (Slots - 1)], key) != key)
        {
            return;
        }

        using var builder = new RenderTreeBuilder();
        var (html, ids) = (new StringBuilder(), Guid.NewGuid().ToString("N"));
        render(builder, ids);
        Write(builder.GetFrames().Array.AsSpan(0, builder.GetFrames().Count), html);
        Table[key & (Slots - 1)] = new(icon, parameters, catalog, html.ToString().Split(ids));
    }

    private static void Write(ReadOnlySpan<RenderTreeFrame> frames, StringBuilder html)
    {
        for (var i = 0; i < frames.Length; i++)
        {
            var frame = frames[i];
            if (frame.FrameType != RenderTreeFrameType.Element)
            {
                html.Append(frame.FrameType switch
                {
                    RenderTreeFrameType.Text => HtmlEncoder.Default.Encode(frame.TextContent),
                    RenderTreeFrameType.Markup => frame.MarkupContent,
                    _ => null,
                });
                continue;
            }

            var inner = frames.Slice(i + 1, frame.ElementSubtreeLength - 1);
            html.Append('<').Append(frame.ElementName);
            for (; inner is [{ FrameType: RenderTreeFrameType.Attribute } attribute, ..]; inner = inner[1..])
            {
                html.Append(' ').Append(attribute.AttributeName);
                html.Append(attribute.AttributeValue is string value ? $"=\"{HtmlEncoder.Default.Encode(value)}\"" : null);
            }

            Write(inner, html.Append('>'));
            html.Append("</").Append(frame.ElementName).Append('>');
            i += frame.ElementSubtreeLength - 1;
        }
    }
}
