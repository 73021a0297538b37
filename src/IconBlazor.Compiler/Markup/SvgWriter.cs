using System.Buffers;
using System.Text;

namespace IconBlazor.Compiler.Markup;

/// <summary>Writes a tree on one line, in a form that XML and HTML parsers read alike.</summary>
internal static class SvgWriter
{
    public const string Namespace = "http://www.w3.org/2000/svg";

    private static readonly SearchValues<char> Special = SearchValues.Create("&<>\"\t\n\r");

    public static string Write(SvgElement element) => Write([element]);

    public static string Write(IEnumerable<SvgElement> elements)
    {
        var output = new StringBuilder(512);
        foreach (var element in elements)
        {
            Append(output, element);
        }

        return output.ToString();
    }

    /// <summary>A standalone file with the attributes and children of <paramref name="root"/>.</summary>
    public static string WriteDocument(SvgElement root)
    {
        var document = new SvgElement("svg") { ["xmlns"] = Namespace, Children = root.Children };
        document.Attributes.AddRange(root.Attributes.Where(attribute => attribute.Name != "xmlns"));
        return Write(document);
    }

    public static string Escape(string text) =>
        !text.AsSpan().ContainsAny(Special)
            ? text
            : text.Replace("&", "&amp;")
                .Replace("<", "&lt;")
                .Replace(">", "&gt;")
                .Replace("\"", "&quot;")
                .Replace('\t', ' ')
                .Replace('\n', ' ')
                .Replace('\r', ' ');

    private static void Append(StringBuilder output, SvgElement element)
    {
        if (element.Name == SvgElement.TextNode)
        {
            // Text may be laid out as it is written, and must not be taken for an id when those get their prefix.
            var lines = element.Text.Split('\n').Select(line => string.Join("&#9;", line.Split('\t').Select(Escape)));
            var text = string.Join("&#10;", lines);
            output.Append(element.IsCode ? text : text.Replace(CatalogFormat.IdPlaceholder, "&#95;" + CatalogFormat.IdPlaceholder[1..]));
            return;
        }

        output.Append('<').Append(element.Name);
        foreach (var (name, value) in element.Attributes)
        {
            output.Append(' ').Append(name).Append("=\"").Append(Escape(value)).Append('"');
        }

        if (element.Children.Count == 0)
        {
            output.Append("/>");
            return;
        }

        output.Append('>');
        foreach (var child in element.Children)
        {
            Append(output, child);
        }

        output.Append("</").Append(element.Name).Append('>');
    }
}
