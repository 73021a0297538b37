using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Delivery;

/// <summary>Finds what makes an icon more than plain shapes. Each result completes "it needs …".</summary>
internal static class Effects
{
    /// <summary>The first thing, clips aside, that some browser drops from an external sprite.</summary>
    public static string? BeyondSprites(SvgElement root) => root.All().Select(element => element.Name switch
    {
        "linearGradient" or "radialGradient" => "a gradient",
        "mask" or "filter" or "pattern" or "marker" => $"a {element.Name}",
        "text" => "text",
        "image" => "an embedded image",
        "style" or "animate" or "animateTransform" or "animateMotion" or "set" => "animation",
        _ when element["filter"] is not null => "a filter",
        _ when element["style"] is not null => "blending or a CSS transform",
        _ when element["clip-path"] is { } clip && Reference.IdIn(clip) is null => "a CSS clip",
        _ => null,
    }).FirstOrDefault(effect => effect is not null);

    /// <summary>The first thing that a sprite can draw but filled outlines cannot.</summary>
    public static string? BeyondOutlines(SvgElement root) => root.All().Select(element => element switch
    {
        _ when element["vector-effect"] is not null => "a stroke that does not scale",
        _ when element["shape-rendering"] is not null => "edges without anti-aliasing",
        _ when IsComputed(element["fill"]) || IsComputed(element["stroke"]) => "a colour that the browser computes",
        _ => null,
    }).FirstOrDefault(effect => effect is not null);

    public static bool HasClip(SvgElement root) => root.Any(element => element.Name == "clipPath");

    private static bool IsComputed(string? paint) => paint is not (null or "none" or CssColor.Current or ['#', ..]);
}
