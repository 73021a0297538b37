using System.Buffers;
using IconBlazor.Compiler.Cleaning.Model;
using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Cleaning.Safety;

/// <summary>Removes all that could run code or load a file, with a warning. Every icon passes here first, whichever route it then takes.</summary>
internal static class RemoveUnsafe
{
    private const string Outside = "a reference to another file or host";

    // Without one of these, CSS can neither call a function nor leave its declaration.
    private static readonly SearchValues<char> CssSyntax = SearchValues.Create("(){}[]\\@<\"'/");

    // These are not CSS, and may have brackets in their text.
    private static readonly HashSet<string> PlainText = Vocabulary.Set("id class d points result in in2 begin end unicode glyph-name");

    public static void Run(Drawing drawing)
    {
        Keep(drawing.Root, drawing);
        Visit(drawing.Root, drawing);
    }

    private static void Visit(SvgElement parent, Drawing drawing)
    {
        parent.Children.RemoveAll(child => child.Name != SvgElement.TextNode && !Keep(child, drawing));
        foreach (var child in parent.Children)
        {
            Visit(child, drawing);
        }
    }

    private static bool Keep(SvgElement element, Drawing drawing)
    {
        if (element.IsHtml ? !Vocabulary.HtmlElements.Contains(element.Name) : Vocabulary.UnsafeElements.Contains(element.Name))
        {
            drawing.WarnRemoved($"<{Excerpt.Of(element.Name)}>", element.Line);
            return false;
        }

        if (
            element["attributeName"]?.Trim() is { } target
            && (target.EndsWith("href", StringComparison.OrdinalIgnoreCase) || IsHandler(target))
        )
        {
            drawing.WarnRemoved($"an animation of \"{Excerpt.Of(target)}\"", element.Line);
            return false;
        }

        // Browsers draw neither an element that they do not know nor its content, though a reference can reach that.
        if (!element.IsHtml && !Vocabulary.PageElements.Contains(element.Name) && !Vocabulary.ImageElements.Contains(element.Name))
        {
            element.Name = "metadata";
            element.Attributes.Clear();
        }

        for (var i = element.Attributes.Count - 1; i >= 0; i--)
        {
            var (name, value) = element.Attributes[i];
            if (CleanAttribute(element, name, value, drawing) is { } cleaned)
            {
                element.Attributes[i] = (name, cleaned);
            }
            else
            {
                element.Attributes.RemoveAt(i);
            }
        }

        if (element.Name == "style" || element["style"].AsSpan().ContainsAny(CssSyntax))
        {
            Styling.RewriteRules(element, rule => CleanRule(rule, what => drawing.WarnRemoved(what, element.Line)));
        }

        return element.Name is not ("use" or "image" or "feImage") || element["href"] is not null;
    }

    private static bool IsHandler(string name) => name is ['o' or 'O', 'n' or 'N', ..];

    private static string? CleanAttribute(SvgElement element, string name, string value, Drawing drawing)
    {
        string? Refuse(string what)
        {
            drawing.WarnRemoved(what, element.Line);
            return null;
        }

        return name switch
        {
            _ when IsHandler(name) => Refuse($"the event handler {Excerpt.Of(name)}"),
            "href" when element.Name == "a" => Refuse("a link"),
            "href" when value.Trim() is "" or ['#', ..] && !element.IsHtml => element.Name == "image" ? null : value.Trim(),
            "href" or "src" when (element.Name, name) is ("image" or "feImage", "href") or ("img", "src") && DataImage.IsData(value) =>
                DataImage.Clean(value, drawing, element.Line),
            "href" or "src" => Refuse(Outside),
            _ when element.IsHtml => Vocabulary.HtmlAttributes.Contains(name) ? value : null,
            _ when name == "style" || PlainText.Contains(name) || !value.AsSpan().ContainsAny('(', '\\') => value,

            // Browsers read no other attribute as CSS.
            _ when !Vocabulary.PageAttributes.Contains(name) && name != "cursor" => value.Contains(
                "url(",
                StringComparison.OrdinalIgnoreCase
            )
                ? ""
                : value,
            _ when name.EndsWith("ransform", StringComparison.Ordinal) && Transform.Parse(value) is not null => value,
            _ => CleanValue(name, value, what => Refuse(what)),
        };
    }

    private static CssRule? CleanRule(CssRule rule, Action<string> warn)
    {
        if (rule.AtName is "import" or "document" or "-moz-document")
        {
            warn($"an @{rule.AtName} rule");
            return null;
        }

        // Selectors and conditions load nothing.
        return rule.Block is not null || rule.AtName is not null ? rule
            : rule.AsDeclaration is { } old && CleanValue(old.Name, old.Value, warn) is { } value
                ? new((old with { Value = value }).ToString())
            : null;
    }

    private static string? CleanValue(string property, string value, Action<string> warn)
    {
        var tokens = CssTokenizer.Read(value);
        foreach (var token in tokens)
        {
            var unsafePart = token.Kind switch
            {
                TokenKind.Url when !token.Value.StartsWith('#') && !DataImage.IsInert(token.Value) => Outside,
                TokenKind.Function when !Vocabulary.Functions.Contains(token.Value.ToLowerInvariant().Replace("-webkit-", "")) =>
                    $"the CSS function {Excerpt.Of(token.Value)}()",
                _ => null,
            };
            if (unsafePart is not null)
            {
                warn(unsafePart);

                // A paint that cannot load draws its fallback or nothing; with no value at all it would inherit.
                var fallback =
                    token == tokens[0] && tokens is [_, { Kind: TokenKind.Space }, { Kind: TokenKind.Name or TokenKind.Hash } color];
                return property is not ("fill" or "stroke") || token.Kind != TokenKind.Url ? null
                    : fallback ? tokens[2].ToString()
                    : "none";
            }
        }

        return tokens.Exists(token => token.Kind == TokenKind.Bad) ? null : CssToken.Join(tokens);
    }
}
