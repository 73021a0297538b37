namespace IconBlazor.Compiler.Markup.Reading;

internal static class SvgFile
{
    public static bool Is(ReadOnlySpan<char> path) =>
        path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase) || path.EndsWith(".svgz", StringComparison.OrdinalIgnoreCase);
}
