namespace IconBlazor.Compiler.Markup;

/// <summary>All that may survive cleaning. What is not listed here is dropped.</summary>
internal static class Vocabulary
{
    public const string StyleSheetLink = "xml-stylesheet";

    public static readonly HashSet<string> Shapes = Set("path rect circle ellipse line polyline polygon");

    public static readonly HashSet<string> Texts = Set("text tspan textPath");

    public static readonly HashSet<string> Animations = Set("animate animateTransform animateMotion set");

    /// <summary>Drawn only through a reference.</summary>
    public static readonly HashSet<string> Definitions = Set("linearGradient radialGradient pattern clipPath mask filter marker");

    public static readonly HashSet<string> Elements =
    [
        .. Shapes, .. Texts, .. Animations, .. Definitions,
        .. Set("#text svg g defs symbol use image stop mpath"),
        .. Set("feBlend feColorMatrix feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting feDisplacementMap feDistantLight"),
        .. Set("feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feImage feMerge feMergeNode feMorphology feOffset"),
        .. Set("fePointLight feSpecularLighting feSpotLight feTile feTurbulence"),
    ];

    /// <summary>Elements that run code or load files. Dropping one gets a warning; dropping editor leftovers does not.</summary>
    public static readonly HashSet<string> UnsafeElements =
        Set($"script foreignObject iframe embed object audio video img link meta handler listener {StyleSheetLink}");

    /// <summary>Properties that matter only to text.</summary>
    public static readonly HashSet<string> TextProperties = Set(
        "font-family font-size font-style font-weight font-variant font-stretch letter-spacing word-spacing text-anchor text-decoration "
        + "dominant-baseline alignment-baseline baseline-shift writing-mode direction unicode-bidi text-rendering xml:space");

    /// <summary>CSS properties that are attributes too. Styles become these, as Firefox and WebKit ignore a sprite's style sheet.</summary>
    public static readonly HashSet<string> Properties =
    [
        .. TextProperties,
        .. Set("fill fill-opacity fill-rule stroke stroke-width stroke-linecap stroke-linejoin stroke-miterlimit stroke-dasharray"),
        .. Set("stroke-dashoffset stroke-opacity color opacity display visibility overflow paint-order vector-effect shape-rendering"),
        .. Set("clip-path clip-rule mask mask-type filter marker-start marker-mid marker-end stop-color stop-opacity flood-color"),
        .. Set("flood-opacity lighting-color color-interpolation color-interpolation-filters image-rendering"),
    ];

    /// <summary>CSS properties with no attribute that all browsers read. These stay in <c>style</c>.</summary>
    public static readonly HashSet<string> StyleOnlyProperties = Set(
        "mix-blend-mode isolation transform transform-origin transform-box translate rotate scale animation animation-name animation-duration "
        + "animation-timing-function animation-delay animation-iteration-count animation-direction animation-fill-mode animation-play-state");

    public static readonly HashSet<string> Attributes =
    [
        .. Properties,
        .. Set("id href style transform viewBox preserveAspectRatio x y width height d points pathLength cx cy r rx ry x1 y1 x2 y2"),

        // Gradients, patterns, clips, masks and markers
        .. Set("fx fy fr offset gradientUnits gradientTransform spreadMethod patternUnits patternContentUnits patternTransform"),
        .. Set("clipPathUnits maskUnits maskContentUnits markerUnits markerWidth markerHeight refX refY orient"),

        // Text
        .. Set("dx dy rotate textLength lengthAdjust startOffset method spacing"),

        // Filters
        .. Set("filterUnits primitiveUnits in in2 result mode type values operator k1 k2 k3 k4 stdDeviation edgeMode radius scale"),
        .. Set("tableValues slope intercept amplitude exponent order kernelMatrix divisor bias targetX targetY preserveAlpha"),
        .. Set("surfaceScale diffuseConstant specularConstant specularExponent azimuth elevation z pointsAtX pointsAtY pointsAtZ"),
        .. Set("limitingConeAngle xChannelSelector yChannelSelector baseFrequency numOctaves seed stitchTiles"),

        // Animation
        .. Set("attributeName begin dur end min max restart repeatCount repeatDur calcMode keyTimes keySplines keyPoints from to by"),
        .. Set("additive accumulate path"),
    ];

    /// <summary>Functions that compute a value. Any other might load a file, as <c>image-set()</c> does.</summary>
    public static readonly HashSet<string> Functions = Set(
        "rgb rgba hsl hsla hwb lab lch oklab oklch color color-mix icc-color light-dark calc min max clamp matrix matrix3d perspective "
        + "translate translatex translatey translatez translate3d scale scalex scaley scale3d rotate rotatex rotatey rotatez rotate3d "
        + "skew skewx skewy cubic-bezier steps linear circle ellipse inset polygon path blur brightness contrast drop-shadow grayscale "
        + "hue-rotate invert opacity saturate sepia");

    private static readonly Dictionary<string, string> Spellings = CreateSpellings();

    /// <summary>HTML lower-cases names, so markup copied from a page says <c>viewbox</c>.</summary>
    public static string RestoreCase(string name) => Spellings.GetValueOrDefault(name, name);

    private static HashSet<string> Set(string names) => [.. names.Split(' ')];

    private static Dictionary<string, string> CreateSpellings()
    {
        var spellings = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var name in Elements.Concat(UnsafeElements).Concat(Attributes))
        {
            spellings[name] = name;
        }

        return spellings;
    }
}
