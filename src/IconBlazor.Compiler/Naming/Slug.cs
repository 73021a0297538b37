using IconBlazor.Compiler.Storage;

namespace IconBlazor.Compiler.Naming;

/// <summary>Short ASCII names that are safe in URLs, file names and CSS. Their lengths keep any default icon within 160 bytes of HTML.</summary>
internal static class Slug
{
    private const int HashLength = 8;

    public static string ForId(string text) => Of(text, 20);

    /// <summary>Different inputs give different slugs.</summary>
    public static string Of(string text, int maxLength = 24)
    {
        // No name has an underscore, so it can stand for the colon.
        var plain = string.Concat(text.Where(c => char.IsAsciiLetterOrDigit(c) || c is '-' or ':').Take(maxLength)).Replace(':', '_');
        return plain.Length == text.Length ? plain : $"{plain[..Math.Min(plain.Length, maxLength - HashLength - 2)]}__{Hash.Short(text, HashLength)}";
    }
}
