using System.Buffers;
using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Compiler.Common.Naming;

/// <summary>Short ASCII names that are safe in URLs, file names and CSS. Their lengths keep any default icon within 200 bytes of HTML.</summary>
internal static class Slug
{
    private const int HashLength = 8;

    // No name has an underscore, so that can stand for the colon.
    private static readonly SearchValues<char> Plain = SearchValues.Create(
        "-:0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
    );

    public static string ForId(string text) => Of(text, 20);

    /// <summary>Different inputs give different slugs.</summary>
    public static string Of(string text, int maxLength = 24)
    {
        if (text.Length <= maxLength && !text.AsSpan().ContainsAnyExcept(Plain))
        {
            return text.Replace(':', '_');
        }

        var start = string.Concat(text.Where(Plain.Contains).Take(maxLength - HashLength - 2));
        return $"{start.Replace(':', '_')}__{Hash.Short(text, HashLength)}";
    }
}
