using IconBlazor.Shared;

namespace IconBlazor.Catalog;

/// <summary>Reads the text that the compiler generates, lowest rank first, so that an app overrides its libraries.</summary>
internal sealed class CatalogReader
{
    private readonly HashSet<string> _named = [];
    private readonly List<string> _sheets = [];

    // The app says where assets are served from, for its libraries too.
    private string _baseUrl = "";

    public CatalogReader(IEnumerable<Registration> registrations)
    {
        var ordered = new List<Registration>(registrations);
        ordered.Sort((a, b) => a.Rank != b.Rank ? a.Rank - b.Rank : string.CompareOrdinal(a.Assembly, b.Assembly));
        foreach (var registration in ordered)
        {
            Read(registration.Assembly, registration.Read());
        }

        StyleSheets.AddRange(_sheets.ConvertAll(sheet => _baseUrl + sheet));
        foreach (var last in Icons.Values)
        {
            for (var icon = last; icon is not null; icon = last.Rivals is null ? null : icon.Replaced)
            {
                icon.Settle(_baseUrl, isNamed: _named.Contains(icon.Name));
                if (icon.StyleSheet is { } styleSheet && !StyleSheets.Contains(styleSheet))
                {
                    StyleSheets.Add(styleSheet);
                }
            }
        }
    }

    public Dictionary<string, IconEntry> Icons { get; } = [];

    /// <summary>The icons whose markup an assembly carries.</summary>
    public Dictionary<string, IconEntry> Inlined { get; } = [];

    public IconDefaults? Defaults { get; private set; }

    public Dictionary<string, string> Aliases { get; } = [];

    public List<string> StyleSheets { get; } = [];

    public List<string> Problems { get; } = [];

    /// <summary>Null if no assembly ships the loader script, and empty if one does but does not say where.</summary>
    public string? LoaderUrl { get; private set; }

    private void Read(string assembly, string catalog)
    {
        string? url = null, styleSheet = null;
        foreach (var record in Records.Parse(catalog))
        {
            switch (record.Kind)
            {
                case CatalogFormat.Format when record.Next() != CatalogFormat.Version:
                    throw new NotSupportedException($"The icons of {assembly} were built by a newer IconBlazor. Update the app's IconBlazor package.");
                case CatalogFormat.BaseUrl:
                    _baseUrl = record.Next();
                    break;
                case CatalogFormat.Loader:
                    LoaderUrl = record.Next();
                    break;
                case CatalogFormat.StyleSheet:
                    styleSheet = record.Next();
                    break;
                case CatalogFormat.File:
                    url = record.Next();
                    break;
                case CatalogFormat.Icon:
                    var parsed = IconRecord.Parse(record);
                    var icon = new IconEntry(parsed, url, styleSheet) { Assembly = assembly, Replaced = Icons.GetValueOrDefault(parsed.Name) };
                    Icons[icon.Name] = icon;
                    Aliases.Remove(icon.Name);
                    break;
                case CatalogFormat.Sheet:
                    _sheets.Add(record.Next());
                    break;
                case CatalogFormat.Defaults:
                    Defaults = new(size: record.Next(), cssClass: record.Next(), strokeWidth: record.Next());
                    break;
                case CatalogFormat.Inline:
                    var inlined = new IconEntry(IconRecord.Parse(record), null, null);
                    Inlined[inlined.Name] = inlined;
                    break;
                case CatalogFormat.Document:
                    Inlined[record.Next()].Document = record.Next();
                    break;
                case CatalogFormat.Alias:
                    var alias = record.Next();
                    Aliases[alias] = record.Next();
                    break;
                case CatalogFormat.Named:
                    _named.Add(record.Next());
                    break;
                case CatalogFormat.Shared when Icons.TryGetValue(record.Next(), out var shared):
                    shared.Rivals = new(shared);
                    break;
                case CatalogFormat.Removed:
                    Icons.Remove(record.Next());
                    break;
                case CatalogFormat.Problem:
                    Problems.Add(record.Next());
                    break;
            }
        }
    }
}
