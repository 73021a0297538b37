using System.Text;
using IconBlazor.Compiler.Common.Naming;

namespace IconBlazor.Compiler.Bundling.CodeGeneration;

internal static class IconNamesWriter
{
    /// <summary>The <c>IconNames</c> class, with the constants that <paramref name="includes"/> picks by icon name.</summary>
    public static string Write(ConstantTree tree, string rootNamespace, Func<string, bool> includes, bool keepsEmptyClasses)
    {
        var code = new StringBuilder(CSharpText.Header);
        var space = CSharpText.Namespace(rootNamespace);
        code.Append(space.Length > 0 ? $"namespace {space}\n{{\n" : "");
        code.Append("/// <summary>The names of this project's icons. Using one keeps its icon in a pruned build.</summary>\n");
        WriteClass(code, "internal", ConstantTree.RootName, tree, includes, keepsEmptyClasses);
        return code.Append(space.Length > 0 ? "}\n" : "").ToString();
    }

    private static void WriteClass(StringBuilder code, string access, string identifier, ConstantTree tree, Func<string, bool> includes, bool keepsEmptyClasses)
    {
        code.Append(access).Append(" static class ").Append(identifier).Append("\n{\n");
        foreach (var (constant, name) in tree.Constants.Where(constant => includes(constant.Value)))
        {
            code.Append("public const string ").Append(constant).Append(" = ").Append(CSharpText.Literal(name)).Append(";\n");
        }

        foreach (var (inner, content) in tree.Classes.Where(inner => keepsEmptyClasses || inner.Value.AllConstants().Any(constant => includes(constant.Value))))
        {
            WriteClass(code, "public", inner, content, includes, keepsEmptyClasses);
        }

        code.Append("}\n");
    }
}
