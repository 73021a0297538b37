using System.Globalization;

namespace IconBlazor.Shared;

/// <summary>The values that an icon's parameters take. The components and the analyzer must agree on them.</summary>
internal static class IconValues
{
    public const string LengthAdvice = "a number of pixels or a CSS length such as 2em, with a point for decimals";

    // The first of each list is the default.
    public static readonly string[] Flips = ["None", "Horizontal", "Vertical", "Both", "Rtl"];
    public static readonly string[] Loadings = ["Eager", "Lazy"];
    public static readonly string[] Positions = ["Start", "End", "Top", "Bottom"];

    // The units of CSS that not every engine takes in an attribute.
    private const string StyleUnits =
        " q pc ch rch rex cap rcap ic ric lh rlh cqw cqh cqi cqb cqmin cqmax vw vh vi vb vmin vmax "
        + "svw svh svi svb svmin svmax lvw lvh lvi lvb lvmin lvmax dvw dvh dvi dvb dvmin dvmax ";

    public static bool IsLength(string text) =>
        text.Contains('(')
        || IsPlainLength(text)
        || (TrySplit(text, out _, out var unit) && !unit.Contains(' ') && StyleUnits.Contains($" {unit} "));

    /// <summary>Whether the length can be an attribute, and so needs no inline style.</summary>
    public static bool IsPlainLength(string text) =>
        TrySplit(text, out _, out var unit) && unit is "" or "px" or "em" or "rem" or "ex" or "pt" or "mm" or "cm" or "in" or "%";

    /// <summary>Whether IconBlazor's style sheet has a rule for the width, so that it needs no inline style.</summary>
    public static bool IsCommonStrokeWidth(double width) => width is >= 0.25 and <= 4 && width % 0.25 == 0;

    public static bool TrySplit(string length, out double number, out string unit)
    {
        var digits = 0;
        while (digits < length.Length && length[digits] is '.' or (>= '0' and <= '9'))
        {
            digits++;
        }

        unit = length.Substring(digits).ToLowerInvariant();
        return double.TryParse(
            length.Remove(digits, unit.Length),
            NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out number
        );
    }
}
