using IconBlazor.Compiler.Cleaning.Colors;
using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Delivery;

[Flags]
internal enum OuterPaint
{
    None = 0,
    Fill = 1,
    Stroke = 2,
}

/// <summary>An icon that only follows the text takes its paint from its outer element, where a <c>fill</c> or <c>stroke</c> class can set it.</summary>
internal static class OuterPaints
{
    /// <summary>A variable that is not set, and has no fallback, inherits.</summary>
    public const string Inheriting = "var(--icon-color-1)";

    private static readonly string Following = Palette.Variable(0, CssColor.Current);

    /// <summary>Rewrites a tree with variables, and says what the outer element must then paint in <c>currentColor</c>.</summary>
    public static OuterPaint Inherit(SvgElement root)
    {
        // Under these, a shape may have another ancestor to inherit from than the one that paints it.
        if (root.Any(element => element.Name is "defs" or "style" || Vocabulary.Animations.Contains(element.Name)))
        {
            return OuterPaint.None;
        }

        var outer = OuterPaint.None;
        foreach (var element in root.All())
        {
            outer |= Rewrite(element, "fill") ? OuterPaint.Fill : 0;
            outer |= Rewrite(element, "stroke") ? OuterPaint.Stroke : 0;
        }

        if (outer.HasFlag(OuterPaint.Stroke))
        {
            KeepUnstroked(root);
        }

        return outer;
    }

    private static bool Rewrite(SvgElement element, string property)
    {
        var follows = element[property]?.Contains(Following) == true;
        element[property] = follows ? element[property]!.Replace(Following, Inheriting) : element[property];
        return follows;
    }

    private static void KeepUnstroked(SvgElement element)
    {
        if (element["stroke"] is null)
        {
            element["stroke"] = element.Children.Count == 0 ? "none" : null;
            element.Children.ForEach(KeepUnstroked);
        }
    }
}
