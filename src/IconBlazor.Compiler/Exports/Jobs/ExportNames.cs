using IconBlazor.Compiler.Common.Naming;

namespace IconBlazor.Compiler.Exports.Jobs;

/// <summary>Each icon's name in an export. No two differ only in case, which some file systems ignore.</summary>
internal static class ExportNames
{
    private static readonly HashSet<string> WindowsDevices = new(
        ["con", "prn", "aux", "nul", .. Enumerable.Range(0, 10).SelectMany(n => (string[])[$"com{n}", $"lpt{n}"])],
        StringComparer.OrdinalIgnoreCase
    );

    private static readonly string[] Reserved = (
        "arguments await break case catch class const continue debugger default delete do else enum eval export extends false finally for function if "
        + "implements import in instanceof interface let new null package private protected public return static super switch this throw true try typeof "
        + "undefined var void while with yield index iconindex iconname component props"
    ).Split(' ');

    /// <summary>Relative paths with no extension. A namespace is a folder, and no name can hold a dot or a slash.</summary>
    public static Dictionary<string, string> Paths(ExportJob job) => Assign(job, [], name =>
        {
            var parts = name.Split(':');
            parts[^1] = Affix(parts[^1], job.Options, "", "");
            var spelled = parts.Select(part => Apply(job.Options.Case ?? NameCase.Kebab, part));
            return string.Join('/', spelled.Select(part => WindowsDevices.Contains(part) ? part + "_" : part));
        });

    /// <summary>One word for ids and CSS classes.</summary>
    public static Dictionary<string, string> Words(ExportJob job, string defaultPrefix = "") =>
        Assign(job, [], name => Apply(job.Options.Case ?? NameCase.Kebab, Affix(name.Replace(':', '-'), job.Options, defaultPrefix, "")));

    /// <summary>Identifiers for C# and JavaScript. By default they end in "Icon", which keeps them clear of the language's own.</summary>
    public static Dictionary<string, string> Identifiers(ExportJob job, NameCase nameCase) => Assign(job, Reserved, name =>
        {
            var words = Affix(name.Replace(':', '-'), job.Options, "", "icon");
            var first = Identifier.Pascal(words)[0];
            words = char.IsUpper(first) ? words : "icon-" + words;
            return nameCase is NameCase.Snake or NameCase.Upper
                ? Apply(
                    nameCase,
                    string.Join('-', words.Split('-').Select(word => Identifier.Pascal(word).TrimStart('_').ToLowerInvariant()))
                )
                : Apply(nameCase == NameCase.Pascal ? NameCase.Pascal : NameCase.Camel, words);
        });

    private static Dictionary<string, string> Assign(ExportJob job, string[] reserved, Func<string, string> spell)
    {
        var taken = new HashSet<string>(reserved, StringComparer.OrdinalIgnoreCase);
        return job.Icons.ToDictionary(icon => icon.Name, icon => Identifier.Unique(spell(icon.Name), taken));
    }

    private static string Affix(string name, ExportOptions options, string defaultPrefix, string defaultSuffix) =>
        IconName.Normalize(
            (options.Prefix ?? options.Suffix) is null
                ? $"{defaultPrefix}-{name}-{defaultSuffix}".Trim('-')
                : $"{options.Prefix}-{name}-{options.Suffix}"
        );

    private static string Apply(NameCase nameCase, string kebab) =>
        nameCase switch
        {
            NameCase.Kebab => kebab,
            NameCase.Snake => kebab.Replace('-', '_'),
            NameCase.Upper => kebab.Replace('-', '_').ToUpperInvariant(),
            NameCase.Pascal => Identifier.Pascal(kebab).TrimStart('_'),
            _ => Identifier.Pascal(kebab).TrimStart('_') is [var first, .. var rest] ? char.ToLowerInvariant(first) + rest : kebab,
        };
}
