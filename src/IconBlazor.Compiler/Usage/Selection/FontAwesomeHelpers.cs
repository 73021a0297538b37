using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Markup.Css;
using IconBlazor.Compiler.Usage.Mentions;

namespace IconBlazor.Compiler.Usage.Selection;

/// <summary>Classes such as <c>fa-spin</c> and <c>fa-2x</c>, for the sets of Font Awesome that come without its style sheet.</summary>
internal static class FontAwesomeHelpers
{
    // An animation's keyframes have the name of its class.
    private static readonly Lazy<List<(string[] Classes, CssRule Rule)>> Rules = new(() =>
        CssRule
            .ParseSheet(Resource.Text("font-awesome-helpers.css"))
            .ConvertAll(rule => (rule.AtName is null ? [.. IconSheet.ClassesIn(rule.Prelude)] : new[] { rule.Block![0].Condition }, rule))
    );

    /// <summary>Those that the code uses, and that the project's own CSS does not define.</summary>
    public static List<string> FindUsed(IEnumerable<ClassesItem> items, StyleUsage styles) =>
        items.Any(item => item.Prefix == FontAwesomeStyles.Prefix && item.Set.Split('-')[0] is "fa6" or "fa7")
            ?
            [
                .. Rules
                    .Value.SelectMany(rule => rule.Classes)
                    .Intersect(styles.Classes.Select(word => word.What))
                    .Except(styles.DefinedClasses.Select(word => word.What)),
            ]
            : [];

    public static string Write(List<string> used) =>
        used.Count == 0 ? "" : CssRule.Format(Rules.Value.Where(rule => rule.Classes.Any(used.Contains)).Select(rule => rule.Rule));
}
