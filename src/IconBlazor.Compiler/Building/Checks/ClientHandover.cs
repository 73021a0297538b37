using IconBlazor.Compiler.Building.Planning;
using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Sources.Libraries;
using IconBlazor.Compiler.Usage.Mentions;
using IconBlazor.Compiler.Usage.Selection;

namespace IconBlazor.Compiler.Building.Checks;

/// <summary>
/// A server page can give a name to a component that runs in the browser. The client has been built by then, and if it
/// dropped the icon, the page would prerender well and then lose it.
/// </summary>
internal sealed class ClientHandover(ProjectPlan plan, string assembly, ClientFacts client)
{
    private readonly HashSet<string> _shipped = [.. client.Names];

    public static ClientFacts? Describe(BuildRequest request, ProjectPlan plan) =>
        !request.IsClient
            ? null
            : new(
                [
                    .. plan.Index.Names.Where(name =>
                        !(request.Prune || request.PrunesInProduction) || plan.IsNamed(plan.Index.Resolve(name)!)
                    ),
                ],
                [.. plan.Usage.Tags.BrowserComponents.Select(component => component.What)],
                [.. plan.Usage.Tags.NameParameters.Select(parameter => parameter.What).Distinct()]
            );

    public static IEnumerable<Diagnostic> Check(BuildRequest request, ProjectPlan plan) =>
        plan
            .Libraries.Where(library => library.Client is not null)
            .Select(library => new ClientHandover(plan, library.Assembly, library.Client!))
            .SelectMany(handover => handover.CheckNames(request.Prune).Concat(handover.CheckExpressions()));

    private IEnumerable<Diagnostic> CheckNames(bool isError) =>
        from given in plan.Usage.Tags.Arguments
        where RunsInBrowser(given.What) && (given.What.MayBeForIcon || client.NameParameters.Contains(given.What.Parameter))
        from name in NamesIn(given.What)
        where plan.Index.Resolve(name) is not null && !_shipped.Contains(name)
        select given.Place.Report(Problems.DroppedByClient(name, given.What.Component, assembly) with { IsError = isError });

    // The value of an expression is unknown. So every name that the server holds is a suspect, unless a tag uses it directly.
    private IEnumerable<Diagnostic> CheckExpressions()
    {
        if (plan.Usage.Tags.Expressions.FindAll(given => RunsInBrowser(given.What)) is not [_, ..] expressions)
        {
            yield break;
        }

        var taken = plan
            .Usage.Tags.Arguments.SelectMany(given => NamesIn(given.What).Select(name => (plan.Index.Resolve(name), given.Place.Path)))
            .ToHashSet();
        var loose = plan
            .Named.Places.Where(icon => !_shipped.Contains(icon.Key))
            .SelectMany(icon =>
                plan.UsesOf(icon.Key)
                    .Where(use => use.Rule is not (KeepRule.Class or KeepRule.Variable))
                    .Select(use => (Icon: icon.Key, Use: use))
            )
            .Where(named => !taken.Contains((named.Icon, named.Use.Place.Path)))
            .ToList();
        foreach (var (argument, place, _) in expressions)
        {
            var isName = argument.IsForIcon || client.NameParameters.Contains(argument.Parameter);
            var reaching = loose.Where(named => isName ? IsComputed(argument) : MayBeInData(named.Use, place));
            if (reaching.Select(named => named.Icon).Distinct().Order(StringComparer.Ordinal).ToList() is [_, ..] names)
            {
                yield return place.Report(Problems.MayBeDroppedByClient(names, argument.Component, argument.Parameter, assembly));
            }
        }
    }

    // A string parameter takes code only after an @, and a list always does.
    private static bool IsComputed(Argument name) => name.Value.Contains('@') || name.Parameter.EndsWith('s');

    // Any object may hold a name. To keep false alarms rare, only the page and its code-behind count.
    private bool MayBeInData(Use use, Place given) =>
        client.NameParameters.Count > 0 && use.Place.Path.StartsWith(given.Path, StringComparison.Ordinal);

    private bool RunsInBrowser(Argument argument) => argument.RunsInBrowser || client.Components.Contains(argument.Component);

    private IEnumerable<string> NamesIn(Argument argument) =>
        argument.IsConstant ? plan.Index.Constants.Resolve(argument.Value.Split('.')) : [IconName.Normalize(argument.Value)];
}
