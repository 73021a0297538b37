using IconBlazor.Compiler.Common.Naming;
using IconBlazor.Compiler.Sources;
using IconBlazor.Compiler.Sources.Libraries;

namespace IconBlazor.Compiler.Usage.Selection;

/// <summary>An icon with the rank of the assembly that offers it.</summary>
internal sealed record RankedIcon(IconSource Source, int Rank, IconLibrary? Library)
{
    /// <summary>Whether it is of a package so large that even a Debug build ships only what is named.</summary>
    public bool IsOfHugeSet => Library?.Icons.Count > 8000;

    /// <summary>Whether a library was built with this icon, and not with another of its name or with none.</summary>
    public bool IsKnownTo(IconLibrary other) =>
        Library is not null && (Library.Assembly == other.Assembly || (other.References?.Contains(Library.Assembly) ?? other.Rank > Rank));
}

/// <summary>Every name that a project can use: its own icons and aliases, over those that its libraries offer.</summary>
internal sealed class IconIndex
{
    private readonly Dictionary<string, RankedIcon> _icons = [];
    private readonly Dictionary<string, string> _aliases = [];
    private ConstantTree? _constants;

    public IconIndex(
        IReadOnlyList<IconSet> sets,
        IReadOnlyList<IconLibrary> libraries,
        Func<IconSource, bool> mayOpen,
        List<Diagnostic> diagnostics
    )
    {
        foreach (var library in libraries.OrderBy(library => library.Rank).ThenBy(library => library.Assembly, StringComparer.Ordinal))
        {
            // A library's own build has reported what is wrong with its sets.
            Add(library.Icons.Concat(new SourceFinder(mayOpen, []).Find(library.Sets)), library.Rank, library);
            foreach (var (alias, target) in library.Aliases)
            {
                _aliases[alias] = target;
            }
        }

        Rank = libraries.Select(library => library.Rank + 1).DefaultIfEmpty().Max();
        Own = new SourceFinder(mayOpen, diagnostics).Find(sets);
        Add(Own, Rank, null);
    }

    public int Rank { get; }

    public List<IconSource> Own { get; }

    public int Count => _icons.Count;

    /// <summary>For each name that libraries have without knowing of each other, those libraries. The last one wins.</summary>
    public Dictionary<string, List<string>> Ambiguous { get; } = [];

    public IEnumerable<RankedIcon> Icons => _icons.Values;

    /// <summary>Each alias with the icon that it stands for.</summary>
    public IReadOnlyDictionary<string, string> Aliases => _aliases;

    public IEnumerable<string> Names => _icons.Keys.Union(_aliases.Keys);

    public ConstantTree Constants => _constants ??= ConstantTree.Of(Names);

    public RankedIcon this[string name] => _icons[Resolve(name)!];

    /// <summary>The icon that a name or an alias stands for.</summary>
    public string? Resolve(string name) => _aliases.GetValueOrDefault(name) ?? (_icons.ContainsKey(name) ? name : null);

    public void AddAliases(IReadOnlyDictionary<string, string> aliases, string project, List<Diagnostic> diagnostics)
    {
        foreach (var (alias, named) in aliases)
        {
            var target = named;
            for (var steps = 0; steps <= aliases.Count && aliases.TryGetValue(target, out var next); steps++)
            {
                target = next;
            }

            var problem =
                alias.Split(':').Contains("") ? Problems.UnusableAlias(alias)
                : _icons.TryGetValue(alias, out var icon) && icon.Rank == Rank ? Problems.AliasHidesIcon(alias, icon.Source.Path)
                : aliases.ContainsKey(target) ? Problems.AliasLoops(alias)
                : Resolve(target) is null ? Problems.AliasLeadsNowhere(alias, target, NearestName.Hint(target, _icons.Keys))
                : null;
            if (problem is null)
            {
                _aliases[alias] = Resolve(target)!;
                Ambiguous.Remove(alias);
            }
            else
            {
                diagnostics.Add(problem.At(project));
            }
        }
    }

    private void Add(IEnumerable<IconSource> sources, int rank, IconLibrary? library)
    {
        foreach (var source in sources)
        {
            if (_icons.TryGetValue(source.Name, out var earlier) && earlier.Library is { } other)
            {
                var rivals = Ambiguous.Remove(source.Name, out var known) ? known : [other.Assembly];
                rivals.RemoveAll(rival => library is null || (library.References?.Contains(rival) ?? rank > other.Rank));
                if (rivals.Count > 0)
                {
                    Ambiguous[source.Name] = [.. rivals, library!.Assembly];
                }
            }

            _icons[source.Name] = new(source, rank, library);
            _aliases.Remove(source.Name);
        }
    }
}
