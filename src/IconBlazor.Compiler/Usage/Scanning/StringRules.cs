using System.Text.RegularExpressions;

namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>What a string may name. Strings in source files, assemblies, settings and resources all go through here.</summary>
internal static partial class StringRules
{
    private const int MaxFieldLength = 200;

    private static readonly char[] FieldEnds = [.. ",;|=\r\n\t()[]{}\"'"];

    public static void Read(string text, Place place, CodeUsage usage)
    {
        LiteralFinder.Add(text, place, usage);
        ReadQuoted(text, place, usage);
        if (!text.StartsWith('<'))
        {
            ReadFields(text, place, usage);
        }
    }

    /// <summary>Finds the strings inside a string, as in SQL, JSON or markup.</summary>
    public static void ReadQuoted(string text, Place place, CodeUsage usage)
    {
        if (text.AsSpan().ContainsAny('"', '\''))
        {
            LiteralFinder.Find(new(text, place), usage);
        }
    }

    /// <summary>Finds what code can split a text into: the cells of a table or a list, their words, and the names of files.</summary>
    public static void ReadFields(string text, Place place, CodeUsage usage)
    {
        foreach (var field in text.Split(FieldEnds, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
        {
            var words = field.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            usage.Phrases.Add(new([.. words.Where(word => word.Length <= MaxFieldLength).Select(NameOf)], place, KeepRule.Word));
            if (words.Length > 1 && field.Length <= MaxFieldLength)
            {
                usage.Phrases.Add(new([NameOf(field)], place, KeepRule.Word));
            }

            foreach (var path in words.Append(field).Distinct().Where(word => word.Length <= MaxFieldLength && ImageFile().IsMatch(word)))
            {
                AddFile(path, place, usage);
            }
        }
    }

    private static string NameOf(string word) => IconName.Normalize(word).Trim(':');

    // "/img/flags/de.svg" may name img:flags:de, flags:de or de.
    private static void AddFile(string path, Place place, CodeUsage usage)
    {
        var segments = NameOf(path[..path.LastIndexOf('.')]).Split(':');
        usage.Literals.AddRange(segments.Select((_, start) => new Mention<string>(string.Join(':', segments[start..]), place)));
    }

    [GeneratedRegex(@"\.(svgz?|png|webp)$", RegexOptions.IgnoreCase)]
    private static partial Regex ImageFile();
}
