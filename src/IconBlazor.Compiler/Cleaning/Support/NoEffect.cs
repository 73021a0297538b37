using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Cleaning.Support;

/// <summary>What changes nothing in an <c>img</c> of an icon that has no text, and so can be dropped.</summary>
internal static class NoEffect
{
    // Editors' notes, hints for assistive tools and pointers, and what browsers have never read.
    private static readonly HashSet<string> Attributes = Vocabulary.Set(
        "class version baseProfile role focusable tabindex name title alt t p-id target rel zoomAndPan contentScriptType contentStyleType "
            + "requiredFeatures externalResourcesRequired attributeType filterRes enable-background cursor pointer-events color-rendering color-profile "
            + "isolation mix-blend-mode solid-color solid-opacity marker font xmlns viewport-fill"
    );

    private static readonly HashSet<string> Properties = Vocabulary.Set(
        "enable-background cursor pointer-events color-rendering color-profile solid-color solid-opacity user-select touch-action will-change "
            + "font line-height inline-size block-progression shape-padding shape-margin shape-inside vertical-align box-sizing float flex flex-shrink "
            + "z-index position max-width max-height"
    );

    private static readonly string[] PropertyFamilies =
    [
        "font-",
        "text-",
        "word-",
        "transition",
        "-inkscape-",
        "-moz-",
        "-ms-",
        "-o-",
        "-webkit-user-",
    ];

    // The root element is a CSS box. These properties have an effect on it, unless their value is zero or none.
    private static readonly HashSet<string> BoxProperties = Vocabulary.Set(
        "margin padding border background background-color background-image top left right bottom outline"
    );

    public static bool OfAttribute(string name) =>
        Attributes.Contains(name)
        || Vocabulary.TextProperties.Contains(name)
        || name.StartsWith("data-", StringComparison.Ordinal)
        || name.StartsWith("aria-", StringComparison.Ordinal);

    /// <summary>Values that editors write by mistake, and that no property accepts.</summary>
    public static bool OfValue(string value) => value is "" or "null" or "undefined" or "NaN";

    public static bool OfDeclaration(Declaration declaration, bool isOnRoot)
    {
        var (name, value, _) = declaration;
        return Properties.Contains(name)
            || Vocabulary.TextProperties.Contains(name)
            || OfValue(value)
            || Array.Exists(PropertyFamilies, family => name.StartsWith(family, StringComparison.Ordinal))
            || (isOnRoot && name is "width" or "height")
            || (
                BoxProperties.Contains(name)
                && (value is "0" or "0px" or "auto" or "none" or "transparent" || (!isOnRoot && name != "outline"))
            );
    }
}
