namespace IconBlazor.Compiler.Fonts;

internal static class FontFace
{
    public static string Write(string family, string url, IEnumerable<int>? codePoints = null)
    {
        var range = codePoints is null ? "" : ";unicode-range:" + Ranges(codePoints);
        return $"@font-face{{font-family:{Quote(family)};src:url({url}) format(\"woff2\");font-display:block{range}}}\n";
    }

    /// <summary>A CSS string that stays one, also inside a <c>style</c> element.</summary>
    public static string Quote(string text) => $"\"{Escape(text)}\"";

    /// <summary>Also valid in an identifier, except at its start.</summary>
    public static string Escape(string text) =>
        string.Concat(text.Select(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '_' or > '\u00a0' ? c.ToString() : $"\\{(int)c:x} "));

    // In a run of consecutive code points, each code point minus its index gives the same number.
    private static string Ranges(IEnumerable<int> codePoints) =>
        string.Join(
            ',',
            codePoints
                .Order()
                .Select((codePoint, index) => (CodePoint: codePoint, Run: codePoint - index))
                .GroupBy(entry => entry.Run, entry => entry.CodePoint)
                .Select(run => $"U+{run.First():X}-{run.Last():X}")
        );
}
