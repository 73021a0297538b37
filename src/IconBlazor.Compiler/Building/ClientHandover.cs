using IconBlazor.Compiler.Sources.Libraries;

namespace IconBlazor.Compiler.Building;

/// <summary>
/// A server page can give a name to a component that runs in the browser. The client has been built by then, and if it
/// dropped the icon, the page would prerender well and then lose it.
/// </summary>
internal static class ClientHandover
{
    public static ClientFacts? Describe(BuildRequest request, ProjectPlan plan) => !request.IsClient ? null : new(
        [.. plan.Index.Names.Where(name => !(request.Prune || request.PrunesInProduction) || plan.IsNamed(plan.Index.Resolve(name)!))],
        [.. plan.Usage.BrowserComponents.Select(component => component.What)],
        [.. plan.Usage.NameParameters.Select(parameter => parameter.What).Distinct()]);

    public static IEnumerable<Diagnostic> Check(BuildRequest request, ProjectPlan plan) =>
        from library in plan.Libraries
        where library.Client is not null
        from given in plan.Usage.Arguments
        where given.What.RunsInBrowser || library.Client!.Components.Contains(given.What.Component)
        where given.What.IsForIcon || library.Client!.NameParameters.Contains(given.What.Parameter)
        let value = given.What.Value
        from name in given.What.IsConstant ? plan.Index.Constants.Resolve(value.Split('.')) : [IconName.Normalize(value)]
        where plan.Index.Resolve(name) is not null && !library.Client!.Names.Contains(name)
        select given.Place.Report(Problems.DroppedByClient(name, given.What.Component, library.Assembly) with { IsError = request.Prune });
}
