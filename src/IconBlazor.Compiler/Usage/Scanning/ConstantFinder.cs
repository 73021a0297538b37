using IconBlazor.Compiler.Common.Naming;

namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>Finds references to the generated constants.</summary>
internal static class ConstantFinder
{
    public static void Find(SourceText source, CodeUsage usage)
    {
        for (var start = source.Find(0, ConstantTree.RootName); start < source.Length; start = source.Find(start + 1, ConstantTree.RootName))
        {
            var end = start + ConstantTree.RootName.Length;
            if (IsWordCharacter(source[start - 1]) || IsWordCharacter(source[end]))
            {
                continue;
            }

            var path = new List<string>();
            while (source.SkipWhile(end, char.IsWhiteSpace) is var dot && source[dot] == '.')
            {
                var word = source.SkipWhile(dot + 1, char.IsWhiteSpace);
                path.Add(source.Slice(word, end = source.SkipWhile(word, IsWordCharacter)));
            }

            var before = source.Slice(Math.Max(start - 200, 0), start).Split('\n')[^1];
            var statement = before.TrimStart().TrimStart('@').Replace("global using ", "using ");
            if (statement.StartsWith("using ", StringComparison.Ordinal) && !before.Contains('(') && !before.Contains(';'))
            {
                usage.ImportsConstants = true;
            }
            else if (path.Count > 0 || before.Contains("typeof("))
            {
                usage.Constants.Add(new([.. path], source.PlaceOf(start)));
            }
        }
    }

    public static void FindIdentifiers(SourceText source, CodeUsage usage)
    {
        for (var i = 0; i < source.Length; i++)
        {
            var start = i;
            i = source.SkipWhile(i, IsWordCharacter);
            if (i > start && !char.IsLower(source[start]))
            {
                usage.Identifiers.Add(new(source.Slice(start, i), source.PlaceOf(start)));
            }
        }
    }

    private static bool IsWordCharacter(char c) =>
        char.IsAsciiLetterOrDigit(c) || c == '_' || (c > '\u00a0' && !char.IsPunctuation(c) && !char.IsWhiteSpace(c));
}
