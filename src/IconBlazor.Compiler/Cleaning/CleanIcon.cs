using IconBlazor.Compiler.Cleaning.Colors;
using IconBlazor.Compiler.Cleaning.Model;
using IconBlazor.Compiler.Markup.Css;
using IconBlazor.Compiler.Markup.Reading;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Cleaning;

/// <summary>An icon in the reduced form. Sprites, fonts and exports all start here, and change only copies of it.</summary>
internal sealed class CleanIcon
{
    private readonly bool _hasOneColor;

    public CleanIcon(SvgElement root)
    {
        var palette = new Palette(root);
        Root = root;
        ViewBox = Box.Parse(root["viewBox"])!.Value;
        Colors = palette.Colors;
        _hasOneColor = Colors.Count == 1 && !palette.HasOtherColors;
    }

    public SvgElement Root { get; }

    public Box ViewBox { get; }

    public IReadOnlyList<string> Colors { get; }

    public bool FollowsText =>
        Root.Any(element => element.Attributes.Exists(attribute => attribute.Value.Contains(CssColor.Current, StringComparison.OrdinalIgnoreCase)));

    /// <summary>Whether the text colour or the <c>Color</c> parameter must reach the icon.</summary>
    public bool IsRecolorable => _hasOneColor || FollowsText;

    public static CleanIcon Of(IconSource source, ICollection<Diagnostic> diagnostics) =>
        Parse(source.ReadText(), source.Settings.Colors, source.Path, diagnostics);

    public static CleanIcon Parse(string svg, ColorMode colors, string path, ICollection<Diagnostic> diagnostics)
    {
        var drawing = new Drawing(SvgReader.Read(svg), path, diagnostics, SvgCleaner.Clean);
        SvgCleaner.Clean(drawing);
        Palette.Apply(drawing.Root, colors);
        return new(drawing.Root);
    }

    /// <summary>A copy of the tree with each colour replaced.</summary>
    public SvgElement Recolor(Func<int, string, string> paint)
    {
        var copy = Root.Clone();
        new Palette(copy).Replace(paint);
        return copy;
    }

    /// <summary>A copy of the tree whose colours and stroke widths answer to CSS variables.</summary>
    public SvgElement WithVariables()
    {
        var copy = Recolor(Palette.Variable);
        ExposeStrokeWidth(copy);
        return copy;
    }

    public string ToDocument() => SvgWriter.WriteDocument(Root);

    private static void ExposeStrokeWidth(SvgElement element, bool isSet = false)
    {
        var isStroked = element["stroke"] is not (null or "none");
        if (element["stroke-width"] is not null || (isStroked && !isSet))
        {
            element["stroke-width"] = $"var(--icon-stroke-width,{element["stroke-width"] ?? "1"})";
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
