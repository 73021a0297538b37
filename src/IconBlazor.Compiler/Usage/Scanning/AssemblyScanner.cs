using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;
using IconBlazor.Compiler.Common.Naming;
using IconBlazor.Compiler.Usage.Scanning.Metadata;

namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>Reads the strings, enum members and embedded text of a compiled assembly. Nothing is loaded or run.</summary>
internal sealed partial class AssemblyScanner(string path, IReadOnlyList<string> classPrefixes, CodeUsage usage)
{
    /// <summary>Whether it is the assembly of the project being built. Strings then belong together by type, as they do by file in source.</summary>
    public bool IsOwn { get; init; }

    public void Scan()
    {
        using var image = new PEReader(File.OpenRead(path));
        if (!image.HasMetadata)
        {
            return;
        }

        var (metadata, whole) = (image.GetMetadataReader(), new Place(path));
        var (code, data) = (new MethodStrings(image), new AssemblyData(image));
        foreach (var type in metadata.TypeDefinitions.Select(metadata.GetTypeDefinition).Where(type => !data.IsOurs(type)))
        {
            var place = IsOwn ? new($"{path}/{data.OutermostNameOf(type)}") : whole;
            foreach (var strings in code.Of(type))
            {
                ReadMethod(strings, place);
            }

            data.ConstantsOf(type).ToList().ForEach(text => Read(new(text), place));
            data.EnumMembersOf(type).ToList().ForEach(member => LiteralFinder.AddMember(member, place, usage));
            if (
                !IsOwn
                && type.Attributes.HasFlag(TypeAttributes.Public)
                && metadata.StringComparer.Equals(type.Name, ConstantTree.SvgRootName)
            )
            {
                usage.OwnTypes.Add(new($"{metadata.GetString(type.Namespace)}.{ConstantTree.SvgRootName}", place));
            }
        }

        data.AttributeArguments()
            .Concat(data.ResourceStrings())
            .Concat(data.Utf8Literals())
            .ToList()
            .ForEach(text => Read(new(text), whole));
        data.EmbeddedFiles().ToList().ForEach(file => EmbeddedText.Read(file.Name, file.Content, whole, classPrefixes, usage));
    }

    private void ReadMethod(List<CompiledString> strings, Place place)
    {
        for (var i = 0; i < strings.Count; i++)
        {
            Read(strings[i], place);

            // The stem stands before a separator in Concat("arrow", "-", way), and after it in Join("-", "arrow", way).
            if (
                strings[i].Joiner is { } joiner
                && LoneSeparator().Match(strings[i].Text) is { Success: true } separator
                && strings.ElementAtOrDefault(joiner is "Join" or "Format" ? i + 1 : i - 1) is { Joiner: not null } stem
            )
            {
                LiteralFinder.Add(stem.Text + separator.Groups[1].Value, place, usage);
            }
        }
    }

    private void Read(CompiledString found, Place place)
    {
        var text = found.Text;
        if (classPrefixes.Count > 0 || text.Contains(TokenFinder.VariablePrefix))
        {
            TokenFinder.FindStyles(
                new(found.Role == StringRole.ClassOrId ? $"class=\"{text}\"" : $"\"{text}\"", place),
                classPrefixes,
                usage
            );
        }

        switch (found.Role)
        {
            case StringRole.Markup:
                StringRules.ReadQuoted(text, place, usage);
                break;
            case StringRole.ClassOrId when text.Length > 0:
                LiteralFinder.AddPiece(text, isContinued: false, place, usage, isHtml: true);
                break;
            case StringRole.Code:
                StringRules.Read(text, place, usage);

                // Another assembly may add to a library's full name.
                if (
                    (found.Joiner is not null || (!IsOwn && text.AsSpan().ContainsAny(':', '/')))
                    && text.Length < 50
                    && !text.Contains(' ')
                )
                {
                    usage.Stems.Add(new(IconName.Normalize(text), place, KeepRule.Joined));
                }

                break;
        }
    }

    [GeneratedRegex(@"^(?:\{0\})?([-_:/])(?:\{1\}.*)?$")]
    private static partial Regex LoneSeparator();
}
