namespace IconBlazor.Compiler.Common.Diagnostics;

/// <summary>Limits that protect the build from hostile files. They are far above any real icon, and docs/reference/svg-support.md lists them.</summary>
internal static class Limits
{
    public const int IconBytes = 8_000_000;
    public const int CollectionBytes = 128_000_000;
    public const int FontBytes = 64_000_000;
    public const int Nesting = 128;
    public const int ReferenceNesting = 256;
    public const int Elements = 50_000;
    public const int DrawnElements = 2_000_000;
    public const int CollectionElements = 250_000;
    public const int PathSegments = 250_000;
    public const int Attributes = 256;
    public const int EntityCharacters = 1_000_000;
    public const int ExpandedCharacters = 16_000_000;
    public const int EmbeddedSvgNesting = 4;
    public const int CssNesting = 32;
    public const int CssVariableSteps = 64;
    public const int SelectorSteps = 5_000_000;

    public static void Check(long amount, long limit, string unit, int line = 0)
    {
        if (amount > limit)
        {
            throw Exceeded(limit, unit, line);
        }
    }

    public static InputException Exceeded(long limit, string unit, int line = 0) => new(Problems.PastLimit(limit, unit), line);
}
