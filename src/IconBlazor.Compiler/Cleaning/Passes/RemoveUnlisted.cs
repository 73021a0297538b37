using IconBlazor.Compiler.Cleaning.Model;
using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Cleaning.Passes;

/// <summary>Keeps what <see cref="Vocabulary"/> lists, and warns of anything that could have run code or loaded a file.</summary>
internal static class RemoveUnlisted
{
    private const string Outside = "a reference to another file or host";

    public static void Run(Drawing drawing)
    {
        Keep(drawing.Root, drawing);
        drawing.Root.RemoveAll(element => !Keep(element, drawing));
        foreach (var (_, declarations) in drawing.Keyframes.SelectMany(keyframes => keyframes.Frames))
        {
            declarations.RemoveAll(declaration => !IsAnimatable(declaration.Name) || !ValueSafety.IsSafeInCss(declaration.Value));
        }

        if (!drawing.Root.Any(element => element["style"]?.Contains("animation") == true))
        {
            drawing.Keyframes.Clear();
        }

        drawing.IsAnimated = drawing.Keyframes.Count > 0 || drawing.Root.Any(element => Vocabulary.Animations.Contains(element.Name));
    }

    private static bool IsAnimatable(string name) =>
        (Vocabulary.Attributes.Contains(name) || Vocabulary.StyleOnlyProperties.Contains(name)) && name is not ("href" or "style" or "id");

    private static bool Keep(SvgElement element, Drawing drawing)
    {
        if (Vocabulary.UnsafeElements.Contains(element.Name))
        {
            drawing.WarnRemoved($"<{element.Name}>", element.Line);
            return false;
        }

        if (element.Name == "a")
        {
            element.Name = "g";
            if (element.Take("href") is not null)
            {
                drawing.WarnRemoved("a link", element.Line);
            }
        }

        if (!Vocabulary.Elements.Contains(element.Name))
        {
            return false;
        }

        if (element["attributeName"] is { } target && !IsAnimatable(target))
        {
            drawing.WarnRemoved($"an animation of \"{Excerpt.Of(target)}\"", element.Line);
            return false;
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

        return element.Name is not ("use" or "image" or "feImage") || element["href"] is not null;
    }

    private static string? CleanAttribute(SvgElement element, string name, string value, Drawing drawing)
    {
        string? Refuse(string what)
        {
            drawing.WarnRemoved(what, element.Line);
            return null;
        }

        value = value.Trim();
        return name switch
        {
            ['o' or 'O', 'n' or 'N', ..] => Refuse($"the event handler {Excerpt.Of(name)}"),
            WrapRoot.Background => element == drawing.Root ? value : null,
            _ when !Vocabulary.Attributes.Contains(name) || value.Length == 0 => null,
            "id" => value,
            "href" when value.StartsWith('#') && element.Name != "image" => value,
            "href" => (element.Name is "image" or "feImage" ? DataImage.Clean(value, drawing) : null) ?? Refuse(Outside),
            "style" => Declaration.Format(Declaration.ParseList(value).Where(declaration => ValueSafety.IsSafeInCss(declaration.Value))),
            _ when ValueSafety.IsSafe(value) && !(Vocabulary.Animations.Contains(element.Name) && Reference.IdIn(value) is not null) => value,
            _ when !Vocabulary.Properties.Contains(name) && !value.Contains("url(", StringComparison.OrdinalIgnoreCase) => null,

            // A paint that cannot load draws nothing; without the attribute it would inherit.
            "fill" or "stroke" => Refuse(Outside) ?? "none",
            _ => Refuse(Outside),
        };
    }
}
