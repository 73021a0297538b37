using System.Globalization;
using IconBlazor.Compiler.Building.Planning;

namespace IconBlazor.Compiler.Building.Output;

/// <summary>The list of the icons that a build compiled. Under <c>dotnet watch</c>, an icon has changed if it differs from this list.</summary>
internal static class BuiltIcons
{
    public const string FileName = "built-icons.txt";

    public static string Format(ProjectPlan plan) =>
        string.Concat(
            plan.Index.Icons.Where(icon => !icon.IsOfHugeSet || plan.IsNamed(icon.Source.Name))
                .Select(icon => Records.Format(icon.Source.Name, icon.Source.Key.ToString(CultureInfo.InvariantCulture)))
        );
}
