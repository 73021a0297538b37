namespace IconBlazor.Compiler.Fonts;

internal sealed record FontSettings
{
    public const int MinUnitsPerEm = 64;
    public const int MaxUnitsPerEm = 2048;

    public string Family { get; init; } = "icons";

    /// <summary>An icon is one em high. 960 divides by the usual grids of 16, 20, 24, 32 and 48.</summary>
    public int UnitsPerEm { get; init; } = 960;

    public int FirstCodePoint { get; init; } = 0xe000;

    public int? RequestedAscent { get; init; }

    public int? RequestedDescent { get; init; }

    /// <summary>Whether a glyph may reach past its box. In a page, the icon's element cuts it there unless its overflow is visible.</summary>
    public bool KeepsOverflow { get; init; } = true;

    /// <summary>Whether the icons come from a font, and so must stay plain glyphs however fine their detail is.</summary>
    public bool IsAlwaysText { get; init; }

    /// <summary>False trades some bytes for a much faster build.</summary>
    public bool CompressesFully { get; init; } = true;

    /// <summary>Zero by default: browsers put a baseline on a whole pixel, and so the icon's edge lies on one too.</summary>
    public int Descent => RequestedDescent ?? Math.Max(UnitsPerEm - RequestedAscent ?? 0, 0);

    public int Ascent => RequestedAscent ?? Math.Max(UnitsPerEm - Descent, 1);

    /// <summary>How far an icon rises above the baseline. It is centred between the ascent and the descent.</summary>
    public int Top => (UnitsPerEm + Ascent - Descent) / 2;

    public int AdvanceOf(Box viewBox) => Math.Max((int)Math.Round(UnitsPerEm * viewBox.AspectRatio), 1);

    /// <summary>What is wrong with the settings, or null.</summary>
    public Problem? FindProblem() =>
        this switch
        {
            { UnitsPerEm: < MinUnitsPerEm or > MaxUnitsPerEm } => Problems.BadFontSetting(
                "units per em",
                $"be from {MinUnitsPerEm} to {MaxUnitsPerEm}, not {UnitsPerEm}"
            ),
            _ when !CodePoints.IsForIcons(FirstCodePoint) => Problems.BadFontSetting(
                "first code point",
                $"be in a private-use area, E000 to F8FF or F0000 to FFFFD, not {FirstCodePoint:X}"
            ),
            _ when Ascent < 1 || Descent < 0 || Math.Max(Ascent, Descent) > 4 * UnitsPerEm => Problems.BadFontSetting(
                "ascent and descent",
                "be positive, in font units, and at most four times the units per em"
            ),
            _ when Family.Length is 0 or > 100 => Problems.BadFontSetting("family name", "have 1 to 100 characters"),
            _ => null,
        };
}
