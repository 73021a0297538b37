using IconBlazor.Compiler.Fonts.Formats.Tables;

namespace IconBlazor.Compiler.Fonts.Formats;

/// <summary>A glyph that is made of other glyphs. TrueType and WOFF2 store its components alike.</summary>
internal static class CompositeGlyph
{
    private const int WideArguments = 1;
    private const int OneScale = 8;
    private const int MoreComponents = 0x20;
    private const int TwoScales = 0x40;
    private const int Matrix = 0x80;
    private const int HasInstructions = 0x100;

    /// <returns>Whether instructions follow the components.</returns>
    public static bool CopyComponents(FontBytes input, TableWriter output)
    {
        var (flags, all) = (MoreComponents, 0);
        bool Has(int flag) => (flags & flag) != 0;
        while (Has(MoreComponents))
        {
            all |= flags = input.UInt16();
            var scales =
                Has(OneScale) ? 1
                : Has(TwoScales) ? 2
                : Has(Matrix) ? 4
                : 0;
            output.Int16(flags).Bytes(input.Take((Has(WideArguments) ? 6 : 4) + (2 * scales)).Span);
        }

        return (all & HasInstructions) != 0;
    }
}
