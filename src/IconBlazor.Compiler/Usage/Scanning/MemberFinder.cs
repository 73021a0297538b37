using System.Text.RegularExpressions;
using IconBlazor.Compiler.Usage.Mentions;

namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>Finds the identifiers that code can turn into strings.</summary>
internal static partial class MemberFinder
{
    /// <summary>Enum members and <c>nameof</c>, which a compiled assembly has too.</summary>
    public static void Guess(SourceText source, NameParts names) => Find(EnumOrNameOf(), source, names);

    /// <summary><c>DayOfWeek.Monday.ToString()</c> and <c>typeof(Paid).Name</c>, which leave no string in a compiled assembly.</summary>
    public static void FindHints(SourceText source, NameParts names) => Find(Conversion(), source, names);

    private static void Find(Regex pattern, SourceText source, NameParts names)
    {
        foreach (var member in pattern.Matches(source.Text).SelectMany(match => match.Groups["member"].Captures))
        {
            StringRules.ReadMember(member.Value, source.PlaceOf(member.Index), names);
        }
    }

    [GeneratedRegex(
        """\benum\s+\w+\s*(:\s*[\w.]+\s*)?\{(?>"[^"\n]*"|(?<member>\w+)(?=\s*[,=}#])|\w+|[^}])*|\bnameof\s*\([\s\w.:@]*?(?<member>\w+)\s*\)"""
    )]
    private static partial Regex EnumOrNameOf();

    [GeneratedRegex(@"\.(?<member>\w+)(?=\.ToString\()|\btypeof\((\w+\.)*(?<member>\w+)\)\.Name\b")]
    private static partial Regex Conversion();
}
