using System.Text.RegularExpressions;
using IconBlazor.Compiler.Common.Naming;
using IconBlazor.Compiler.Usage.Mentions;

namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>Finds references to the generated constants, which must exist before anything compiles. So comments are searched too.</summary>
internal static partial class ConstantFinder
{
    public static void Find(SourceText source, CodeUsage usage, NameParts names)
    {
        if (Path.GetFileName(source.Path) is $"{ConstantTree.RootName}.razor" or $"{ConstantTree.SvgRootName}.razor")
        {
            usage.OwnTypes.Add(
                new($"{Path.GetDirectoryName(source.Path)}.{Path.GetFileNameWithoutExtension(source.Path)}", new(source.Path))
            );
        }

        foreach (Match use in Reference().Matches(source.Written))
        {
            var (root, place, isComment) = (use.Groups["root"].Value, source.PlaceOf(use.Index), source[use.Index] == ' ');
            var before = source.Written[Math.Max(use.Index - 200, 0)..use.Index].Split('\n')[^1];
            if (Declaration().IsMatch(before))
            {
                usage.OwnTypes.AddRange(isComment ? [] : [new($"{Namespace().Match(source.Text).Groups[1]}.{root}", place)]);
                continue;
            }

            // A compiled assembly holds the value of each constant in use, but only a call for each member of IconSvg.
            var isSvg = root.StartsWith(ConstantTree.SvgRootName, StringComparison.Ordinal);
            string[] path = [.. use.Groups["member"].Captures.Select(member => member.Value)];
            usage.Add(Traits.UsesSvgClass, when: isSvg);
            if (Import().IsMatch(before))
            {
                usage.Add(Traits.ImportsConstants);
            }
            else if (path.Length > 0 || before.Contains("typeof("))
            {
                names.Constants.Add(new(path, place) { Setting = isComment && !isSvg ? Setting.Comment : Setting.Code });
            }
        }
    }

    public static void FindIdentifiers(SourceText source, NameParts names) =>
        names.Identifiers.AddRange(
            from word in Identifier().Matches(source.Written)
            select new Mention<string>(word.Value, source.PlaceOf(word.Index))
            {
                Setting = source[word.Index] == ' ' ? Setting.Comment : Setting.Code,
            }
        );

    [GeneratedRegex(@"\b(?<root>Icon(Names|Svg)_*)\b(\s*\.\s*(?<member>[\w\p{So}\p{Cs}]+))*")]
    private static partial Regex Reference();

    [GeneratedRegex(@"\b(class|struct|record|enum|interface)\s+\z")]
    private static partial Regex Declaration();

    [GeneratedRegex(@"^\s*@?(global )?using [^(;]*\z")]
    private static partial Regex Import();

    [GeneratedRegex(@"namespace ([\w.]+)")]
    private static partial Regex Namespace();

    [GeneratedRegex(@"\b[\w-[\p{Ll}]]\w*")]
    private static partial Regex Identifier();
}
