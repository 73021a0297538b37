using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Sources;
using IconBlazor.Compiler.Usage.Mentions;

namespace IconBlazor.Compiler.Building.Planning;

/// <summary>For a build that gave the SDK its assets before the probe was compiled, as the WinForms and WPF web views make it do.</summary>
internal static class FixedAssets
{
    /// <summary>Keeps the files of the early plan. An icon that only the probe names ships inline, which needs no file.</summary>
    public static ProjectPlan Fit(ProjectPlan plan, ProjectPlan early, BuildRequest request, List<Diagnostic> diagnostics)
    {
        var late = plan
            .Shipment.ToCompile.ExceptBy(early.Shipment.ToCompile.Select(icon => icon.Name), icon => icon.Name)
            .Select(icon => icon with { Settings = icon.Settings with { Mode = IconMode.Inline } })
            .ToList();
        plan.Shipment.ToCompile.Clear();
        plan.Shipment.ToCompile.AddRange(early.Shipment.ToCompile.Concat(late));
        plan.Usage.Traits = (plan.Usage.Traits & ~Traits.LoadsLazily) | (early.Usage.Traits & Traits.LoadsLazily);

        static IEnumerable<string> StylesOf(ProjectPlan of) =>
            of.Classes.Select(use => use.Class).Concat(of.Variables.Select(use => use.Variable));
        diagnostics.AddRange(StylesOf(plan).Except(StylesOf(early)).Select(word => Problems.FoundTooLate(word).At(request.Project)));
        return plan with { Classes = early.Classes, Variables = early.Variables, Helpers = early.Helpers };
    }
}
