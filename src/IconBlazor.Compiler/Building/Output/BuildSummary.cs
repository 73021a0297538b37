using System.Globalization;
using IconBlazor.Compiler.Building.Planning;
using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Bundling;
using IconBlazor.Compiler.Delivery;

namespace IconBlazor.Compiler.Building.Output;

internal static class BuildSummary
{
    public static void Write(ProjectPlan plan, Bundle bundle, BuildResult result)
    {
        if (plan.Index.Count == 0)
        {
            return;
        }

        result.Summary.AddRange(
            plan.Usage.Skipped.Select(file => $"IconBlazor: {file.Place} was not searched for icon names. {file.What}")
        );
        var icons = bundle.Placements.ConvertAll(placement => placement.Icon);
        var bytes =
            bundle.Assets.Sum(asset => (long)asset.Content.Length)
            + icons.Where(icon => icon.Kind == DeliveryKind.Inline).Sum(icon => icon.Bytes);
        var styled = bundle.IconStyleSheet is null ? [] : plan.Styled.Select(icon => icon.Key);
        var count = icons.Select(icon => icon.Name).Union(styled).Count();
        result.Summary.Add(Line($"IconBlazor: shipped {count:N0} of {plan.Index.Count:N0} icons, {bytes:N0} bytes."));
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

    private static string Line(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);
}
