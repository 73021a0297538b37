namespace IconBlazor.Rendering;

internal static class CssValue
{
    private const int MaxLength = 200;

    /// <summary>Whether a user's text is one value: it cannot end its declaration, open a comment or load a file.</summary>
    public static bool IsSafe(string value)
    {
        var depth = 0;
        foreach (var c in value)
        {
            depth +=
                c == '(' ? 1
                : c == ')' ? -1
                : 0;
            if (depth < 0 || !(char.IsAsciiLetterOrDigit(c) || " #%.,()+-*/_".Contains(c)))
            {
                return false;
            }
        }

        return depth == 0
            && value.Length <= MaxLength
            && !value.Contains("/*")
            && !value.Contains("url(", StringComparison.OrdinalIgnoreCase);
    }
}
