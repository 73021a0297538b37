using IconBlazor.Compiler.Common.Naming;

namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>Finds references to the generated constants.</summary>
internal static class ConstantFinder
{
    public static readonly string[] Roots = [ConstantTree.RootName, ConstantTree.SvgRootName];

    public static void Find(SourceText source, CodeUsage usage)
    {
        foreach (var root in Roots)
        {
            Find(source, root, usage);
        }
    }

    private static void Find(SourceText source, string root, CodeUsage usage)
    {
        if (Path.GetFileName(source.Path) == root + ".razor")
        {
            usage.OwnTypes.Add(new($"{Path.GetDirectoryName(source.Path)}.{root}", new(source.Path)));
        }

        for (var start = source.Find(0, root); start < source.Length; start = source.Find(start + 1, root))
        {
            var end = source.SkipWhile(start + root.Length, c => c == '_');
            if (IsWordCharacter(source[start - 1]) || IsWordCharacter(source[end]))
            {
                continue;
            }

            if (
                source.Slice(Math.Max(start - 20, 0), start).TrimEnd().Split(' ', '\t', '\n')[^1]
                is "class"
                    or "struct"
                    or "record"
                    or "enum"
                    or "interface"
            )
            {
                var space = source.Find(0, "namespace ") + "namespace ".Length;
                var name = source.Slice(space, source.SkipWhile(space, c => c == '.' || IsWordCharacter(c)));
                usage.OwnTypes.Add(new($"{name}.{source.Slice(start, end)}", source.PlaceOf(start)));
                continue;
            }

            usage.UsesSvgClass |= root == ConstantTree.SvgRootName;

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
