namespace IconBlazor.Compiler.Sources;

internal enum IconMode
{
    Sprite,
    Font,
    Inline,
}

internal enum ColorMode
{
    /// <summary>An icon painted only in black follows the text.</summary>
    Auto,

    /// <summary>Every colour follows the text.</summary>
    Current,

    /// <summary>Only what the file paints in <c>currentColor</c> follows the text.</summary>
    Keep,
}

/// <summary>What an <c>IconSet</c> says of its icons. A null mode is the project's.</summary>
internal sealed record SetSettings(IconMode? Mode = null, ColorMode Colors = ColorMode.Auto)
{
    /// <summary>The credit and the licence to publish with any of the icons.</summary>
    public string? Notice { get; init; }
}
