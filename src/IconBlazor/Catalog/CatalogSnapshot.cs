using IconBlazor.Infrastructure;
using IconBlazor.Rendering;
using IconBlazor.Shared;

namespace IconBlazor.Catalog;

/// <summary>One assembly's icons, as built and as hot reload has changed them since.</summary>
internal sealed record Registration(string Assembly, int Rank, Func<string> Catalog, Func<string> Changes);

/// <summary>The union of the registered catalogs. What it says never changes, and any number of circuits read it with no lock.</summary>
internal sealed class CatalogSnapshot(IEnumerable<Registration> registrations)
{
    private const int MaxNameLength = 400;

    private static readonly Dictionary<string, Registration> Registrations = [];
    private static volatile CatalogSnapshot? _current;

    private readonly CatalogReader _content = new(registrations);
    private IconEntry[]? _sorted;
    private IReadOnlyList<IconInfo>? _infos;

    public static CatalogSnapshot Current => _current ?? Build();

    /// <inheritdoc cref="CatalogReader.LoaderUrl" />
    public string? LoaderUrl => _content.LoaderUrl;

    public CatalogReader Content => _content;

    public IconDefaults? Defaults => _content.Defaults;

    public IReadOnlyList<string> StyleSheets => _content.StyleSheets;

    public IReadOnlyList<IconEntry> Icons =>
        _sorted ??= [
            .. _content
                .Names.Select(name => _content.Find(name)!.Icon)
                .OfType<IconEntry>()
                .OrderBy(icon => icon.Name, StringComparer.Ordinal),
        ];

    public IReadOnlyList<IconInfo> Infos => _infos ??= [.. Icons.Select(icon => icon.Info)];

    public static void Register(Registration registration)
    {
        lock (Registrations)
        {
            _current = Registrations.TryAdd(registration.Assembly, registration) ? null : _current;
        }
    }

    public static void Invalidate()
    {
        lock (Registrations)
        {
            _current = null;
        }
    }

    // Other spellings are normalised each time rather than remembered, so names from a database cannot grow memory.
    public IconEntry? Find(string? name) =>
        name is null or { Length: > MaxNameLength } ? null : FindExact(name) ?? FindExact(IconName.Normalize(name));

    /// <summary>The one look-up behind every way to draw an icon. Null if the query has neither a name nor a fallback.</summary>
    public IconEntry? Resolve(in IconQuery query)
    {
        foreach (var problem in _content.Problems)
        {
            query.Log.BadEdit(problem);
        }

        if (string.IsNullOrWhiteSpace(query.Name) && string.IsNullOrWhiteSpace(query.Fallback))
        {
            return null;
        }

        return Resolve(query.Name, query) ?? Resolve(query.Fallback, query) ?? IconEntry.Unknown;
    }

    private static CatalogSnapshot Build()
    {
        lock (Registrations)
        {
            return _current ??= new([.. Registrations.Values]);
        }
    }

    private static IconEntry ChooseAmongLibraries(IconEntry last, in IconQuery query)
    {
        foreach (var assembly in query.Askers)
        {
            if (last.VersionOf(assembly?.GetName().Name) is { } own)
            {
                return own;
            }
        }

        return last;
    }

    private IconEntry? Resolve(string? name, in IconQuery query)
    {
        if (string.IsNullOrWhiteSpace(name))
        {
            return null;
        }

        if (Find(name) is not { } last)
        {
            query.Log.UnknownIcon(name, _content);
            return null;
        }

        var icon = last.IsShared ? ChooseAmongLibraries(last, query) : last;
        var isDropped = icon.WouldBePruned && !HotReloadHandler.IsNamedSinceBuild(name);
        if (isDropped)
        {
            query.Log.WouldBePruned(icon.Name);
        }

        icon = query.IsInline ? FindCarried(icon, last, query.Log) : icon;
        return isDropped && _content.MarksPruned ? icon.Marked : icon;
    }

    private IconEntry FindCarried(IconEntry icon, IconEntry last, IconLog log)
    {
        // The app carries the markup of the last library's icon too, so any other library must carry its own.
        var carried = _content.Find(icon.Name)?.Inlined;
        carried = icon == last ? carried : carried?.VersionOf(icon.Assembly);
        if (carried is null)
        {
            log.NotInline(icon.Name);
        }

        return carried ?? icon;
    }

    private IconEntry? FindExact(string name) =>
        _content.Find(name) is var facts && facts?.AliasOf is { } target ? _content.Find(target)?.Icon : facts?.Icon;
}
