using System.Buffers;
using IconBlazor.Compiler.Common.Naming;
using IconBlazor.Compiler.Delivery;

namespace IconBlazor.Compiler.Exports.Formats;

/// <summary>An icon's content as a framework's own elements. Ids are bound to a variable named <c>id</c>.</summary>
internal static class ElementWriter
{
    private const string Id = CatalogFormat.IdPlaceholder;

    private static readonly SearchValues<char> Special = SearchValues.Create("{}\"'<>&`$@\\\n\r\t");

    private static readonly HashSet<string> KnownToSvelte = Vocabulary.Set(
        "id d x y width height cx cy r rx ry x1 y1 x2 y2 transform fill fill-opacity fill-rule stroke stroke-width stroke-opacity stroke-linecap "
            + "stroke-miterlimit stroke-dasharray opacity clip-path clip-rule mask filter offset stop-color stop-opacity gradientUnits gradientTransform"
    );

    /// <summary>
    /// Null for an icon with text, CSS or HTML. Each framework's compiler has its own ideas about those, such as taking a
    /// <c>style</c> element for the component's, so there the icon stays a string of markup.
    /// </summary>
    public static string? Write(SvgElement root, string format)
    {
        var group = InlineMarkup.AsGroup(root);
        var isPlain = !group.Any(element =>
            element.IsHtml
            || element.Name is SvgElement.TextNode or "style" or "foreignObject" or "svg" or "a"
            || element.Attributes.Exists(attribute =>
                attribute.Name is "style" or "class" || attribute.Name.Contains(':') || attribute.Value.AsSpan().ContainsAny(Special)
            )
        );
        return !isPlain ? null
            : group.Attributes.Count > 0 || group.Children.Count == 0 ? Element(group, format)
            : string.Concat(group.Children.Select(child => Element(child, format)));
    }

    private static string Element(SvgElement element, string format)
    {
        var attributes = string.Concat(element.Attributes.Select(attribute => " " + Attribute(attribute.Name, attribute.Value, format)));
        var content = string.Concat(element.Children.Select(child => Element(child, format)));
        return content.Length == 0 ? $"<{element.Name}{attributes} />" : $"<{element.Name}{attributes}>{content}</{element.Name}>";
    }

    private static string Attribute(string name, string value, string format)
    {
        // React's types know no camel-case form of these.
        var isCamel = format == "react" && name is not ("mask-type" or "transform-origin" or "transform-box");
        name = isCamel ? string.Concat(name.Split('-').Select((word, i) => i == 0 ? word : Identifier.Pascal(word))) : name;
        return (value.Contains(Id), format) switch
        {
            // Svelte's types lack attributes and values that browsers know, such as mask-type, and do not check a spread.
            (_, "svelte") when !KnownToSvelte.Contains(name) => $"{{...Object({{ \"{name}\": `{value.Replace(Id, "${id}")}` }})}}",

            // A shadow root keeps ids to itself.
            (false, _) or (_, "lit") => $"{name}=\"{value}\"",
            (_, "vue") => $":{name}=\"`{value.Replace(Id, "${id}")}`\"",
            (_, "angular") => $"[attr.{name}]=\"'{value.Replace(Id, "' + id + '")}'\"",
            _ => $"{name}={{`{value.Replace(Id, "${id}")}`}}",
        };
    }
}
