using IconBlazor.Compiler.Cleaning.Model;
using IconBlazor.Compiler.Cleaning.Support;
using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Cleaning.Passes;

/// <summary>Drops what has no effect, and declines the icon unless all the rest is listed as understood.</summary>
internal static class KeepUnderstood
{
    public static void Run(Drawing drawing)
    {
        drawing.Root.RemoveAll(IsIdle);
        foreach (var element in drawing.Root.All())
        {
            if (!Vocabulary.Elements.Contains(element.Name))
            {
                throw new NotUnderstoodException(
                    element.Name is "text" ? "text"
                    : element.Name == "metadata" ? "an unknown element"
                    : $"a {element.Name}"
                );
            }

            element.Name = element.Name == "a" ? "g" : element.Name;
            CheckAttributes(element, isRoot: element == drawing.Root);
        }

        if (!drawing.Root.Any(element => element["style"]?.Contains("animation") == true))
        {
            drawing.Keyframes.Clear();
        }

        CheckKeyframes(drawing.Keyframes);
        drawing.IsAnimated = drawing.Keyframes.Count > 0 || drawing.Root.Any(element => Vocabulary.Animations.Contains(element.Name));
    }

    // A font matters only to text, and an icon with text is left as written anyway.
    private static bool IsIdle(SvgElement element) =>
        element.Name is "style" or SvgElement.TextNode or "font" or "font-face"
        || (element.Name == "metadata" && !element.Any(inner => inner["id"] is not null && inner != element));

    private static bool IsAnimatable(string name) =>
        (Vocabulary.Attributes.Contains(name) || Vocabulary.StyleOnlyProperties.Contains(name)) && name is not ("href" or "style" or "id");

    private static void CheckAttributes(SvgElement element, bool isRoot)
    {
        var isAnimation = Vocabulary.Animations.Contains(element.Name);
        for (var i = element.Attributes.Count - 1; i >= 0; i--)
        {
            var (name, value) = (element.Attributes[i].Name, element.Attributes[i].Value.Trim());
            var mayBeBlank = Vocabulary.Properties.Contains(name) || name is "id" or "style" or "transform" or "d" or "points";
            if (NoEffect.OfAttribute(name) || (isRoot && name is "x" or "y") || (mayBeBlank && name != "id" && NoEffect.OfValue(value)))
            {
                element.Attributes.RemoveAt(i);
                continue;
            }

            element.Attributes[i] = (name, value);
            if (!Vocabulary.Attributes.Contains(name) && name != WrapRoot.Background)
            {
                throw new NotUnderstoodException($"the attribute {Excerpt.Of(name)}");
            }

            // On an animation, "fill" says what happens when it ends.
            var isKnown =
                name is "id" or "href" or "style" or WrapRoot.Background
                || (isRoot && name == "viewBox")
                || (isAnimation && name == "fill")
                || (value.Length > 0 && KnownValues.Has(name, value) && (name != "attributeName" || IsAnimatable(value)));
            if (!isKnown)
            {
                throw new NotUnderstoodException($"{name}=\"{Excerpt.Of(value)}\"");
            }
        }
    }

    private static void CheckKeyframes(List<Keyframes> all)
    {
        foreach (var (name, value, isImportant) in all.SelectMany(keyframes => keyframes.Frames).SelectMany(frame => frame.Declarations))
        {
            var isPlain =
                !isImportant
                && !value.Contains("var(")
                && !value.Contains("url(")
                && !value.Contains("light-dark(")
                && !value.Contains("em");
            NotUnderstoodException.ThrowIf(!isPlain || !IsAnimatable(name), $"{Excerpt.Of(name)}: {Excerpt.Of(value)} in keyframes");
        }
    }
}
