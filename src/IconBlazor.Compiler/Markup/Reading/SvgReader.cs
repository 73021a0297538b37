using System.Xml;

namespace IconBlazor.Compiler.Markup.Reading;

/// <summary>Parses SVG as editors and people write it. Other vocabularies' elements and attributes are left out.</summary>
internal static class SvgReader
{
    public const string XLink = "http://www.w3.org/1999/xlink";

    public const string Xhtml = "http://www.w3.org/1999/xhtml";

    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Parse,
        XmlResolver = null,
        MaxCharactersFromEntities = Limits.EntityCharacters,
        CheckCharacters = false,
        IgnoreComments = true,
    };

    public static SvgElement Read(string text, int maxElements = Limits.Elements)
    {
        var xml = SvgText.Prepare(text);
        try
        {
            var names = new NameTable();
            var context = new XmlParserContext(names, new LenientNamespaces(names), null, XmlSpace.None);
            using var reader = XmlReader.Create(new StringReader(xml), Settings, context);
            return ReadTree(reader, maxElements);
        }
        catch (XmlException e) when (e.Message.Contains(nameof(Settings.MaxCharactersFromEntities)))
        {
            throw Limits.Exceeded(Limits.EntityCharacters, "characters from entities", 1);
        }
        catch (XmlException e)
        {
            var cause = string.Concat(e.Message.Take(300).Where(c => !char.IsControl(c)));
            throw new InputException(Problems.MalformedXml(cause), Math.Max(e.LineNumber, 1));
        }
    }

    private static SvgElement ReadTree(XmlReader reader, int maxElements)
    {
        var document = new SvgElement("#document");
        var (open, count) = (new Stack<SvgElement>([document]), 0);
        while (reader.Read())
        {
            var line = ((IXmlLineInfo)reader).LineNumber;
            switch (reader.NodeType)
            {
                case XmlNodeType.Element:
                    Limits.Check(open.Count, Limits.Nesting, "levels of nesting", line);
                    Limits.Check(++count, maxElements, "elements", line);
                    var element = ReadElement(reader, open.Peek(), line);
                    if (count == 1 && element.Name != "svg")
                    {
                        throw SvgText.NotSvg($"its root element is <{Excerpt.Of(reader.Name)}>", line);
                    }

                    // Selectors such as :nth-child count elements of other XML namespaces too, so a placeholder stays.
                    var isOurs = count == 1 || reader.NamespaceURI is SvgWriter.Namespace or "" or Xhtml;
                    open.Peek().Children.Add(isOurs ? element : new("metadata", line));

                    if (!reader.IsEmptyElement)
                    {
                        open.Push(element);
                    }

                    break;
                case XmlNodeType.EndElement:
                    open.Pop();
                    break;
                case XmlNodeType.Text
                or XmlNodeType.CDATA
                or XmlNodeType.Whitespace
                or XmlNodeType.SignificantWhitespace
                    when open.Peek() is { IsHtml: true } or { Name: "style" or "text" or "tspan" or "textPath" or "a" or "foreignObject" }:
                    open.Peek().Children.Add(new(SvgElement.TextNode, line) { Text = SvgText.WithoutControls(reader.Value) });
                    break;
                case XmlNodeType.ProcessingInstruction when reader.Name == Vocabulary.StyleSheetLink:
                    document.Children.Add(new(Vocabulary.StyleSheetLink, line));
                    break;
            }
        }

        // A link to a style sheet moves inside the root, where cleaning will warn of it.
        var root = document.Children.First(child => child.Name == "svg");
        root.Children.AddRange(document.Children.Where(child => child != root));
        return root;
    }

    private static SvgElement ReadElement(XmlReader reader, SvgElement parent, int line)
    {
        Limits.Check(reader.AttributeCount, Limits.Attributes, "attributes on one element", line);
        var isHtml = (parent.IsHtml || parent.Name == "foreignObject") && reader.NamespaceURI == Xhtml;
        var element = new SvgElement(isHtml ? reader.LocalName : Vocabulary.RestoreCase(reader.LocalName), line) { IsHtml = isHtml };
        element["xmlns"] =
            isHtml == parent.IsHtml ? null
            : isHtml ? Xhtml
            : SvgWriter.Namespace;
        while (reader.MoveToNextAttribute())
        {
            if (reader.NamespaceURI.Length == 0)
            {
                element[Vocabulary.RestoreCase(reader.LocalName)] = SvgText.WithoutControls(reader.Value);
            }
            else if (reader.LocalName == "href" && (reader.NamespaceURI == XLink || reader.Prefix == "xlink"))
            {
                element["href"] ??= SvgText.WithoutControls(reader.Value);
            }
            else if (reader.Name is "xml:space" or "xml:lang")
            {
                element[reader.Name] = SvgText.WithoutControls(reader.Value);
            }
        }

        reader.MoveToElement();
        return element;
    }

    /// <summary>Markup copied out of a web page uses prefixes that it never declares.</summary>
    private sealed class LenientNamespaces(XmlNameTable names) : XmlNamespaceManager(names)
    {
        public override string LookupNamespace(string prefix) =>
            base.LookupNamespace(prefix) ?? (prefix == "svg" ? SvgWriter.Namespace : "undeclared");
    }
}
