using System.Collections.Concurrent;
using IconBlazor.Shared;

namespace IconBlazor.Catalog;

/// <summary>What all catalogs together say of one name.</summary>
internal sealed class NameFacts
{
    public IconEntry? Icon { get; set; }

    /// <summary>The icon again, if an assembly carries its markup.</summary>
    public IconEntry? Inlined { get; set; }

    public string? AliasOf { get; set; }

    public string Tags { get; set; } = "";

    /// <summary>The icon of which this one is a copy under an older name.</summary>
    public string CopyOf { get; set; } = "";
}

/// <summary>Reads the text that the compiler generates, lowest rank first, so that an app overrides its libraries. Each name is read when it is first asked for.</summary>
internal sealed class CatalogReader
{
    private readonly List<CatalogLines> _catalogs;
    private readonly List<FontSheet> _fontSheets = [];

    // Only names that exist are kept, so names from a database cannot grow memory.
    private readonly ConcurrentDictionary<string, NameFacts> _facts = [];

    // The app says where assets are served from, for its libraries too.
    private readonly string _baseUrl;
    private List<string>? _styleSheets;

    public CatalogReader(IEnumerable<Registration> registrations)
    {
        _catalogs =
        [
            .. registrations
                .OrderBy(next => next.Rank)
                .ThenBy(next => next.Assembly, StringComparer.Ordinal)
                .Select(next => new CatalogLines(next)),
        ];
        if (
            _catalogs.Find(catalog => catalog.At(0) is { Kind: CatalogFormat.Format } format && format.Next() != CatalogFormat.Version) is
            { } newer
        )
        {
            throw new NotSupportedException(
                $"The icons of {newer.Assembly} were built by a newer IconBlazor. Update the app's IconBlazor package."
            );
        }

        foreach (var catalog in _catalogs)
        {
            foreach (var start in catalog.OfKind(CatalogFormat.StyleSheet))
            {
                _fontSheets.Add(new(catalog, start, catalog.At(start).Next()));
            }
        }

        _baseUrl = Last(CatalogFormat.BaseUrl)?.Next() ?? "";
        LoaderUrl = Last(CatalogFormat.Loader)?.Next();
        MarksPruned = Last(CatalogFormat.Mark)?.Next() == CatalogFormat.On;
        Problems = All(CatalogFormat.Problem).ConvertAll(record => record.Next());
        Defaults = Last(CatalogFormat.Defaults) is { } record
            ? new(size: record.Next(), cssClass: record.Next(), strokeWidth: record.Next(), policy: record.Next())
            : null;
    }

    /// <summary>Whether an icon that pruning would drop is drawn with a frame around it.</summary>
    public bool MarksPruned { get; }

    public IconDefaults? Defaults { get; }

    public List<string> Problems { get; }

    /// <summary>Null if no assembly ships the loader script, and empty if one does but does not say where.</summary>
    public string? LoaderUrl { get; }

    /// <summary>A library's font style sheet is left out if the app has replaced all of its icons.</summary>
    public List<string> StyleSheets =>
        _styleSheets ??= [
            .. All(CatalogFormat.Sheet).Select(record => _baseUrl + record.Next()),
            .. _fontSheets.Where(IsInUse).Select(sheet => _baseUrl + sheet.Url),
        ];

    /// <summary>Every icon and alias. This reads all of the text.</summary>
    public IEnumerable<string> Names => _catalogs.SelectMany(catalog => catalog.Subjects).Distinct().Where(name => Find(name) is not null);

    public NameFacts? Find(string name) =>
        _facts.TryGetValue(name, out var facts) ? facts
        : Read(name) is var read && (read.Icon is not null || read.AliasOf is not null) ? _facts.GetOrAdd(name, read)
        : null;

    /// <summary>The name that a typo may mean. It compares the names as text, and reads only the one that it finds.</summary>
    public string? FindNearest(string wrong)
    {
        var names = new List<string>();
        _catalogs.ForEach(catalog => names.AddRange(catalog.Subjects));
        return NearestName.Find(wrong, names) is { } nearest && Find(nearest) is not null ? nearest : null;
    }

    // Each library draws its own icon of a shared name.
    private static IEnumerable<IconEntry> Versions(IconEntry? last)
    {
        for (var icon = last; icon is not null; icon = last!.IsShared ? icon.Replaced : null)
        {
            yield return icon;
        }
    }

    // Loops, because each further operator of LINQ adds to every WebAssembly download.
    private List<RecordLine> All(string kind)
    {
        var records = new List<RecordLine>();
        foreach (var catalog in _catalogs)
        {
            records.AddRange(catalog.OfKind(kind).Select(catalog.At));
        }

        return records;
    }

    private RecordLine? Last(string kind) => All(kind) is [.., var last] ? last : null;

    private bool IsInUse(FontSheet sheet) =>
        sheet
            .Catalog.OfKind(CatalogFormat.Icon)
            .Any(start => Versions(Find(sheet.Catalog.At(start).Next())?.Icon).Any(icon => icon.StyleSheet == _baseUrl + sheet.Url));

    private NameFacts Read(string name)
    {
        var (facts, isNamed) = (new NameFacts(), false);
        foreach (var catalog in _catalogs)
        {
            foreach (var start in catalog.About(name))
            {
                var record = catalog.At(start);
                switch (record.Kind)
                {
                    case CatalogFormat.Icon:
                        (facts.Icon, facts.AliasOf) = (ReadIcon(catalog, start, record, facts.Icon), null);
                        break;
                    case CatalogFormat.Inline:
                        facts.Inlined = ReadIcon(catalog, start, record, facts.Inlined);
                        break;
                    case CatalogFormat.Document when facts.Inlined is { } carried:
                        carried.Document = record.Skip().Next();
                        break;
                    case CatalogFormat.Alias:
                        facts.AliasOf = record.Skip().Next();
                        break;
                    case CatalogFormat.Tags:
                        (facts.Tags, facts.CopyOf) = (record.Skip().Next(), record.Next());
                        break;
                    case CatalogFormat.Named:
                        isNamed = true;
                        break;
                    case CatalogFormat.Shared when facts.Icon is { } shared:
                        shared.IsShared = true;
                        break;
                    case CatalogFormat.Removed:
                        facts.Icon = null;
                        break;
                }
            }
        }

        foreach (var icon in Versions(facts.Icon))
        {
            icon.Settle(_baseUrl, isNamed: isNamed && icon == facts.Icon);
        }

        return facts;
    }

    private IconEntry ReadIcon(CatalogLines catalog, int start, RecordLine record, IconEntry? replaced)
    {
        var icon = IconRecord.Parse(record);
        var styleSheet = _fontSheets.FindLast(sheet => sheet.Catalog == catalog && sheet.Start < start)?.Url;
        return new(icon, icon.Delivery == nameof(IconDelivery.Inline) ? null : catalog.FileOf(start), styleSheet)
        {
            Assembly = catalog.Assembly,
            Replaced = replaced,
        };
    }

    private sealed class FontSheet(CatalogLines catalog, int start, string url)
    {
        public CatalogLines Catalog => catalog;

        public int Start => start;

        public string Url => url;
    }
}
