using IconBlazor.Compiler.Cleaning;
using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Delivery;

/// <summary>Finds what makes an icon more than plain shapes. Each result completes "it needs …".</summary>
internal static class Effects
{
    /// <summary>The first thing, clips aside, that some browser drops from an external sprite.</summary>
    public static string? BeyondSprites(CleanIcon icon) =>
        icon.Need
        ?? icon.Root.All()
            .Select(element =>
                element.Name switch
                {
                    "linearGradient" or "radialGradient" => "a gradient",
                    "mask" or "filter" => $"a {element.Name}",
                    "image" => "an embedded image",
                    _ when BeyondAttributes(element) is { } effect => effect,
                    _ when $"{element["fill"]}{element["stroke"]}".Contains("light-dark(") => "the page's colour scheme",
                    _ => null,
                }
            )
            .FirstOrDefault(effect => effect is not null);

    /// <summary>The first thing that a sprite can draw but filled outlines cannot.</summary>
    public static string? BeyondOutlines(SvgElement root) =>
        root.All()
            .Select(element =>
                element switch
                {
                    _ when element["vector-effect"] is not null => "a stroke that does not scale",
                    _ when element["pathLength"] is not null && root.Any(other => other["stroke-dasharray"] is not null) =>
                        "dashes along a pathLength",
                    _ => BeyondSkia(element),
                }
            )
            .FirstOrDefault(effect => effect is not null);

    /// <summary>The first thing that Svg.Skia does not always draw as browsers do.</summary>
    public static string? BeyondPictures(CleanIcon icon) =>
        icon.Need
        ?? icon.Root.All()
            .Select(element =>
                element.Name switch
                {
                    "filter" => "a filter",
                    "image" when element["href"]?.StartsWith("data:image/svg", StringComparison.OrdinalIgnoreCase) == true =>
                        "an embedded SVG",
                    "radialGradient" when HasOuterFocus(element) => "a gradient whose focus lies outside it",
                    _ => BeyondAttributes(element) ?? BeyondSkia(element),
                }
            )
            .FirstOrDefault(effect => effect is not null);

    public static bool HasClip(SvgElement root) => root.Any(element => element.Name == "clipPath");

    private static string? BeyondAttributes(SvgElement element) =>
        element.Name == "style" || Vocabulary.Animations.Contains(element.Name) ? "animation"
        : element["style"] is not null ? "blending or a CSS transform"
        : null;

    private static string? BeyondSkia(SvgElement element) =>
        element switch
        {
            _ when element["shape-rendering"] is not null => "edges without anti-aliasing",
            _ when IsComputed(element["fill"]) || IsComputed(element["stroke"]) => "a colour that the browser computes",
            { Name: "clipPath" } when element.Any(IsIntricate) => "a clip that is clipped or follows a box",
            { Name: "clipPath", Children.Count: > 1 } when element.Any(shape => shape["clip-rule"] is not null) =>
                "a clip of several rules",
            _ => null,
        };

    private static bool HasOuterFocus(SvgElement gradient)
    {
        double Length(string name, double otherwise) =>
            gradient[name] is { } value ? Numbers.ParseLength(value, 1) ?? otherwise : otherwise;
        var (x, y) = (Length("cx", 0.5), Length("cy", 0.5));
        return double.Hypot(Length("fx", x) - x, Length("fy", y) - y) > Length("r", 0.5);
    }

    private static bool IsIntricate(SvgElement element) =>
        element["clip-path"] is not null || element["clipPathUnits"] == "objectBoundingBox";

    private static bool IsComputed(string? paint) => paint is not (null or "none" or CssColor.Current or ['#', ..] or ['u', 'r', 'l', ..]);
}
