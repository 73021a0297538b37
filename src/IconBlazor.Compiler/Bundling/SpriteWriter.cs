using System.Text;
using IconBlazor.Compiler.Delivery;

namespace IconBlazor.Compiler.Bundling;

internal static class SpriteWriter
{
    private const string Opening = "<symbol";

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
