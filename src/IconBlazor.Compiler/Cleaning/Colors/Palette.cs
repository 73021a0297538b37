using IconBlazor.Compiler.Cleaning.Model;
using IconBlazor.Compiler.Markup.Css;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Cleaning.Colors;

/// <summary>The colours that a cleaned icon shows. Those in masks and filters shape the picture, and do not count.</summary>
internal sealed class Palette
{
    private static readonly string[] FillFirst = ["fill", "stroke"];
    private static readonly string[] StrokeFirst = ["stroke", "fill"];

    private readonly SvgElement _root;
    private readonly List<(SvgElement Element, string Attribute)> _sites = [];
    private readonly HashSet<(SvgElement Element, string Attribute)> _seen = [];
    private Dictionary<string, SvgElement>? _ids;

    public Palette(SvgElement root)
    {
        _root = root;
        Visit(root, []);
        Colors = [.. _sites.Select(site => site.Element[site.Attribute]!).Distinct()];
    }

    /// <summary>In the order that they are first painted.</summary>
    public List<string> Colors { get; }

    /// <summary>Whether the icon also shows colours that cannot be replaced: a bitmap's, or an animation's.</summary>
    public bool HasOtherColors { get; private set; }

    public static string Variable(int index, string color) => $"var(--icon-color-{index + 1},{color})";

    public static string StrokeWidthVariable(string width) => $"var(--icon-stroke-width,{width})";

    public static void Apply(SvgElement root, ColorMode mode)
    {
        var palette = new Palette(root);
        if (mode == ColorMode.Current || (mode == ColorMode.Auto && palette is { Colors: [CssColor.Black], HasOtherColors: false }))
        {
            palette.Replace((_, _) => CssColor.Current);
        }
    }

    /// <summary>Rewrites the tree. <paramref name="paint"/> gets each colour's index and value.</summary>
    public void Replace(Func<int, string, string> paint)
    {
        var replacements = Colors.Select((color, index) => (color, paint(index, color))).ToDictionary();
        foreach (var (element, attribute) in _sites)
        {
            element[attribute] = replacements[element[attribute]!];
        }
    }

    private void Visit(SvgElement element, List<SvgElement> lineage)
    {
        SvgElement? Giver(string property) => lineage.FindLast(ancestor => ancestor[property] is not null);
        lineage.Add(element);
        HasOtherColors |=
            element.Name == "image"
            || element["attributeName"] is "fill" or "stroke" or "stop-color"
            || (element.Name == "style" && element.Children[0].Text is var css && (css.Contains("fill:") || css.Contains("stroke:")));
        if (Vocabulary.Shapes.Contains(element.Name))
        {
            foreach (var property in Giver("paint-order")?["paint-order"] == "stroke" ? StrokeFirst : FillFirst)
            {
                Add(property == "fill" && element.Name == "line" ? null : Giver(property), property);
            }
        }
        else if (element.Name == "stop")
        {
            element["stop-color"] ??= CssColor.Black;
            Add(element, "stop-color");
        }

        foreach (var child in element.Children)
        {
            if (child.Name != "defs" && !Vocabulary.Definitions.Contains(child.Name))
            {
                Visit(child, lineage);
            }
        }

        lineage.RemoveAt(lineage.Count - 1);
    }

    private void Add(SvgElement? element, string attribute)
    {
        if (element?[attribute] is not { } paint || paint == "none" || !_seen.Add((element, attribute)))
        {
            return;
        }

        if (Paints.IsColor(paint))
        {
            _sites.Add((element, attribute));
        }
        else if (Reference.IdIn(paint) is { } id)
        {
            _ids ??= _root.IndexIds();
            var server = _ids.GetValueOrDefault(id);
            while (server is { Children.Count: 0, HrefId: { } template })
            {
                server = _ids.GetValueOrDefault(template);
            }

            if (server is not null && _seen.Add((server, "")))
            {
                Visit(server, []);
            }
        }
    }
}
