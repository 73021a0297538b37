using IconBlazor.Compiler.Colors;
using IconBlazor.Compiler.Fonts;

namespace IconBlazor.Compiler.Exports;

internal enum NameCase
{
    Kebab,
    Snake,
    Camel,
    Pascal,
}

/// <summary>Lists are kept as text, so that the record's own text changes whenever an option does.</summary>
internal sealed record ExportOptions(string Source, string Format, string Output)
{
    /// <summary>The name of the set, which names its files, its Iconify prefix and its font.</summary>
    public string SetName { get; init; } = "icons";

    /// <summary>Name patterns, separated by commas.</summary>
    public string Only { get; init; } = "*";

    public string? Prefix { get; init; }

    public string? Suffix { get; init; }

    public NameCase? Case { get; init; }

    public ColorMode Colors { get; init; }

    /// <summary>Pairs such as <c>#f00=teal</c>, separated by semicolons.</summary>
    public string Replacements { get; init; } = "";

    public bool Crop { get; init; }

    public bool SkipInvalid { get; init; }

    public bool Force { get; init; }

    public bool DryRun { get; init; }

    /// <summary>One sprite to paste in a page, one map of all icons, or the font inside its CSS.</summary>
    public bool Single { get; init; }

    public int SplitBytes { get; init; } = int.MaxValue;

    public string Sizes { get; init; } = "24";

    public string Densities { get; init; } = "1";

    /// <summary>Colours such as <c>red</c> or <c>dark=#fff</c>, separated by semicolons.</summary>
    public string Variants { get; init; } = "";

    public FontSettings Font { get; init; } = new();

    public string? CodePointLock { get; init; }

    public string? Template { get; init; }

    public string? IndexTemplate { get; init; }
}
