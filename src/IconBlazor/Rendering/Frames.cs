using System.Diagnostics.CodeAnalysis;
using System.Text;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.RenderTree;

namespace IconBlazor.Rendering;

/// <summary>Gives a render tree again. It may hold elements, plain attributes, regions, text and markup.</summary>
[SuppressMessage("Usage", "BL0006", Justification = "A copy is made from the frames, so that it cannot differ from the icon.")]
internal static class Frames
{
    /// <summary>Writes what the server would.</summary>
    public static void WriteHtml(ReadOnlySpan<RenderTreeFrame> frames, StringBuilder html)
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

            WriteHtml(inner, html.Append('>'));
            html.Append("</").Append(frame.ElementName).Append('>');
            i += frame.ElementSubtreeLength - 1;
        }
    }

    /// <summary>Keeps the sequence numbers and keys, so that a later render changes these elements and does not replace them.</summary>
    public static void Replay(ReadOnlySpan<RenderTreeFrame> frames, RenderTreeBuilder builder)
    {
        for (var i = 0; i < frames.Length; i++)
        {
            ref readonly var frame = ref frames[i];
            switch (frame.FrameType)
            {
                case RenderTreeFrameType.Attribute:
                    builder.AddAttribute(frame.Sequence, frame);
                    break;
                case RenderTreeFrameType.Markup:
                    builder.AddMarkupContent(frame.Sequence, frame.MarkupContent);
                    break;
                case RenderTreeFrameType.Text:
                    builder.AddContent(frame.Sequence, frame.TextContent);
                    break;
                case RenderTreeFrameType.Region:
                    builder.OpenRegion(frame.Sequence);
                    Replay(frames.Slice(i + 1, frame.RegionSubtreeLength - 1), builder);
                    builder.CloseRegion();
                    i += frame.RegionSubtreeLength - 1;
                    break;
                default:
                    builder.OpenElement(frame.Sequence, frame.ElementName);
                    builder.SetKey(frame.ElementKey);
                    Replay(frames.Slice(i + 1, frame.ElementSubtreeLength - 1), builder);
                    builder.CloseElement();
                    i += frame.ElementSubtreeLength - 1;
                    break;
            }
        }
    }
}
