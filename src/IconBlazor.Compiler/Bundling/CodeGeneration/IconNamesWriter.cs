using System.Text;
using IconBlazor.Compiler.Common.Naming;

namespace IconBlazor.Compiler.Bundling.CodeGeneration;

/// <summary>Writes <c>IconNames</c>, or <c>IconSvg</c>, which has the same members.</summary>
/// <param name="className">The name of the class.</param>
/// <param name="includes">Picks the members by icon name.</param>
internal sealed class IconNamesWriter(string className, Func<string, bool> includes)
{
    private readonly bool _givesMarkup = className.StartsWith(ConstantTree.SvgRootName, StringComparison.Ordinal);

    public bool KeepsEmptyClasses { get; init; }

    /// <summary>Gives the XML of a member's summary, by icon name.</summary>
    public Func<string, string>? Describe { get; init; }

    public string Write(ConstantTree tree, string rootNamespace)
    {
        var (code, space) = (new StringBuilder(), CSharpText.Namespace(rootNamespace));
        code.Append(space.Length > 0 ? $"namespace {space}\n{{\n" : "");
        code.Append(
            _givesMarkup
                ? "/// <summary>The markup of this project's icons, for another library's icon parameter.</summary>\n"
                : "/// <summary>The names of this project's icons. Using one keeps its icon in a pruned build.</summary>\n"
        );

        // The analyzer and the assembly scanner know the generated classes by this, and not by their names.
        code.Append("[global::System.CodeDom.Compiler.GeneratedCode(\"IconBlazor\", \"\")]\n");
        WriteClass(code, "internal", className, tree);
        return code.Append(space.Length > 0 ? "}\n" : "").ToString();
    }

    private void WriteClass(StringBuilder code, string access, string identifier, ConstantTree tree)
    {
        code.Append(access).Append(" static class ").Append(identifier).Append("\n{\n");
        foreach (var (constant, name) in tree.Constants.Where(constant => constant.Key != identifier && includes(constant.Value)))
        {
            var literal = CSharpText.Literal(name);
            code.Append(Describe is null ? "" : $"/// <summary>{Describe(name)}</summary>\n");
            code.Append(
                _givesMarkup
                    ? $"public static string {constant} => global::IconBlazor.Infrastructure.IconRegistry.GetMarkup(typeof({identifier}).Assembly, {literal});\n"
                    : $"public const string {constant} = {literal};\n"
            );
        }

        foreach (var (inner, content) in tree.Classes.Where(inner => inner.Key != identifier))
        {
            if (KeepsEmptyClasses || content.AllConstants().Any(constant => includes(constant.Value)))
            {
                WriteClass(code, "public", inner, content);
            }
        }

        code.Append("}\n");
    }
}
