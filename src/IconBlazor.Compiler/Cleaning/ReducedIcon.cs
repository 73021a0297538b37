using IconBlazor.Compiler.Cleaning.Colors;
using IconBlazor.Compiler.Cleaning.Model;
using IconBlazor.Compiler.Markup.Css;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Cleaning;

/// <summary>An optimised icon, in the form that <see cref="ReducedForm"/> describes.</summary>
internal sealed class ReducedIcon : CleanIcon
{
    private readonly Palette _palette;

    public ReducedIcon(SvgElement root)
        : base(root, Box.Parse(root["viewBox"])!.Value) => _palette = new(root);

    public override IReadOnlyList<string> Colors => _palette.Colors;

    public override bool FollowsPage =>
        Root.Any(element =>
            element.Attributes.Exists(attribute =>
                attribute.Value.Contains(CssColor.Current, StringComparison.OrdinalIgnoreCase) || Paints.DependsOnPage(attribute.Value)
            )
        );

    public override bool BelongsInPage => (Colors.Count == 1 && !_palette.HasOtherColors) || FollowsPage;

    /// <summary>A copy of the tree with each colour replaced.</summary>
    public SvgElement Recolor(Func<int, string, string> paint)
    {
        var copy = Root.Clone();
        new Palette(copy).Replace(paint);
        return copy;
    }

    public override CleanIcon Recolored(Func<string, string> paint, ColorMode mode)
    {
        var root = Recolor((_, color) => paint(color));
        Palette.Apply(root, mode);
        return new ReducedIcon(root)
        {
            Overflow = Overflow,
            MayOverflow = MayOverflow,
            ReliesOnFrame = ReliesOnFrame,
        };
    }

    public override SvgElement ForPage() => Root;

    public override SvgElement WithVariables()
    {
        var copy = Recolor(Palette.Variable);
        ExposeStrokeWidth(copy);
        if (Colors.Count == 1)
        {
            Tones.Separate(copy);
        }

        return copy;
    }

    private static void ExposeStrokeWidth(SvgElement element, bool isSet = false)
    {
        var isStroked = element["stroke"] is not (null or "none");
        if (element["stroke-width"] is not null || (isStroked && !isSet))
        {
            element["stroke-width"] = Palette.StrokeWidthVariable(element["stroke-width"] ?? "1");
            isSet = true;
        }

        foreach (var child in element.Children)
        {
            if (child.Name != "defs" && !Vocabulary.Definitions.Contains(child.Name))
            {
                ExposeStrokeWidth(child, isSet);
            }
        }
    }
}
