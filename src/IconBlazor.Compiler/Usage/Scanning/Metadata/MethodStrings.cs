using System.Reflection.Emit;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

namespace IconBlazor.Compiler.Usage.Scanning.Metadata;

/// <summary>
/// Reads the string literals of methods from their IL. It leaves out what Razor made of tag names, attribute names and prose:
/// those would keep an icon named <c>table</c> or <c>home</c> in every app.
/// </summary>
internal sealed class MethodStrings(PEReader image)
{
    // How many instructions may load the other arguments of a method that joins strings.
    private const int JoinDistance = 12;

    private static readonly Dictionary<short, OperandType> Operands = typeof(OpCodes)
        .GetFields()
        .Select(field => (OpCode)field.GetValue(null)!)
        .ToDictionary(code => code.Value, code => code.OperandType);

    private readonly MetadataReader _metadata = image.GetMetadataReader();
    private readonly Dictionary<int, Step> _calls = [];

    /// <summary>The strings of each method, in their order.</summary>
    public IEnumerable<List<CompiledString>> Of(TypeDefinition type) =>
        from handle in type.GetMethods()
        let method = _metadata.GetMethodDefinition(handle)

        // The C# compiler writes the names of a record's members into this one.
        where method.RelativeVirtualAddress != 0 && !_metadata.StringComparer.Equals(method.Name, "PrintMembers")
        select Interpret(Decode(image.GetMethodBody(method.RelativeVirtualAddress).GetILReader()));

    private static List<CompiledString> Interpret(List<Step> steps)
    {
        var (strings, role) = (new List<CompiledString>(), StringRole.Code);
        for (var i = 0; i < steps.Count; i++)
        {
            role = steps[i].IsRazor ? StringRole.Code : role;
            if (steps[i].Text is not { } text)
            {
                continue;
            }

            var following = steps.Skip(i + 1);
            var joiner = following.Take(JoinDistance).TakeWhile(step => !step.IsRazor).FirstOrDefault(step => step.IsJoiner).Method;
            if (steps[i].IsCharacter)
            {
                strings.AddRange(joiner is "Join" or "Append" ? [new(text, role, joiner)] : []);
            }
            else if (IsAttributeName(steps, i))
            {
                role = text is "class" or "id" ? StringRole.ClassOrId : StringRole.Code;
            }
            else if (following.FirstOrDefault() is { IsRazor: true, AddsAttribute: false })
            {
                strings.Add(new(text, StringRole.Markup));
            }
            else
            {
                strings.Add(new(text, role, joiner));
            }
        }

        return strings;
    }

    // After the call that opens the tag or adds the last attribute come the builder, the sequence number and then the name.
    private static bool IsAttributeName(List<Step> steps, int index) =>
        index >= 3
        && steps[index - 3] is { IsRazor: true, Method: "OpenElement" or "OpenComponent" } or { AddsAttribute: true }
        && steps.Skip(index).FirstOrDefault(step => step.IsRazor).AddsAttribute;

    private List<Step> Decode(BlobReader il)
    {
        var steps = new List<Step>();
        while (il.RemainingBytes > 0)
        {
            var first = il.ReadByte();
            var code = (ILOpCode)(first == 0xfe ? 0xfe00 | il.ReadByte() : first);
            var operand = Operands.GetValueOrDefault((short)code, OperandType.InlineNone) switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => il.ReadByte(),
                OperandType.InlineVar => il.ReadUInt16(),
                OperandType.InlineI8 or OperandType.InlineR => (int)il.ReadInt64(),
                OperandType.InlineSwitch => il.ReadBytes(4 * il.ReadInt32()).Length,
                _ => il.ReadInt32(),
            };
            if (code != ILOpCode.Nop)
            {
                steps.Add(
                    code switch
                    {
                        ILOpCode.Ldstr => new() { Text = _metadata.GetUserString(MetadataTokens.UserStringHandle(operand)) },
                        ILOpCode.Ldc_i4_s when operand is '-' or '_' or ':' or '/' => new()
                        {
                            Text = $"{(char)operand}",
                            IsCharacter = true,
                        },
                        ILOpCode.Call or ILOpCode.Callvirt => _calls.TryGetValue(operand, out var call)
                            ? call
                            : _calls[operand] = ReadCall(operand),
                        _ => default,
                    }
                );
            }
        }

        return steps;
    }

    private Step ReadCall(int token)
    {
        var handle = MetadataTokens.EntityHandle(token);
        handle =
            handle.Kind == HandleKind.MethodSpecification
                ? _metadata.GetMethodSpecification((MethodSpecificationHandle)handle).Method
                : handle;
        if (handle.Kind != HandleKind.MemberReference)
        {
            return default;
        }

        var method = _metadata.GetMemberReference((MemberReferenceHandle)handle);
        var type =
            method.Parent.Kind == HandleKind.TypeReference ? _metadata.GetTypeReference((TypeReferenceHandle)method.Parent).Name : default;
        var name = _metadata.GetString(method.Name);
        return new() { Method = name, IsRazor = name == "WriteLiteral" || _metadata.StringComparer.Equals(type, "RenderTreeBuilder") };
    }

    /// <summary>One instruction: it loads a text, calls a method of another assembly, or does something else.</summary>
    private readonly record struct Step(string? Text, bool IsCharacter, string? Method, bool IsRazor)
    {
        public bool AddsAttribute => IsRazor && Method is "AddAttribute" or "AddComponentParameter";

        public bool IsJoiner => Method is "Concat" or "Join" or "Format" or "Append" or "AppendLiteral" or "AppendFormatted";
    }
}
