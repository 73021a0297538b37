using System.Runtime.CompilerServices;
using IconBlazor.Shared;

namespace IconBlazor.Catalog;

/// <summary>The words of a catalog. Nothing but a search refers to this class, so a trimmed app that has no search leaves it out.</summary>
internal sealed class CatalogSearch
{
    private static readonly ConditionalWeakTable<CatalogSnapshot, Lazy<CatalogSearch>> Searches = [];

    private readonly IconEntry[] _icons;
    private readonly string[] _namespaces;
    private readonly int[] _namespaceOf;

    // A picker that has just been opened needs no words yet.
    private readonly Lazy<IconRanking> _ranking;

    private CatalogSearch(CatalogSnapshot catalog)
    {
        var content = catalog.Content;

        // A copy counts as an alias, if its original ships.
        string? Target(string name) =>
            content.Find(name)! is var facts && facts.AliasOf is { } target ? target
            : facts.CopyOf.Length > 0 && content.Find(facts.CopyOf) is { AliasOf: null, Icon.WouldBePruned: false } ? facts.CopyOf
            : null;
        var aliases = content.Names.ToLookup(Target);
        _icons = [.. catalog.Icons.Where(icon => Target(icon.Name) is null)];
        _ranking = new(() => new(_icons.Select(icon => new SearchEntry(icon.Name, aliases[icon.Name], content.Find(icon.Name)!.Tags))));
        _namespaces = [.. _icons.Select(icon => icon.Namespace).Distinct().Order(StringComparer.Ordinal)];
        _namespaceOf = Array.ConvertAll(_icons, icon => Array.BinarySearch(_namespaces, icon.Namespace, StringComparer.Ordinal));
    }

    public static IEnumerable<IconEntry> Find(string? query, IEnumerable<string> namespaces)
    {
        var search = Searches.GetValue(CatalogSnapshot.Current, catalog => new(() => new(catalog))).Value;
        var wanted = namespaces.Select(space => IconName.Normalize(space).Trim(':')).ToList();
        var isWanted = Array.ConvertAll(search._namespaces, space =>
            wanted.Count == 0 || wanted.Exists(outer => IconName.IsWithin(space, outer))
        );
        bool IsWanted(int icon) => isWanted[search._namespaceOf[icon]];
        return string.IsNullOrWhiteSpace(query)
            ? search._icons.Where((_, icon) => IsWanted(icon))
            : search._ranking.Value.Find(query, IsWanted).Select(icon => search._icons[icon]);
    }
}
