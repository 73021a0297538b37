using IconBlazor.Compiler.Storage;

namespace IconBlazor.Compiler.Naming;

internal static class Slug
{
    private const int MaxLength = 40;

    /// <summary>A short ASCII name that is safe in URLs, file names and CSS. Different inputs give different slugs.</summary>
    public static string Of(string text)
    {
        // No name has an underscore, so it can stand for the colon.
        var plain = string.Concat(text.Where(c => char.IsAsciiLetterOrDigit(c) || c is '-' or ':').Take(MaxLength)).Replace(':', '_');
        return plain.Length == text.Length ? plain : $"{plain[..Math.Min(plain.Length, MaxLength - 10)]}__{Hash.Short(text, 8)}";
    }
}
