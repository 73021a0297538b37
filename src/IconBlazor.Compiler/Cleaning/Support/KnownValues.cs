using System.Text.RegularExpressions;
using IconBlazor.Compiler.Cleaning.Model;

namespace IconBlazor.Compiler.Cleaning.Support;

/// <summary>The values that the passes understand. Any other may be invalid, or newer than this list, and is left to the browser.</summary>
internal static partial class KnownValues
{
    private static readonly Dictionary<string, HashSet<string>> Keywords = new()
    {
        ["fill-rule"] = Vocabulary.Set("nonzero evenodd"),
        ["clip-rule"] = Vocabulary.Set("nonzero evenodd"),
        ["stroke-linecap"] = Vocabulary.Set("butt round square"),
        ["stroke-linejoin"] = Vocabulary.Set("miter round bevel"),
        ["display"] = Vocabulary.Set("none inline block inline-block"),
        ["visibility"] = Vocabulary.Set("visible hidden collapse"),
        ["overflow"] = Vocabulary.Set("visible hidden"),
        ["vector-effect"] = Vocabulary.Set("none non-scaling-stroke"),
        ["shape-rendering"] = Vocabulary.Set("auto geometricprecision crispedges optimizespeed"),
        ["image-rendering"] = Vocabulary.Set("auto optimizequality optimizespeed pixelated crisp-edges"),
        ["color-interpolation"] = Vocabulary.Set("auto srgb"),
        ["color-interpolation-filters"] = Vocabulary.Set("auto srgb linearrgb"),
        ["mask-type"] = Vocabulary.Set("alpha luminance"),
        ["marker-start"] = ["none"],
        ["marker-mid"] = ["none"],
        ["marker-end"] = ["none"],
    };

    /// <summary>For an attribute, or a CSS property that is one too.</summary>
    public static bool Has(string name, string value) =>
        name switch
        {
            _ when value == "inherit" => PaintState.IsInherited(name),
            "fill" or "stroke" when Reference.IdIn(value) is not null => PlainReference().IsMatch(value)
                && (Reference.FallbackIn(value) is "" || Paints.Normalize(Reference.FallbackIn(value)) is "none" or ['#', ..]),
            "fill" or "stroke" => Paints.Normalize(value) is { } paint && (paint == "none" || Paints.IsColor(paint)),
            "color" or "stop-color" or "flood-color" => Paints.Normalize(value) is { } color && Paints.IsColor(color),
            "lighting-color" => Paints.Normalize(value) is ['#', ..],
            "clip-path" or "mask" or "filter" => value == "none" || (PlainReference().IsMatch(value) && Reference.FallbackIn(value) is ""),
            "opacity" or "fill-opacity" or "stroke-opacity" or "stop-opacity" or "flood-opacity" => IsNumber(value.TrimEnd('%')),
            "stroke-miterlimit" => IsNumber(value) && Numbers.ParseLength(value) >= 1,
            "stroke-dasharray" => value == "none" || value.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries).All(IsSize),
            "stroke-width" or "width" or "height" or "r" or "rx" or "ry" or "fr" => IsSize(value),
            "stroke-dashoffset" or "x" or "y" or "cx" or "cy" or "x1" or "y1" or "x2" or "y2" or "fx" or "fy" => IsLength(value),
            "paint-order" => value == "normal"
                || (value.Split(' ') is var parts && parts.Intersect(["fill", "stroke", "markers"]).Count() == parts.Length),
            "transform" => Transform.Parse(value) is not null && !(value.Contains(',') && StrayComma().IsMatch(value)),
            "points" => value.All(c => char.IsAsciiDigit(c) || "+-.eE, \t\r\n".Contains(c)),
            "viewBox" => Box.Parse(value) is { Width: > 0, Height: > 0 },
            "preserveAspectRatio" => Alignment().IsMatch(value),
            _ when Keywords.TryGetValue(name, out var keywords) => keywords.Contains(value.ToLowerInvariant()),
            _ => !value.Contains("var(") && !value.Contains("url("),
        };

    /// <summary>A CSS transform that means the same as an attribute, once its units are gone.</summary>
    public static bool IsPlainTransform(string value) => PlainTransform().IsMatch(value);

    private static bool IsSize(string value) => IsLength(value) && value[0] != '-';

    // Units such as em and vw are missing on purpose, because they depend on the page.
    private static bool IsLength(string value) => UnitOf(value) is "" or "px" or "%" or "pt" or "pc" or "in" or "cm" or "mm";

    private static bool IsNumber(string value) => UnitOf(value) is "";

    private static string? UnitOf(string value)
    {
        var reader = new NumberReader(value);
        return !value.StartsWith(',') && reader.TryRead(out _) && value[reader.Position - 1] != '.' ? value[reader.Position..] : null;
    }

    [GeneratedRegex("""^url\(\s*(['"]?)#[^'"()\s\\]+\1\s*\)""")]
    private static partial Regex PlainReference();

    [GeneratedRegex(@"(^|[(,])\s*,|,\s*(\)|$)")]
    private static partial Regex StrayComma();

    [GeneratedRegex("^(none|x(Min|Mid|Max)Y(Min|Mid|Max))( (meet|slice))?$")]
    private static partial Regex Alignment();

    [GeneratedRegex(
        """
            ^(none|(\ ?(translate\((0|-?[\d.]+px)(\ ?,\ ?(0|-?[\d.]+px))?\)|scale\(-?[\d.]+(\ ?,\ ?-?[\d.]+)?\)
              |(rotate|skewX|skewY)\((0|-?[\d.]+deg)\)|matrix\(-?[\d.]+(\ ?,\ ?-?[\d.]+){5}\)))+)$
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex PlainTransform();
}
