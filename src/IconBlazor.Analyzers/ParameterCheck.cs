using System.Globalization;

namespace IconBlazor.Analyzers;

/// <summary>Finds the constants that an icon's parameters would ignore, or that the project's Content Security Policy would block.</summary>
internal static class ParameterCheck
{
    public static bool Covers(string? member) =>
        member is "Size" or "Width" or "Height" or "Flip" or "Loading" or "Position" or "StrokeWidth" or "Colors" or "GetDataUri" or "From";

    /// <summary>The problem, and the constant as it is written. The member is bound only if the value would be wrong for an icon.</summary>
    public static (Problem Problem, string Text)? Find(Flow flow, ExpressionSyntax value, SemanticModel model, NamesFile project)
    {
        var text = flow.Member is "StrokeWidth" or "Colors" ? value.ToString() : Constants.ValueOf(value, model)?.Trim() ?? "";
        var problem = flow.Member switch
        {
            "GetDataUri" when project.ForbidsDataImages => Problems.NeedsSource("In a page, the URL from GetDataUri", "data:", "img-src"),
            "Colors" when project.ForbidsStyles && text != "null" => Problems.NeedsInlineStyle("Colors", "--icon-color-1 and so on"),
            "StrokeWidth"
                when project.ForbidsStyles
                    && model.GetConstantValue(value).Value is IConvertible width
                    && !IconValues.IsCommonStrokeWidth(width.ToDouble(CultureInfo.InvariantCulture)) => Problems.NeedsInlineStyle(
                "A StrokeWidth that is not a multiple of 0.25 up to 4",
                "--icon-stroke-width"
            ),
            _ when text.Length == 0 => null,
            "Size" or "Width" or "Height" when !IconValues.IsLength(text) => Problems.InvalidParameter(
                flow.Member,
                text,
                IconValues.LengthAdvice
            ),
            "Size" or "Width" or "Height" when project.ForbidsStyles && !IconValues.IsPlainLength(text) => Problems.NeedsInlineStyle(
                $"The size '{text}'",
                "font-size"
            ),
            "From" when flow.Target.Value?.ContainingType.Name == "IconPicker" => CheckNamespaces(text, project),
            "Flip" => CheckKeyword(flow.Member, text, IconValues.Flips),
            "Loading" => CheckKeyword(flow.Member, text, IconValues.Loadings),
            "Position" => CheckKeyword(flow.Member, text, IconValues.Positions),
            _ => null,
        };
        return
            problem is not null
            && flow.Target.Value is { ContainingAssembly.Name: "IconBlazor" or "IconBlazor.TagHelpers" } target
            && (flow.Member, target.Name) is not ("Size", "name")
            ? (problem, text)
            : null;
    }

    private static Problem? CheckKeyword(string parameter, string text, string[] choices) =>
        choices.Contains(text, StringComparer.OrdinalIgnoreCase)
            ? null
            : Problems.InvalidParameter(parameter, text, "one of " + string.Join(", ", choices));

    // A library's picker may offer what only the app has.
    private static Problem? CheckNamespaces(string list, NamesFile project)
    {
        var (listed, existing) = (IconName.ListNamespaces(list), project.Names.Select(IconName.NamespaceOf).Distinct().ToList());
        var thinned = listed.Where(outer => project.Thinned.Any(space => IconName.IsWithin(space, outer))).ToList();
        return thinned.Count > 0
                ? Problems.PickerIsThinned(string.Join(";", thinned.Select(space => space.Length > 0 ? space + ":*" : "*")))
            : !project.IsLibrary && Array.Find(listed, outer => !existing.Exists(space => IconName.IsWithin(space, outer))) is { } unknown
                ? Problems.NoSuchNamespace(unknown, NearestName.Hint(unknown, existing))
            : null;
    }
}
