using System.Text.RegularExpressions;

namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>Finds the identifiers that code can turn into strings.</summary>
internal static partial class MemberFinder
{
    public static void Find(SourceText source, CodeUsage usage)
    {
        void Add(int start, int length) => LiteralFinder.AddMember(source.Slice(start, start + length), source.PlaceOf(start), usage);

        foreach (var body in EnumBody().EnumerateMatches(source.Span))
        {
            var start = source.Find(body.Index, "{");
            foreach (var member in EnumMember().EnumerateMatches(source.Span[start..(body.Index + body.Length)]))
            {
                Add(start + member.Index, member.Length);
            }
        }

        foreach (var call in NameOf().EnumerateMatches(source.Span))
        {
            AddWordBefore(call.Index + call.Length);
        }

        // An enum of another assembly, such as DayOfWeek.
        for (var dot = source.Find(0, ".ToString("); dot < source.Length; dot = source.Find(dot + 1, ".ToString("))
        {
            AddWordBefore(dot, onlyMembers: true);
        }

        void AddWordBefore(int end, bool onlyMembers = false)
        {
            var start = end;
            while (char.IsLetterOrDigit(source[start - 1]) || source[start - 1] == '_')
            {
                start--;
            }

            if (start < end && (!onlyMembers || source[start - 1] == '.'))
            {
                Add(start, end - start);
            }
        }
    }

    [GeneratedRegex("""\benum\s+\w+\s*(:\s*[\w.]+\s*)?\{(?>"(\\.|[^"\\\n])*"|'\\?.'|[^}])*\}""")]
    private static partial Regex EnumBody();

    [GeneratedRegex(@"(?<=[{,\]\n]\s*@?)\w+(?=\s*[,=}#])")]
    private static partial Regex EnumMember();

    [GeneratedRegex(@"\bnameof\s*\(\s*[\w.:@]+|\btypeof\([\w.]+(?=\)\.Name\b)")]
    private static partial Regex NameOf();
}
