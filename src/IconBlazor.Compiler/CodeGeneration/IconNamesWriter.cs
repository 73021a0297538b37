using System.Text;
using IconBlazor.Compiler.Naming;

namespace IconBlazor.Compiler.CodeGeneration;

internal static class IconNamesWriter
{
    /// <summary>The <c>IconNames</c> class, with the constants that <paramref name="includes"/> picks by icon name.</summary>
    public static string Write(ConstantTree tree, string rootNamespace, Func<string, bool> includes)
    {
        var code = new StringBuilder();
        var space = CSharpText.Namespace(rootNamespace);
        code.Append(space.Length > 0 ? $"namespace {space}\n{{\n" : "");
        code.Append("/// <summary>The names of this project's icons. Using one keeps its icon in a pruned build.</summary>\n");
        WriteClass(code, "internal", ConstantTree.RootName, tree, includes);
        return code.Append(space.Length > 0 ? "}\n" : "").ToString();
    }

    private static void WriteClass(StringBuilder code, string access, string identifier, ConstantTree tree, Func<string, bool> includes)
    {
        code.Append(access).Append(" static partial class ").Append(identifier).Append("\n{\n");
        foreach (var (constant, name) in tree.Constants.Where(constant => includes(constant.Value)))
        {
            code.Append("public const string ").Append(constant).Append(" = ").Append(CSharpText.Literal(name)).Append(";\n");
        }

        foreach (var (inner, content) in tree.Classes.Where(inner => inner.Value.AllConstants().Any(constant => includes(constant.Value))))
        {
            WriteClass(code, "public", inner, content, includes);
        }

        code.Append("}\n");
    }
}
