using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IconBlazor.Compiler.Tests.Support;

internal static class TestAssembly
{
    private static readonly MetadataReference[] Framework =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Where(path =>
                Path.GetFileName(path).Split('.') is ["System", ..] or ["IconBlazor", "dll"] or [_, "AspNetCore", "Components", "dll"]
            )
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    /// <summary>Compiles the members of a class.</summary>
    public static byte[] Of(string members, params (string Name, byte[] Content)[] embedded)
    {
        var code = CSharpSyntaxTree.ParseText($"using System; using System.ComponentModel; public class Code {{ {members} }}");
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release);
        var resources = embedded.Select(file => new ResourceDescription(file.Name, () => new MemoryStream(file.Content), isPublic: true));
        var output = new MemoryStream();
        Assert.Empty(
            CSharpCompilation
                .Create("Code", [code], Framework, options)
                .Emit(output, manifestResources: resources)
                .Diagnostics.Where(found => found.WarningLevel == 0)
        );
        return output.ToArray();
    }
}
