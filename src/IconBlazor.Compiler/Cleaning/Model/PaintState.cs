using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Cleaning.Model;

/// <summary>The inherited painting properties in force at an element.</summary>
internal sealed class PaintState
{
    /// <summary>In the order that they are written.</summary>
    public static readonly (string Name, string Initial)[] Properties =
    [
        ("fill", CssColor.Black),
        ("fill-opacity", "1"),
        ("fill-rule", "nonzero"),
        ("clip-rule", "nonzero"),
        ("stroke", "none"),
        ("stroke-opacity", "1"),
        ("stroke-width", "1"),
        ("stroke-linecap", "butt"),
        ("stroke-linejoin", "miter"),
        ("stroke-miterlimit", "4"),
        ("stroke-dasharray", "none"),
        ("stroke-dashoffset", "0"),
        ("paint-order", "normal"),
        ("shape-rendering", "auto"),
        ("visibility", "visible"),
        ("color", CssColor.Current),
        ("color-interpolation-filters", "linearRGB"),
    ];

    private static readonly Dictionary<string, int> Indexes = Enumerable.Range(0, Properties.Length).ToDictionary(i => Properties[i].Name);

    private readonly string[] _values;

    private PaintState(string[] values) => _values = values;

    public static PaintState Initial { get; } = new(Array.ConvertAll(Properties, property => property.Initial));

    public string this[string property] => _values[Indexes[property]];

    public static bool IsInherited(string property) => Indexes.ContainsKey(property);

    /// <summary>The state inside a child of the element that this state belongs to.</summary>
    public PaintState Enter(SvgElement element)
    {
        string[]? values = null;
        foreach (var (name, value) in element.Attributes)
        {
            if (Indexes.TryGetValue(name, out var index) && !(name == "color" && !(Paints.IsColor(value) && value != CssColor.Current)))
            {
                (values ??= [.. _values])[index] = value;
            }
        }

        return values is null ? this : new(values);
    }

    /// <summary>A paint with the file's own <c>color</c> in place of <c>currentColor</c>.</summary>
    public string Resolve(string paint) => paint == CssColor.Current ? this["color"] : paint;
}
