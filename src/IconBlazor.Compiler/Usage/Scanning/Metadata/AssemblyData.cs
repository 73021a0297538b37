using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text;
using System.Text.Unicode;

namespace IconBlazor.Compiler.Usage.Scanning.Metadata;

/// <summary>The text that an assembly holds outside its methods.</summary>
internal sealed class AssemblyData(PEReader image)
{
    private readonly MetadataReader _metadata = image.GetMetadataReader();

    /// <summary>Whether IconBlazor generated the type. Its strings say what the last build shipped, and so must keep nothing.</summary>
    public bool IsOurs(TypeDefinition type) =>
        type.IsNested
            ? IsOurs(_metadata.GetTypeDefinition(type.GetDeclaringType()))
            : _metadata.StringComparer.Equals(type.Namespace, "IconBlazor.Generated")
                || type.GetCustomAttributes()
                    .Select(_metadata.GetCustomAttribute)
                    .Any(attribute =>
                        NamespaceOf(attribute) == "System.CodeDom.Compiler" && StringsIn(attribute.Value).Contains("IconBlazor")
                    );

    public string OutermostNameOf(TypeDefinition type) =>
        type.IsNested ? OutermostNameOf(_metadata.GetTypeDefinition(type.GetDeclaringType())) : _metadata.GetString(type.Name);

    /// <summary>Constant fields, and the default values of parameters.</summary>
    public IEnumerable<string> ConstantsOf(TypeDefinition type) =>
        type.GetMethods()
            .SelectMany(method => _metadata.GetMethodDefinition(method).GetParameters())
            .Select(parameter => _metadata.GetParameter(parameter).GetDefaultValue())
            .Concat(type.GetFields().Select(field => _metadata.GetFieldDefinition(field).GetDefaultValue()))
            .Where(handle => !handle.IsNil)
            .Select(_metadata.GetConstant)
            .Where(constant => constant.TypeCode == ConstantTypeCode.String)
            .Select(constant => Encoding.Unicode.GetString(_metadata.GetBlobBytes(constant.Value)));

    // An enum's first field holds its value, and has a special name.
    public IEnumerable<string> EnumMembersOf(TypeDefinition type) =>
        type.GetFields().Select(_metadata.GetFieldDefinition) is var fields
        && fields.Take(1).Any(field => field.Attributes.HasFlag(FieldAttributes.RTSpecialName))
            ? fields.Skip(1).Select(field => _metadata.GetString(field.Name))
            : [];

    public IEnumerable<string> AttributeArguments() =>
        _metadata
            .CustomAttributes.Select(_metadata.GetCustomAttribute)
            .DistinctBy(attribute => attribute.Value)
            .Where(attribute =>
                NamespaceOf(attribute) is not ("System.Runtime.CompilerServices" or "System.CodeDom.Compiler" or "System.Diagnostics")
            )
            .SelectMany(attribute => StringsIn(attribute.Value))
            // The SDK gives every assembly these as its title and its configuration.
            .Where(text =>
                text is not ("Debug" or "Release") && !_metadata.StringComparer.Equals(_metadata.GetAssemblyDefinition().Name, text)
            );

    /// <summary>Literals such as <c>"home"u8</c>, which are the data of static fields.</summary>
    public IEnumerable<string> Utf8Literals() =>
        from handle in _metadata.FieldDefinitions
        let address = _metadata.GetFieldDefinition(handle).GetRelativeVirtualAddress()
        where address != 0
        let bytes = ReadToNull(image.GetSectionData(address).GetReader())
        where Utf8.IsValid(bytes) && !bytes.AsSpan().StartsWith("format\t"u8)
        select Encoding.UTF8.GetString(bytes);

    /// <summary>The embedded files, each with a way to read it where it lies.</summary>
    public IEnumerable<(string Name, Func<Stream> Open)> Resources() =>
        from resource in _metadata.ManifestResources.Select(_metadata.GetManifestResource)
        where resource.Implementation.IsNil
        select (_metadata.GetString(resource.Name), (Func<Stream>)(() => Open(resource)));

    private static byte[] ReadToNull(BlobReader data) => data.ReadBytes(Math.Max(data.IndexOf(0), 0));

    private unsafe UnmanagedMemoryStream Open(ManifestResource resource)
    {
        var section = image
            .GetSectionData(image.PEHeaders.CorHeader!.ResourcesDirectory.RelativeVirtualAddress + (int)resource.Offset)
            .GetReader();
        var length = section.ReadInt32();
        return new(section.CurrentPointer, Math.Min(length, section.RemainingBytes));
    }

    private string? NamespaceOf(CustomAttribute attribute) =>
        attribute.Constructor.Kind == HandleKind.MemberReference
        && _metadata.GetMemberReference((MemberReferenceHandle)attribute.Constructor).Parent is { Kind: HandleKind.TypeReference } type
            ? _metadata.GetString(_metadata.GetTypeReference((TypeReferenceHandle)type).Namespace)
            : null;

    // Decoding an attribute needs the definitions of its enums. A string is its length and then its bytes, which is enough to find it.
    private IEnumerable<string> StringsIn(BlobHandle arguments)
    {
        var blob = _metadata.GetBlobBytes(arguments);
        for (var i = 2; i < blob.Length - 1; i++)
        {
            var (start, length) = blob[i] < 0x80 ? (i + 1, blob[i]) : (i + 2, ((blob[i] & 0x3f) << 8) | blob[i + 1]);
            if (
                length > 1
                && start + length <= blob.Length
                && blob[start..(start + length)] is var bytes
                && Utf8.IsValid(bytes)
                && !bytes.AsSpan().ContainsAnyInRange((byte)0, (byte)8)
                && !bytes.AsSpan().ContainsAnyInRange((byte)14, (byte)31)
            )
            {
                // 0x53 and 0x54, and then a type, start the name of a field or a property that the attribute sets.
                if (blob[i - 2] is not (0x53 or 0x54) || blob[i - 1] >= ' ')
                {
                    yield return Encoding.UTF8.GetString(bytes);
                }

                i = start + length - 1;
            }
        }
    }
}
