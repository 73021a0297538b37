namespace IconBlazor.Compiler.Usage.Selection;

/// <summary>Font Awesome 5 and later have one prefix for several sets. A second class, such as <c>far</c>, chooses the set.</summary>
internal static class FontAwesomeStyles
{
    public const string Prefix = "fa-";

    /// <summary>The style that each of those classes asks for.</summary>
    public static readonly IReadOnlyDictionary<string, string> ByClass = new[] { "solid", "regular", "brands", "light", "thin", "duotone" }
        .SelectMany(style => new[] { (Class: Prefix + style, style), (Class: "fa" + style[0], style) })
        .ToDictionary(entry => entry.Class, entry => entry.style);

    /// <summary>For an item such as <c>fa7</c>, an item for each of <c>fa7-solid</c>, <c>fa7-brands</c> and <c>fa7-regular</c>.</summary>
    public static ClassesItem[] Expand(ClassesItem item, IconIndex index)
    {
        bool HasSet(string set) => index.Names.Any(name => name.StartsWith(set + ":", StringComparison.Ordinal));
        ClassesItem For(string style, string with) => item with { Set = $"{item.Set}-{style}", With = with };
        return item.With.Length > 0 || HasSet(item.Set) || !HasSet(item.Set + "-solid")
            ? [item]
            :
            [
                .. new[] { For("solid", ""), For("brands", ""), For("brands", "fab fa-brands"), For("regular", "far fa-regular") }.Where(
                    style => HasSet(style.Set)
                ),
            ];
    }
}
