using IconBlazor.Compiler.Sources;
using IconBlazor.Compiler.Sources.Libraries;

namespace IconBlazor.Compiler.Usage.Selection;

/// <summary>The settings of a project that decide what it ships. Without web assets, it can only carry icons inline.</summary>
internal sealed record ShippingRules(
    IconMode Mode,
    bool Prune,
    bool PrunesHugeSets,
    bool HasWebAssets,
    IReadOnlyList<string> LazyAssemblies
);

/// <summary>
/// Decides which icons a project compiles. One that a library ships already is reused, so that a prerendered
/// page and its WebAssembly client agree on every URL.
/// </summary>
internal sealed class Shipment
{
    public Shipment(ShippingRules rules, IconIndex index, IReadOnlyList<IconLibrary> libraries, NamedIcons named)
    {
        var shippers = new Dictionary<string, IconLibrary>();
        foreach (var library in libraries.OrderBy(library => library.Rank).ThenBy(library => library.Assembly, StringComparer.Ordinal))
        {
            NamedByLibraries.UnionWith(library.Named);

            // A lazily loaded assembly is not there when the app starts, so it cannot be relied on.
            if (
                !rules.LazyAssemblies.Contains(library.Assembly) && (library.HasStyles || library.Shipped.Count + library.Inlined.Count > 0)
            )
            {
                Shippers.Add(library.Assembly);
                library.Shipped.ToList().ForEach(name => shippers[name] = library);
            }
        }

        var wanted = index.Icons.Where(icon =>
            !(rules.Prune || (rules.PrunesHugeSets && icon.IsOfHugeSet))
            || named.Places.ContainsKey(icon.Source.Name)
            || NamedByLibraries.Contains(icon.Source.Name)
        );
        foreach (var icon in wanted.OrderBy(icon => icon.Source.Name, StringComparer.Ordinal))
        {
            var isShipped =
                shippers.TryGetValue(icon.Source.Name, out var shipper)
                && icon.IsKnownTo(shipper)
                && (shipper.Mode == rules.Mode || shipper.IsApp || !rules.HasWebAssets);
            if (!isShipped)
            {
                ToCompile.Add(icon.Source);
            }
        }
    }

    public List<IconSource> ToCompile { get; } = [];

    /// <summary>The referenced assemblies that ship icons or a style sheet.</summary>
    public SortedSet<string> Shippers { get; } = new(StringComparer.Ordinal);

    public HashSet<string> NamedByLibraries { get; } = [];
}
