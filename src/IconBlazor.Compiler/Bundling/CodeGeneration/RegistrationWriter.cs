using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Common.Naming;

namespace IconBlazor.Compiler.Bundling.CodeGeneration;

/// <summary>The code that hands an assembly's icons to the catalog. It needs no reflection, so trimming is safe.</summary>
internal static class RegistrationWriter
{
    // This is a quarter of what all string literals of one assembly may hold together.
    private const int MaxStringLength = 2_000_000;

    // The method is partial, so that the code compiles where source generators do not run.
    private const string ChangesDeclaration = "static partial void ReadChanges(ref string text);";

    /// <param name="assembly">The assembly's name.</param>
    /// <param name="rank">Its place among the assemblies.</param>
    /// <param name="libraries">Referenced assemblies with icons. Their initializers run only when they are first used, which may be never.</param>
    /// <param name="catalog">The catalog's text.</param>
    /// <param name="isDebug">Whether compile time matters more than size.</param>
    public static string Write(string assembly, int rank, IEnumerable<string> libraries, string catalog, bool isDebug) =>
        CSharpText.Header
        + $$"""
            namespace IconBlazor.Generated
            {
                /// <summary>Registers this assembly's icons.</summary>
                [global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]
                [global::System.Diagnostics.CodeAnalysis.ExcludeFromCodeCoverage]
                public static partial class {{ClassOf(assembly)}}
                {
                    /// <summary>Runs when the assembly loads.</summary>
                    [global::System.Runtime.CompilerServices.ModuleInitializer]
                    public static void Register()
                    {
                        {{string.Concat(libraries.Select(other => $"{ClassOf(other)}.Register(); "))}}
                        global::IconBlazor.Infrastructure.IconRegistry.Register({{CSharpText.Literal(
                assembly
            )}}, {{rank}}, Catalog, Changes);
                    }

                    private static string Catalog() => {{Expression(catalog, isDebug)}};

                    private static string Changes()
                    {
                        var text = "";
                        ReadChanges(ref text);
                        return text;
                    }

                    {{ChangesDeclaration}}
                }
            }

            """;

    /// <summary>Icons that changed since the build. Under <c>dotnet watch</c>, hot reload carries this method into the running app.</summary>
    public static string WriteChanges(string assembly, string changes = "") =>
        WritePart(assembly, $"static partial void ReadChanges(ref string text) => text = {CSharpText.Literal(changes)};");

    /// <summary>What editors, hot reload and projects with no icons get in place of the catalog.</summary>
    public static string WriteStandIn(string assembly) => WritePart(assembly, ChangesDeclaration);

    private static string WritePart(string assembly, string member) =>
        CSharpText.Header
        + $$"""
            namespace IconBlazor.Generated
            {
                static partial class {{ClassOf(assembly)}}
                {
                    {{member}}
                }
            }

            """;

    // A UTF-8 literal is half the size and has no limit, but costs the C# compiler 0.4 s for each megabyte.
    private static string Expression(string text, bool isDebug) =>
        isDebug && text.Length <= MaxStringLength
            ? CSharpText.Literal(text)
            : $"global::System.Text.Encoding.UTF8.GetString({CSharpText.Literal(text)}u8)";

    // Packed libraries are called by this name, so it must never change.
    private static string ClassOf(string assembly) => $"{Identifier.Pascal(assembly)}Icons_{Hash.Short(assembly, 4)}";
}
