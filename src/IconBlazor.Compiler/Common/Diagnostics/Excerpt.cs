namespace IconBlazor.Compiler.Common.Diagnostics;

internal static class Excerpt
{
    private const int MaxLength = 40;

    /// <summary>A stranger's text, made short and free of control characters so that it can stand in a message.</summary>
    public static string Of(string text)
    {
        var shown = string.Concat(text.Take(MaxLength).Select(c => char.IsControl(c) || char.IsSurrogate(c) ? ' ' : c));
        return text.Length > MaxLength ? shown + "…" : shown;
    }
}
