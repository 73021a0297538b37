using System.Text;
using IconBlazor.Compiler.Delivery;

namespace IconBlazor.Compiler.Sprites;

internal static class SpriteWriter
{
    private const string Opening = "<symbol";

    // WebKit draws an embedded SVG's masks at the symbol's own size, so that is made large.
    private const double ImageHeight = 1024;

    /// <summary>A symbol with no id. It gets one in its sprite.</summary>
    public static string Symbol(SvgElement root)
    {
        var symbol = root.CloneWithoutChildren();
        (symbol.Name, symbol.Children) = ("symbol", root.Children);
        return SvgWriter.Write(symbol);
    }

    /// <summary>A symbol that shows a whole SVG file, with any effect, from a <c>data:</c> URL.</summary>
    public static string ImageSymbol(Box viewBox, string url)
    {
        var frame = new Box(0, 0, ImageHeight * viewBox.AspectRatio, ImageHeight);
        return Symbol(new("svg")
        {
            ["viewBox"] = frame.ToString(),
            Children = [new("image") { ["width"] = Numbers.Format(frame.Width), ["height"] = Numbers.Format(frame.Height), ["href"] = url }],
        });
    }

    public static byte[] Write(IEnumerable<(string Id, CompiledIcon Icon)> symbols, string rootAttributes = "")
    {
        List<ReadOnlyMemory<byte>> pieces = [Encoding.UTF8.GetBytes($"<svg xmlns=\"{SvgWriter.Namespace}\"{rootAttributes}>")];
        foreach (var (id, icon) in symbols)
        {
            pieces.Add(Encoding.UTF8.GetBytes($"{Opening} id=\"{SvgWriter.Escape(id)}\""));
            pieces.Add(icon.Utf8[Opening.Length..]);
        }

        pieces.Add("</svg>"u8.ToArray());
        var sprite = GC.AllocateUninitializedArray<byte>(pieces.Sum(piece => piece.Length));
        var rest = sprite.AsSpan();
        foreach (var piece in pieces)
        {
            piece.Span.CopyTo(rest);
            rest = rest[piece.Length..];
        }

        return sprite;
    }
}
