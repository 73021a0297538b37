using IconBlazor.Compiler.Cleaning.Colors;
using IconBlazor.Compiler.Cleaning.Model;
using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Cleaning.AsWritten;

/// <summary>The colours of a file that is left as written, in the order that they stand in it. With no cascade to go by, it errs toward too many.</summary>
internal sealed class WrittenColors
{
    private static readonly HashSet<string> OtherColors = Vocabulary.Set("color flood-color lighting-color background background-color");

    private readonly bool _usesDefault;
    private readonly bool _hasOthers;

    // A CSS rule may paint a mask's content. A colour there sets transparency, and must not be replaced.
    private readonly bool _mayEditSheets;

    public WrittenColors(SvgElement root)
    {
        _mayEditSheets = !root.Any(element => element.Name == "mask");
        _usesDefault = !SetsFill(root) && HasUnpaintedShape(root);
        var values = Painted(root)
            .SelectMany(element => Styling.ValuesOf(element).Select(value => (Element: element, value.Name, value.Value)))
            .ToList();
        var paints = values.FindAll(value => IsPaint(value.Element, value.Name) && Reference.IdIn(value.Value) is null);
        Colors = [.. paints.Select(paint => ColorOf(paint.Value)).Append(_usesDefault ? CssColor.Black : null).OfType<string>().Distinct()];
        _hasOthers =
            root.Any(element => element.Name is "image" or "feImage" or "foreignObject" || element["attributeName"] is "fill" or "stroke")
            || paints.Exists(paint =>
                paint.Value != "none" && (ColorOf(paint.Value) is null || (paint.Element.Name == "style" && !_mayEditSheets))
            )
            || values.Exists(value => OtherColors.Contains(value.Name) || (value.Name == "filter" && value.Value != "none"))
            || root.Any(element => element.Name == "stop" && !Styling.ValuesOf(element).Exists(value => value.Name == "stop-color"));
    }

    public List<string> Colors { get; }

    public bool HasOneColor => Colors.Count == 1 && !_hasOthers;

    public void ExposeStrokeWidth(SvgElement root)
    {
        // A mask keeps the width that it would have inherited from the root.
        root["stroke-width"] ??= "1";
        foreach (var mask in MasksAtTop(root))
        {
            mask["stroke-width"] ??= root["stroke-width"];
        }

        foreach (var element in Painted(root).Where(element => element.Name != "style" || _mayEditSheets))
        {
            Styling.RewriteValues(element, (name, value) =>
                name == "stroke-width" && IsLength(value) ? Palette.StrokeWidthVariable(value) : value
            );
        }
    }

    /// <summary>Rewrites a copy of the tree. <paramref name="paint"/> gets each colour's index and value.</summary>
    public void Replace(SvgElement root, Func<int, string, string> paint)
    {
        string Replace(string value) =>
            ColorOf(value) is { } color && Colors.IndexOf(color) is >= 0 and var index ? paint(index, color) : value;

        var rootFill = _usesDefault ? CssColor.Black : root["fill"];
        foreach (var mask in root.All().Where(element => element.Name == "mask"))
        {
            // A mask keeps what it would have inherited from the root.
            mask["fill"] ??= MasksAtTop(root).Contains(mask) ? rootFill : null;
            mask["color"] ??= CssColor.Black;
        }

        root["fill"] = rootFill;
        foreach (var element in Painted(root).Where(element => element.Name != "style" || _mayEditSheets))
        {
            Styling.RewriteValues(element, (name, value) => IsPaint(element, name) ? Replace(value) : value);
        }
    }

    private static IEnumerable<SvgElement> MasksAtTop(SvgElement root) =>
        root.Children.SelectMany(child => child.Name == "defs" ? child.Children : [child]).Where(element => element.Name == "mask");

    // Browsers skip an invalid value and keep the earlier one. Inside var(), the same value would reset the property.
    private static bool IsLength(string value) =>
        value.StartsWith("calc(", StringComparison.Ordinal)
        || value.StartsWith("var(", StringComparison.Ordinal)
        || (!value.Contains(' ') && Numbers.ParseLength(value.Replace("em", ""), 1) >= 0);

    // On an animation, "fill" says what happens when it ends.
    private static bool IsPaint(SvgElement element, string name) =>
        name is "fill" or "stroke" or "stop-color" && !Vocabulary.Animations.Contains(element.Name);

    private static string? ColorOf(string value) => Paints.Normalize(value) is (['#', ..] or CssColor.Current) and var color ? color : null;

    private static bool SetsFill(SvgElement element) => element["fill"] is not null || element["style"]?.Contains("fill:") == true;

    private static IEnumerable<SvgElement> Painted(SvgElement element) =>
        element.Name is "mask" or "clipPath" or "filter" ? [] : element.Children.SelectMany(Painted).Prepend(element);

    private static bool HasUnpaintedShape(SvgElement element) =>
        !SetsFill(element)
        && element.Name is not ("mask" or "clipPath" or "line")
        && (Vocabulary.Shapes.Contains(element.Name) || element.Name == "text" || element.Children.Exists(HasUnpaintedShape));
}
