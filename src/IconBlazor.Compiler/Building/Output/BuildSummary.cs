using System.Globalization;
using IconBlazor.Compiler.Building.Planning;
using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Bundling;
using IconBlazor.Compiler.Usage.Mentions;

namespace IconBlazor.Compiler.Building.Output;

internal static class BuildSummary
{
    private const int ManyIcons = 200;

    public static void Write(BuildRequest request, ProjectPlan plan, Bundle bundle, BuildResult result)
    {
        if (plan.Index.Count == 0)
        {
            return;
        }

        result.Summary.AddRange(
            plan.Usage.Skipped.Select(file => $"IconBlazor: {file.Place} was not searched for icon names. {file.What}")
        );
        var icons = bundle.Placements.ConvertAll(placement => placement.Icon);
        // An app serves the files of its libraries too.
        var libraries = request.IsApp ? plan.Libraries : [];
        var bytes = bundle.Bytes + libraries.Sum(library => library.Bytes);
        var styled = bundle.IconStyleSheet is null ? [] : plan.Styled.Select(icon => icon.Key);
        var count = icons
            .Select(icon => icon.Name)
            .Union(styled)
            .Union(libraries.SelectMany(library => library.Shipped.Concat(library.Classes.Select(use => use.Icon))))
            .Count();
        result.Summary.Add(Line($"IconBlazor: shipped {count:N0} of {plan.Index.Count:N0} icons, {bytes:N0} bytes."));
        result.Summary.AddRange(request.Prune ? FindWideLines(plan) : []);

        var written = icons.Where(icon => icon.Need is not null);
        result.Details.AddRange(written.Select(icon => $"IconBlazor: '{icon.Name}' is left as written, because it needs {icon.Need}."));

        var fallbacks = icons.FindAll(icon => icon.FallbackReason is not null);
        if (fallbacks.Count > 0)
        {
            var verb = fallbacks.Count == 1 ? "is" : "are";
            result.Summary.Add(
                Line($"IconBlazor: {fallbacks.Count:N0} of them cannot be glyphs and {verb} drawn as SVG. Build with -v:d to see why.")
            );
            result.Details.AddRange(fallbacks.Select(icon => $"IconBlazor: '{icon.Name}' is drawn as SVG, because {icon.FallbackReason}."));
        }
    }

    // Each line of code that is the only reason for hundreds of icons. A library's own build has named its lines.
    private static IEnumerable<string> FindWideLines(ProjectPlan plan) =>
        from icon in plan.Named.Places.Keys
        let uses = plan.UsesOf(icon).ToList()
        where uses.TrueForAll(use => use.Rule is not (KeepRule.IconKeep or KeepRule.Name))
        group icon by uses[0] into line
        where line.Count() >= ManyIcons
        where !plan.Libraries.Exists(library => Path.GetFileName(line.Key.Place.Path) == library.Assembly + ".dll")
        let prefix = plan
            .Usage.Names.Patterns.Find(pattern => pattern.Place == line.Key.Place && pattern.What.Matches(line.First()))
            ?.What.Text
        select Line(
            $"IconBlazor: {line.Key.Place} keeps {line.Count():N0} icons, such as '{line.First()}', because the code there can make any of their names. "
        )
            + (
                prefix is [.. var start, '*'] && !start.Contains('*')
                    ? $"To keep only those that your strings and IconKeep items name, add <IconBlazorNarrowPrefixes>{start}</IconBlazorNarrowPrefixes> to the project file."
                    : "To keep fewer, write whole names there, and list any others with IconKeep."
            );

    private static string Line(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);
}
