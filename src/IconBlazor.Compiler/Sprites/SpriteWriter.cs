using System.Text;
using IconBlazor.Compiler.Naming;

namespace IconBlazor.Compiler.Sprites;

internal static class SpriteWriter
{
    public static string IdOf(string name) => Slug.Of(name[(name.LastIndexOf(':') + 1)..]);

    public static string Symbol(string id, SvgElement root)
    {
        var symbol = new SvgElement("symbol") { Children = root.Children, ["id"] = id };
        symbol.Attributes.AddRange(root.Attributes);
        return SvgWriter.Write(symbol);
    }

    public static byte[] Write(IEnumerable<string> symbols, string rootAttributes = "") =>
        Encoding.UTF8.GetBytes($"<svg xmlns=\"{SvgWriter.Namespace}\"{rootAttributes}>{string.Concat(symbols)}</svg>");
}
