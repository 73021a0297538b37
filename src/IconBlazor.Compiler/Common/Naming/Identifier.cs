using System.Globalization;
using System.Text;

namespace IconBlazor.Compiler.Common.Naming;

internal static class Identifier
{
    /// <summary>Turns <c>arrow-left</c> into <c>ArrowLeft</c>, and <c>1f600</c> into <c>_1f600</c>. Valid in C# and JavaScript.</summary>
    public static string Pascal(string name)
    {
        var result = new StringBuilder(name.Length);
        var startsWord = true;
        foreach (var c in name)
        {
            var isAccent = char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
            if (char.IsLetterOrDigit(c) || (result.Length > 0 && isAccent))
            {
                result.Append(startsWord ? char.ToUpperInvariant(c) : c);
            }
            else if (c is not ('-' or ':' or '_' or '.' or ' '))
            {
                result.Append(
                    c switch
                    {
                        '+' => "Plus",
                        '#' => "Sharp",
                        _ => $"U{(int)c:X4}",
                    }
                );
            }

            startsWord = c is '-' or ':' or '_' or '.' or ' ';
        }

        return result.Length == 0 || char.IsDigit(result[0]) ? "_" + result : result.ToString();
    }

    /// <summary>Adds underscores until the identifier is not taken, and takes it.</summary>
    public static string Unique(string identifier, HashSet<string> taken)
    {
        while (!taken.Add(identifier))
        {
            identifier += "_";
        }

        return identifier;
    }
}
