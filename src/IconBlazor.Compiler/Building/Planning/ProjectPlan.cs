using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Sources.Libraries;
using IconBlazor.Compiler.Usage.Mentions;
using IconBlazor.Compiler.Usage.Selection;

namespace IconBlazor.Compiler.Building.Planning;

/// <summary>All that is known of a project before any icon is compiled: what exists, what is named, and what is to ship.</summary>
/// <param name="Libraries">The icon libraries that it references.</param>
/// <param name="Usage">What its code says.</param>
/// <param name="Index">The names that exist.</param>
/// <param name="Named">The icons that its own code names.</param>
/// <param name="Shipment">The icons that it compiles.</param>
/// <param name="Classes">The CSS classes that it defines.</param>
/// <param name="Variables">The CSS variables that it defines.</param>
/// <param name="Inlined">The icons whose markup its assembly carries.</param>
internal sealed record ProjectPlan(
    List<IconLibrary> Libraries,
    CodeUsage Usage,
    IconIndex Index,
    NamedIcons Named,
    Shipment Shipment,
    List<IconClass> Classes,
    List<IconVariable> Variables,
    SortedSet<string> Inlined
)
{
    /// <summary>Font Awesome's helper classes that it defines.</summary>
    public List<string> Helpers { get; init; } = [];

    /// <summary>For each icon, where a class or a variable draws it.</summary>
    public ILookup<string, Use> Styled { get; } =
        Classes
            .Select(found => (found.Icon, Use: new Use(found.Place, KeepRule.Class)))
            .Concat(Variables.Select(found => (found.Icon, Use: new Use(found.Place, KeepRule.Variable))))
            .ToLookup(found => found.Icon, found => found.Use);

    public bool IsNamed(string icon) => Named.Places.ContainsKey(icon) || Shipment.NamedByLibraries.Contains(icon);

    /// <summary>Whether the icon is named, or drawn through a class or a variable.</summary>
    public bool IsUsed(string icon) => IsNamed(icon) || Styled.Contains(icon);

    /// <summary>The places in this project, and not in its libraries, that use the icon.</summary>
    public IEnumerable<Use> UsesOf(string icon)
    {
        // What the source text shows with a line, the probe shows again without one.
        var uses = Named.Places.GetValueOrDefault(icon, []).Concat(Styled[icon]).ToList();
        return uses.Exists(use => use.Place.Line > 0) ? uses.Where(use => !BuildRequest.IsInProbe(use.Place.Path)) : uses;
    }
}
