using System.Text;

namespace IconBlazor.Shared;

/// <summary>The spelling rules for icon names, which the compiler and the catalog must agree on.</summary>
internal static class IconName
{
    /// <summary>Turns <c>Social/ArrowLeft</c> into <c>social:arrow-left</c>.</summary>
    public static string Normalize(string name)
    {
        if (IsPlain(name))
        {
            return name;
        }

        name = Compose(name);
        var result = new StringBuilder(name.Length + 4);
        var needsDash = false;
        for (var i = 0; i < name.Length; i++)
        {
            var c = name[i];
            if (c is ':' or '/' or '\\')
            {
                result.Append(':');
            }
            else if (!IsWordCharacter(c))
            {
                needsDash = true;
            }
            else
            {
                if ((needsDash || StartsWord(name, i)) && result.Length > 0 && result[result.Length - 1] != ':')
                {
                    result.Append('-');
                }

                result.Append(char.ToLowerInvariant(c));
                needsDash = false;
            }
        }

        return result.ToString();
    }

    /// <summary>The part before the last colon; empty for an icon outside any namespace.</summary>
    public static string NamespaceOf(string name) => name.Substring(0, Math.Max(name.LastIndexOf(':'), 0));

    /// <summary>The part after the last colon.</summary>
    public static string LocalNameOf(string name) => name.Substring(name.LastIndexOf(':') + 1);

    /// <summary>Whether a namespace is another, or is nested in it. The root holds only itself.</summary>
    public static bool IsWithin(string space, string outer) => space == outer || space.StartsWith(outer + ":", StringComparison.Ordinal);

    /// <summary>The namespaces of a list such as <c>lucide, brand</c>. A lone colon is the root.</summary>
    public static string[] ListNamespaces(string? list) =>
        Array.ConvertAll((list ?? "").Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries), space => Normalize(space).Trim(':'));

    // Beyond letters: combining marks, emoji, and the signs that tell c, c++ and c# apart.
    private static bool IsWordCharacter(char c) =>
        char.IsLetterOrDigit(c) || c is '+' or '#' || (c > '\u00a0' && !char.IsWhiteSpace(c) && !char.IsPunctuation(c));

    // "HTMLFile" and "Arrow2Left" split; the hexadecimal "1F600" does not.
    private static bool StartsWord(string name, int i) =>
        i > 0 && char.IsUpper(name[i]) && (char.IsLower(name[i - 1]) || (i + 1 < name.Length && char.IsLower(name[i + 1])));

    private static bool IsPlain(string name)
    {
        var previous = ':';
        foreach (var c in name)
        {
            var fits = c switch
            {
                '-' => previous is not ('-' or ':'),
                ':' => previous != '-',
                _ => c is (>= 'a' and <= 'z') or (>= '0' and <= '9'),
            };
            if (!fits)
            {
                return false;
            }

            previous = c;
        }

        return previous != '-';
    }

    // macOS stores "é" in file names as two code points.
    private static string Compose(string name)
    {
        try
        {
            return Encoding.UTF8.GetByteCount(name) == name.Length ? name : name.Normalize();
        }
        catch (Exception e) when (e is ArgumentException or PlatformNotSupportedException)
        {
            return name;
        }
    }
}
