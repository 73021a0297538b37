using System.Buffers;

namespace IconBlazor.Compiler.Cleaning.Model;

internal static class ValueSafety
{
    private static readonly SearchValues<char> CssSyntax = SearchValues.Create("{};<>@\"'");

    /// <summary>Whether a value calls only listed functions, and points at nothing but one id of its own document.</summary>
    public static bool IsSafe(string value)
    {
        // A CSS escape can spell any function's name.
        if (value.Contains('\\'))
        {
            return false;
        }

        var start = Reference.IdIn(value) is null ? 0 : "url(".Length;
        for (var open = value.IndexOf('(', start); open >= 0; open = value.IndexOf('(', open + 1))
        {
            var name = FunctionBefore(value, open);
            if (name.Length > 0 && !Vocabulary.Functions.Contains(name))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Also that the value cannot end its declaration or its rule.</summary>
    public static bool IsSafeInCss(string value) => IsSafe(value) && Reference.IdIn(value) is null
        && !value.AsSpan().ContainsAny(CssSyntax) && !value.Contains("/*") && value.AsSpan().Count('(') == value.AsSpan().Count(')');

    private static string FunctionBefore(string value, int open)
    {
        var start = open;
        while (start > 0 && (char.IsLetterOrDigit(value[start - 1]) || value[start - 1] == '-'))
        {
            start--;
        }

        return value[start..open].ToLowerInvariant();
    }
}
