using System.Globalization;
using IconBlazor.Compiler.Building.Planning;
using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Delivery;

namespace IconBlazor.Compiler.Building.Checks;

/// <summary>What the project's Content Security Policy would block. The analyzer checks the parameters of each icon.</summary>
internal static class PolicyChecks
{
    public static IEnumerable<Diagnostic> Run(BuildRequest request, ProjectPlan plan, List<CompiledIcon> icons)
    {
        var (policy, (size, _, stroke)) = (request.Policy, request.Defaults);
        if (size.Length > 0 && !IconValues.IsLength(size))
        {
            yield return Problems.InvalidParameter("IconBlazorDefaultSize", size, IconValues.LengthAdvice).At(request.Project);
        }
        else if (!policy.AllowsStyles && size.Length > 0 && !IconValues.IsPlainLength(size))
        {
            yield return Problems.NeedsInlineStyle("IconBlazorDefaultSize", "font-size").At(request.Project);
        }

        if (
            !policy.AllowsStyles
            && stroke.Length > 0
            && !IconValues.IsCommonStrokeWidth(double.Parse(stroke, CultureInfo.InvariantCulture))
        )
        {
            yield return Problems.NeedsInlineStyle("IconBlazorDefaultStrokeWidth", "--icon-stroke-width").At(request.Project);
        }

        foreach (
            var icon in icons.Where(icon =>
                !policy.AllowsStyles && icon.Kind == DeliveryKind.Inline && HasOwnCss(icon) && plan.IsNamed(icon.Name)
            )
        )
        {
            yield return Problems.NeedsSource($"The CSS in the icon '{icon.Name}'", "'unsafe-inline'", "style-src").At(request.Project);
        }

        foreach (var variable in plan.Variables.Where(_ => !policy.AllowsDataImages))
        {
            yield return variable.Place.Report(Problems.NeedsSource($"The CSS variable of '{variable.Icon}'", "data:", "img-src"));
        }

        if (Uri.TryCreate(request.BaseUrl, UriKind.Absolute, out var cdn) && cdn.Host.Length > 0)
        {
            var directives = icons.Select(icon =>
                icon.Kind switch
                {
                    DeliveryKind.Sprite => "connect-src",
                    DeliveryKind.Image => "img-src",
                    DeliveryKind.Font => "font-src",
                    _ => null,
                }
            );
            foreach (var directive in directives.OfType<string>().Distinct().Where(directive => !policy.AllowsHost(directive, cdn)))
            {
                yield return Problems.NeedsSource("An icon from IconBlazorBaseUrl", cdn.Host, directive).At(request.Project);
            }
        }
    }

    private static bool HasOwnCss(CompiledIcon icon) => icon.Markup.Contains("<style") || icon.Markup.Contains(" style=");
}
