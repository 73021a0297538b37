using System.Text;
using IconBlazor.Compiler.Delivery;

namespace IconBlazor.Compiler.Sprites;

internal static class SpriteWriter
{
    private const string Opening = "<symbol";

    /// <summary>A symbol with no id. It gets one in its sprite.</summary>
    public static string Symbol(SvgElement root)
    {
        var symbol = root.CloneWithoutChildren();
        (symbol.Name, symbol.Children) = ("symbol", root.Children);
        return SvgWriter.Write(symbol);
    }

    public static byte[] Write(IEnumerable<(string Id, CompiledIcon Icon)> symbols, string rootAttributes = "")
    {
        var sprite = new StringBuilder($"<svg xmlns=\"{SvgWriter.Namespace}\"{rootAttributes}>");
        foreach (var (id, icon) in symbols)
        {
            sprite.Append(Opening).Append(" id=\"").Append(SvgWriter.Escape(id)).Append('"').Append(icon.Markup.AsSpan(Opening.Length));
        }

        return Encoding.UTF8.GetBytes(sprite.Append("</svg>").ToString());
    }
}
