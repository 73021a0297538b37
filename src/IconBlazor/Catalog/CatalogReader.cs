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
        foreach (var registration in registrations.OrderBy(next => next.Rank).ThenBy(next => next.Assembly, StringComparer.Ordinal))
        {
            Read(registration.Assembly, registration.Catalog() + registration.Changes());
        }

        StyleSheets.AddRange(_sheets.ConvertAll(sheet => _baseUrl + sheet));
        foreach (var last in Icons.Values)
        {
            for (var icon = last; icon is not null; icon = last.IsShared ? icon.Replaced : null)
            {
                icon.Settle(_baseUrl, isNamed: icon == last && _named.Contains(icon.Name));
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

    /// <summary>Whether an icon that pruning would drop is drawn with a frame around it.</summary>
    public bool MarksPruned { get; private set; }

    public IconDefaults? Defaults { get; private set; }

    public Dictionary<string, string> Aliases { get; } = [];

    public List<string> StyleSheets { get; } = [];

    public List<string> Problems { get; } = [];

    /// <summary>Null if no assembly ships the loader script, and empty if one does but does not say where.</summary>
    public string? LoaderUrl { get; private set; }

    private void Read(string assembly, string catalog)
    {
        string? url = null,
            styleSheet = null;
        IconEntry Add(Dictionary<string, IconEntry> icons, RecordLine record, string? file)
        {
            var icon = IconRecord.Parse(record);
            return icons[icon.Name] = new(icon, file, styleSheet) { Assembly = assembly, Replaced = icons.GetValueOrDefault(icon.Name) };
        }

        foreach (var record in Records.Parse(catalog))
        {
            switch (record.Kind)
            {
                case CatalogFormat.Format when record.Next() != CatalogFormat.Version:
                    throw new NotSupportedException(
                        $"The icons of {assembly} were built by a newer IconBlazor. Update the app's IconBlazor package."
                    );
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
                    Aliases.Remove(Add(Icons, record, url).Name);
                    break;
                case CatalogFormat.Sheet:
                    _sheets.Add(record.Next());
                    break;
                case CatalogFormat.Defaults:
                    Defaults = new(size: record.Next(), cssClass: record.Next(), strokeWidth: record.Next(), policy: record.Next());
                    break;
                case CatalogFormat.Inline:
                    Add(Inlined, record, file: null);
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
                    shared.IsShared = true;
                    break;
                case CatalogFormat.Mark:
                    MarksPruned = record.Next() == CatalogFormat.On;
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
