using IconBlazor.Infrastructure;
using IconBlazor.Rendering;
using IconBlazor.Shared;

namespace IconBlazor.Catalog;

internal sealed class Registration(string assembly, int rank, Func<string> catalog, Func<string> changes)
{
    public readonly string Assembly = assembly;
    public readonly int Rank = rank;

    public string Read() => catalog() + changes();
}

/// <summary>The union of the registered catalogs. It never changes once built, so any number of circuits read it with no lock.</summary>
internal sealed class CatalogSnapshot
{
    private const int MaxNameLength = 400;

    private static readonly Dictionary<string, Registration> Registrations = [];
    private static volatile CatalogSnapshot? _current;

    private readonly Dictionary<string, IconEntry> _icons;
    private readonly Dictionary<string, string> _aliases;
    private readonly Dictionary<string, IconEntry> _inlined;
    private readonly List<string> _problems;
    private IconEntry[]? _sorted;
    private IReadOnlyList<IconInfo>? _infos;

    public CatalogSnapshot(IEnumerable<Registration> registrations)
    {
        var reader = new CatalogReader(registrations);
        (_icons, _aliases, _problems) = (reader.Icons, reader.Aliases, reader.Problems);
        _inlined = reader.Inlined;
        (LoaderUrl, StyleSheets, Defaults) = (reader.LoaderUrl, reader.StyleSheets, reader.Defaults);
    }

    public static CatalogSnapshot Current => _current ?? Build();

    /// <summary>Whether the script that draws lazy and cross-origin icons is in the app.</summary>
    public bool HasLoader => LoaderUrl is not null;

    public string? LoaderUrl { get; }

    public IconDefaults? Defaults { get; }

    public IReadOnlyList<string> StyleSheets { get; }

    public IReadOnlyList<IconEntry> Icons => _sorted ??= [.. _icons.Values.OrderBy(icon => icon.Name, StringComparer.Ordinal)];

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
    public IconEntry? Find(string? name) => name is null or { Length: > MaxNameLength } ? null : FindExact(name) ?? FindExact(IconName.Normalize(name));

    /// <summary>Null if there is neither a name nor a fallback.</summary>
    public IconEntry? Resolve(string? name, string? fallback, IconLog log)
    {
        foreach (var problem in _problems)
        {
            log.BadEdit(problem);
        }

        if (string.IsNullOrWhiteSpace(name))
        {
            return string.IsNullOrWhiteSpace(fallback) ? null : Resolve(fallback, null, log);
        }

        if (Find(name) is not { } icon)
        {
            log.UnknownIcon(name);
            return Find(fallback) ?? IconEntry.Unknown;
        }

        // Where this is false, the trimmer drops the check.
        var canReload = !OperatingSystem.IsBrowser() || System.Reflection.Metadata.MetadataUpdater.IsSupported;
        if (icon.WouldBePruned && !(canReload && HotReloadHandler.IsNamedSinceBuild(name)))
        {
            log.WouldBePruned(icon.Name);
        }

        return icon;
    }

    /// <summary>The form of an icon that needs no other file. Null, with a warning, if no assembly carries it.</summary>
    public IconEntry? FindInline(IconEntry icon, IconLog log)
    {
        if (!_inlined.TryGetValue(icon.Name, out var inlined) && icon != IconEntry.Unknown)
        {
            log.NotInline(icon.Name);
        }

        return inlined;
    }

    private static CatalogSnapshot Build()
    {
        lock (Registrations)
        {
            return _current ??= new([.. Registrations.Values]);
        }
    }

    private IconEntry? FindExact(string name) =>
        _icons.TryGetValue(_aliases.Count > 0 && _aliases.TryGetValue(name, out var target) ? target : name, out var icon) ? icon : null;
}
