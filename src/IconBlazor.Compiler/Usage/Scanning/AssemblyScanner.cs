using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;
using IconBlazor.Compiler.Common.Naming;
using IconBlazor.Compiler.Usage.Mentions;
using IconBlazor.Compiler.Usage.Scanning.Metadata;

namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>Reads the strings, enum members and embedded text of a compiled assembly. Nothing is loaded or run.</summary>
internal sealed partial class AssemblyScanner(string path, CodeUsage usage, StyleFinder styles, DataScanner data)
{
    private readonly HashSet<string> _strings = [];

    /// <summary>Whether it is the probe of the project being built. Strings then belong together by type, as they do by file in source.</summary>
    public bool IsOwn { get; init; }

    /// <returns>The strings of its methods.</returns>
    public HashSet<string> Scan()
    {
        using var image = new PEReader(File.OpenRead(path));
        if (!image.HasMetadata)
        {
            return [];
        }

        var (metadata, whole) = (image.GetMetadataReader(), new Place(path));
        var (code, content) = (new MethodStrings(image), new AssemblyData(image));
        foreach (var type in metadata.TypeDefinitions.Select(metadata.GetTypeDefinition).Where(type => !content.IsOurs(type)))
        {
            var place = IsOwn ? new($"{path}/{content.OutermostNameOf(type)}") : whole;
            usage.Try(place, () => code.Of(type).ToList().ForEach(strings => ReadMethod(strings, place)));
            content.ConstantsOf(type).ToList().ForEach(text => Read(new(text), place));
            content.EnumMembersOf(type).ToList().ForEach(member => StringRules.ReadMember(member, place, usage.Names));
            if (
                !IsOwn
                && type.Attributes.HasFlag(TypeAttributes.Public)
                && metadata.StringComparer.Equals(type.Name, ConstantTree.SvgRootName)
            )
            {
                usage.OwnTypes.Add(new($"{metadata.GetString(type.Namespace)}.{ConstantTree.SvgRootName}", place));
            }
        }

        content.AttributeArguments().Concat(content.Utf8Literals()).ToList().ForEach(text => Read(new(text), whole));
        foreach (var (name, open) in content.Resources())
        {
            usage.Try(new($"{path}/{name}"), () => data.ReadEmbedded(name, open(), whole));
        }

        return _strings;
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
                Read(stem with { Text = stem.Text + separator.Groups[1].Value }, place);
            }
        }
    }

    private void Read(CompiledString found, Place place)
    {
        var text = found.Text;
        _strings.Add(text);
        switch (found.Role)
        {
            case StringRole.Markup:
                styles.FindInString(text, place);
                StringRules.ReadStrings(new(text, place), usage.Names);
                break;
            case StringRole.ClassOrId when text.Length > 0:
                styles.FindInString(text, place, isClass: true);
                StringRules.ReadPiece(text, isContinued: false, place, usage.Names, Setting.Html);
                break;
            case StringRole.Code:
                data.ReadString(text, place, found.IsContinued);
                usage.Add(Traits.LoadsLazily, when: IsOwn && text == "Lazy");

                // Another assembly may add to a library's full name.
                if (
                    (found.Joiner is not null || (!IsOwn && text.AsSpan().ContainsAny(':', '/')))
                    && text.Length < 50
                    && !text.Contains(' ')
                )
                {
                    usage.Names.Stems.Add(new(IconName.Normalize(text), place, KeepRule.Joined));
                }

                if (found.IsInline)
                {
                    StringRules.Read(text, place, usage.Inline, found.IsContinued);
                }

                break;
        }
    }

    [GeneratedRegex(@"^(?:\{0\})?([-_:/])(?:\{1\}.*)?$")]
    private static partial Regex LoneSeparator();
}
