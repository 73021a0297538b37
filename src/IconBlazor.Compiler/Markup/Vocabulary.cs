namespace IconBlazor.Compiler.Markup;

/// <summary>The elements and attributes of SVG, by what the compiler can do with them.</summary>
internal static class Vocabulary
{
    public const string StyleSheetLink = "xml-stylesheet";

    public static readonly HashSet<string> Shapes = Set("path rect circle ellipse line polyline polygon");

    public static readonly HashSet<string> Texts = Set("text tspan textPath");

    public static readonly HashSet<string> Animations = Set("animate animateTransform animateMotion set");

    /// <summary>Drawn only through a reference.</summary>
    public static readonly HashSet<string> Definitions = Set("linearGradient radialGradient pattern clipPath mask filter marker");

    /// <summary>The elements that the optimising passes understand.</summary>
    public static readonly HashSet<string> Elements =
    [
        .. Shapes,
        .. Animations,
        .. Set("svg g a switch defs symbol use image stop mpath linearGradient radialGradient clipPath mask filter"),
        .. Set("feBlend feColorMatrix feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting feDisplacementMap feDistantLight"),
        .. Set("feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feImage feMerge feMergeNode feMorphology feOffset"),
        .. Set("fePointLight feSpecularLighting feSpotLight feTile feTurbulence"),
    ];

    /// <summary>The elements that may stand in a page. An HTML parser takes some others, such as <c>font</c>, for the end of the icon.</summary>
    public static readonly HashSet<string> PageElements = [.. Elements, .. Texts, .. Set("#text style metadata pattern marker")];

    /// <summary>The elements that only an image of its own may have.</summary>
    public static readonly HashSet<string> ImageElements = Set(
        "foreignObject font font-face glyph missing-glyph hkern vkern tref altGlyph"
    );

    /// <summary>The HTML that a <c>foreignObject</c> may have: styled text, and nothing that acts.</summary>
    public static readonly HashSet<string> HtmlElements = Set(
        "body div span p br hr b i u s em strong small big sub sup font center code pre blockquote mark del ins strike tt kbd label a img style "
            + "h1 h2 h3 h4 h5 h6 ul ol li dl dt dd table thead tbody tfoot tr td th caption col colgroup section article header footer main figure"
    );

    public static readonly HashSet<string> HtmlAttributes = Set(
        "xmlns id class style dir lang xml:lang align valign color face size width height colspan rowspan border cellpadding cellspacing bgcolor start"
    );

    /// <summary>Elements that run code or load files.</summary>
    public static readonly HashSet<string> UnsafeElements = Set(
        $"script iframe embed object audio video img link meta handler listener font-face-uri cursor {StyleSheetLink}"
    );

    /// <summary>Properties that matter only to text.</summary>
    public static readonly HashSet<string> TextProperties = Set(
        "font-family font-size font-style font-weight font-variant font-stretch font-size-adjust letter-spacing word-spacing text-anchor "
            + "text-decoration dominant-baseline alignment-baseline baseline-shift writing-mode direction unicode-bidi text-rendering white-space "
            + "glyph-orientation-horizontal glyph-orientation-vertical kerning xml:space xml:lang lang"
    );

    /// <summary>CSS properties that are attributes too. Styles become these, as Firefox and WebKit ignore a sprite's style sheet.</summary>
    public static readonly HashSet<string> Properties =
    [
        .. Set("fill fill-opacity fill-rule stroke stroke-width stroke-linecap stroke-linejoin stroke-miterlimit stroke-dasharray"),
        .. Set("stroke-dashoffset stroke-opacity color opacity display visibility overflow paint-order vector-effect shape-rendering"),
        .. Set("clip-path clip-rule mask mask-type filter marker-start marker-mid marker-end stop-color stop-opacity flood-color"),
        .. Set("flood-opacity lighting-color color-interpolation color-interpolation-filters image-rendering"),
    ];

    /// <summary>CSS properties with no attribute that all browsers read. These stay in <c>style</c>.</summary>
    public static readonly HashSet<string> StyleOnlyProperties = Set(
        "mix-blend-mode isolation transform transform-origin transform-box translate rotate scale animation animation-name animation-duration "
            + "animation-timing-function animation-delay animation-iteration-count animation-direction animation-fill-mode animation-play-state"
    );

    /// <summary>The attributes that the optimising passes understand, or hand on as they are.</summary>
    public static readonly HashSet<string> Attributes =
    [
        .. Properties,
        .. Set("id href style transform viewBox preserveAspectRatio x y width height d points pathLength cx cy r rx ry x1 y1 x2 y2"),
        // Gradients, clips and masks
        .. Set("fx fy fr offset gradientUnits gradientTransform spreadMethod clipPathUnits maskUnits maskContentUnits"),
        // Filters
        .. Set("filterUnits primitiveUnits in in2 result mode type values operator k1 k2 k3 k4 stdDeviation edgeMode radius scale dx dy"),
        .. Set("tableValues slope intercept amplitude exponent order kernelMatrix divisor bias targetX targetY preserveAlpha"),
        .. Set("surfaceScale diffuseConstant specularConstant specularExponent azimuth elevation z pointsAtX pointsAtY pointsAtZ"),
        .. Set("limitingConeAngle xChannelSelector yChannelSelector baseFrequency numOctaves seed stitchTiles"),
        // Animation
        .. Set("attributeName begin dur end min max restart repeatCount repeatDur calcMode keyTimes keySplines keyPoints from to by"),
        .. Set("additive accumulate path rotate"),
    ];

    /// <summary>The attributes that may stand in a page. Any other may mean something to the page's scripts.</summary>
    public static readonly HashSet<string> PageAttributes =
    [
        .. Attributes,
        .. TextProperties,
        .. Set("class media transform-origin clip systemLanguage requiredExtensions kernelUnitLength attributeType"),
        .. Set("patternUnits patternContentUnits patternTransform markerUnits markerWidth markerHeight refX refY orient"),
        .. Set("textLength lengthAdjust startOffset method spacing side"),
    ];

    /// <summary>Functions that only compute a value. Any other might load a file, as <c>image-set()</c> does.</summary>
    public static readonly HashSet<string> Functions = Set(
        "rgb rgba hsl hsla hwb lab lch oklab oklch color color-mix contrast-color icc-color light-dark var env "
            + "calc min max clamp round mod rem abs sign sin cos tan asin acos atan atan2 pow sqrt hypot log exp sibling-index sibling-count "
            + "matrix matrix3d perspective translate translatex translatey translatez translate3d scale scalex scaley scalez scale3d "
            + "rotate rotatex rotatey rotatez rotate3d skew skewx skewy cubic-bezier steps linear circle ellipse inset polygon path rect xywh shape ray "
            + "blur brightness contrast drop-shadow grayscale hue-rotate invert opacity saturate sepia format local tech counter repeat minmax fit-content "
            + "linear-gradient radial-gradient conic-gradient repeating-linear-gradient repeating-radial-gradient repeating-conic-gradient"
    );

    private static readonly Dictionary<string, string> Spellings = CreateSpellings();

    /// <summary>HTML lower-cases names, so markup copied from a page says <c>viewbox</c>.</summary>
    public static string RestoreCase(string name) => Spellings.GetValueOrDefault(name, name);

    public static HashSet<string> Set(string names) => [.. names.Split(' ')];

    private static Dictionary<string, string> CreateSpellings()
    {
        var spellings = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var name in PageElements.Concat(ImageElements).Concat(UnsafeElements).Concat(PageAttributes))
        {
            spellings[name] = name;
        }

        return spellings;
    }
}
