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
        var (strings, tagNames) = (new List<CompiledString>(), new List<int>());
        var (attribute, isTagInline, statement) = ("", false, 0);
        for (var i = 0; i < steps.Count; i++)
        {
            var step = steps[i];
            if (step.Method is "GetSvg" or "GetDataUri" || (step.Method == "CloseComponent" && isTagInline))
            {
                var named = step.IsRazor ? tagNames : [.. Enumerable.Range(statement, strings.Count - statement)];
                named.ForEach(index => strings[index] = strings[index] with { IsInline = true });
                statement = strings.Count;
            }

            (tagNames, isTagInline) = step.Method is "OpenComponent" or "CloseComponent" ? ([], false) : (tagNames, isTagInline);
            (attribute, statement) = (step.IsRazor ? "" : attribute, step.EndsStatement ? strings.Count : statement);
            if (step.Text is not null && IsAttributeName(steps, i))
            {
                attribute = step.Text;
                isTagInline |= attribute == "Inline" && !steps[i + 1].IsFalse;
            }
            else if (step.Text is not null && Describe(steps, i, attribute) is { } found)
            {
                tagNames.AddRange(attribute is "Name" or "Fallback" ? [strings.Count] : []);
                strings.Add(found);
            }
        }

        return strings;
    }

    private static CompiledString? Describe(List<Step> steps, int index, string attribute)
    {
        var (step, next) = (steps[index], steps.ElementAtOrDefault(index + 1));
        var joiner = steps
            .Skip(index + 1)
            .Take(JoinDistance)
            .TakeWhile(later => !later.IsRazor)
            .FirstOrDefault(later => later.IsJoiner)
            .Method;
        if (step.IsCharacter && joiner is not ("Join" or "Append"))
        {
            return null;
        }

        var role =
            next is { IsRazor: true, AddsAttribute: false } ? StringRole.Markup
            : attribute is "class" or "id" ? StringRole.ClassOrId
            : StringRole.Code;
        var isContinued =
            next.Method == "AppendLiteral"
                ? steps.Skip(index + 2).Take(JoinDistance).Any(later => later.Method == "AppendFormatted")
                : joiner == "Concat" && next is { Method: null, EndsStatement: false };
        return new(step.Text!, role, joiner) { IsContinued = isContinued };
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
                        ILOpCode.Ldc_i4_0 => new() { IsFalse = true },
                        ILOpCode.Pop or ILOpCode.Stfld or ILOpCode.Stsfld or ILOpCode.Ret => new() { IsStore = true },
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
    private readonly record struct Step(string? Text, bool IsCharacter, string? Method, bool IsRazor, bool IsFalse, bool IsStore)
    {
        public bool EndsStatement => IsStore || IsRazor;
        public bool AddsAttribute => IsRazor && Method is "AddAttribute" or "AddComponentParameter";

        public bool IsJoiner => Method is "Concat" or "Join" or "Format" or "Append" or "AppendLiteral" or "AppendFormatted";
    }
}
