using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using IconBlazor.Compiler.Common.Naming;

namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>Reads the strings of a referenced project's assembly, where a menu model may name icons. Nothing is loaded or run.</summary>
internal static class AssemblyScanner
{
    public static void Scan(string path, IReadOnlyList<string> classPrefixes, CodeUsage usage)
    {
        using var image = new PEReader(File.OpenRead(path));
        if (!image.HasMetadata)
        {
            return;
        }

        var (metadata, place) = (image.GetMetadataReader(), new Place(path));
        foreach (var text in Literals(metadata).Concat(Constants(metadata)).Concat(AttributeArguments(metadata)).Concat(Resources(image, metadata)))
        {
            LiteralFinder.Add(text, place, usage);
            if (classPrefixes.Any(text.Contains))
            {
                var found = new CodeUsage();
                TokenFinder.FindClasses(new(path, text), classPrefixes, found);
                usage.Classes.AddRange(found.Classes.Select(word => word with { Place = place }));
            }

            // Whether more is added to a string cannot be seen here, so any word may be a stem.
            if (text.Length < 50 && !text.Contains(' '))
            {
                usage.Stems.Add(new(IconName.Normalize(text), place, KeepRule.Joined) { IsGuess = !text.AsSpan().ContainsAny(':', '/') });
            }
        }

        // An enum's first field holds its value, and has a special name.
        foreach (var type in metadata.TypeDefinitions.Select(metadata.GetTypeDefinition))
        {
            if (type.Attributes.HasFlag(System.Reflection.TypeAttributes.Public) && metadata.StringComparer.Equals(type.Name, ConstantTree.SvgRootName))
            {
                usage.OwnTypes.Add(new($"{metadata.GetString(type.Namespace)}.{ConstantTree.SvgRootName}", place));
            }

            var fields = type.GetFields().Select(metadata.GetFieldDefinition);
            if (fields.Take(1).Any(field => field.Attributes.HasFlag(System.Reflection.FieldAttributes.RTSpecialName)))
            {
                fields.Skip(1).ToList().ForEach(field => LiteralFinder.AddMember(metadata.GetString(field.Name), place, usage));
            }
        }
    }

    // The raw data of each entry is read, so that nothing is deserialised.
    private static IEnumerable<string> Resources(PEReader image, MetadataReader metadata)
    {
        var tables = metadata.ManifestResources.Select(metadata.GetManifestResource)
            .Where(resource => resource.Implementation.IsNil && metadata.GetString(resource.Name).EndsWith(".resources", StringComparison.Ordinal));
        foreach (var table in tables)
        {
            var section = image.GetSectionData(image.PEHeaders.CorHeader!.ResourcesDirectory.RelativeVirtualAddress + (int)table.Offset).GetReader();
            using var reader = new System.Resources.ResourceReader(new MemoryStream(section.ReadBytes(section.ReadInt32())));
            for (var entries = reader.GetEnumerator(); entries.MoveNext();)
            {
                reader.GetResourceData((string)entries.Key, out var type, out var data);
                if (type == "ResourceTypeCode.String")
                {
                    using var value = new BinaryReader(new MemoryStream(data));
                    yield return value.ReadString();
                }
            }
        }
    }

    private static IEnumerable<string> Literals(MetadataReader metadata)
    {
        for (var handle = metadata.GetNextHandle(MetadataTokens.UserStringHandle(0)); !handle.IsNil; handle = metadata.GetNextHandle(handle))
        {
            yield return metadata.GetUserString(handle);
        }
    }

    private static IEnumerable<string> Constants(MetadataReader metadata) => metadata.FieldDefinitions
        .Select(metadata.GetFieldDefinition)
        .Where(field => !field.GetDefaultValue().IsNil && !IsGenerated(metadata, field.GetDeclaringType()))
        .Select(field => metadata.GetConstant(field.GetDefaultValue()))
        .Where(constant => constant.TypeCode == ConstantTypeCode.String)
        .Select(constant => metadata.GetBlobReader(constant.Value))
        .Select(blob => blob.ReadUTF16(blob.Length));

    // Decoding attributes needs their enums' definitions. A short string is its length and then its bytes, which is enough to find it.
    private static IEnumerable<string> AttributeArguments(MetadataReader metadata) => metadata.CustomAttributes
        .Select(metadata.GetCustomAttribute)
        .Where(attribute => attribute.Parent.Kind != HandleKind.AssemblyDefinition)
        .Select(attribute => attribute.Value)
        .Distinct()
        .Select(metadata.GetBlobBytes)
        .SelectMany(blob => Enumerable.Range(0, blob.Length)
            .Where(i => i >= 2 && blob[i] is > 1 and < 0x80 && i + blob[i] < blob.Length)
            .Select(i => System.Text.Encoding.UTF8.GetString(blob, i + 1, blob[i])));

    private static bool IsGenerated(MetadataReader metadata, TypeDefinitionHandle handle)
    {
        var type = metadata.GetTypeDefinition(handle);
        return type.IsNested ? IsGenerated(metadata, type.GetDeclaringType()) : metadata.StringComparer.Equals(type.Name, ConstantTree.RootName);
    }
}
