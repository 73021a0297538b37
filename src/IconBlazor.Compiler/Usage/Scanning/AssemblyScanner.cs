using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using IconBlazor.Compiler.Common.Naming;

namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>Reads the strings of a referenced project's assembly, where a menu model may name icons. Nothing is loaded or run.</summary>
internal static class AssemblyScanner
{
    public static void Scan(string path, CodeUsage usage)
    {
        using var image = new PEReader(File.OpenRead(path));
        if (!image.HasMetadata)
        {
            return;
        }

        var (metadata, place) = (image.GetMetadataReader(), new Place(path));
        foreach (var text in Literals(metadata).Concat(Constants(metadata)).Concat(AttributeArguments(metadata)))
        {
            LiteralFinder.Add(text, isContinued: text.EndsWith('-'), place, usage);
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
