using IconBlazor.Shared;

namespace IconBlazor.Catalog;

/// <summary>Reads the text that the compiler generates, lowest rank first, so that an app overrides its libraries.</summary>
internal sealed class CatalogReader
{
    private const string Format = "1";

    private readonly HashSet<string> _named = [];

    public CatalogReader(IEnumerable<Registration> registrations)
    {
        var catalogs = registrations.OrderBy(registration => registration.Rank).ThenBy(registration => registration.Assembly, StringComparer.Ordinal)
            .Select(registration => (registration.Assembly, Records: Records.Parse(registration.Catalog() + registration.Changes()).ToList()))
            .ToList();

        // The app says where assets are served from, for its libraries too.
        var baseUrl = catalogs.SelectMany(catalog => catalog.Records).LastOrDefault(record => record[0] == "base")?[1] ?? "";
        foreach (var (assembly, records) in catalogs)
        {
            Read(assembly, records, baseUrl);
        }

        foreach (var icon in Icons.Values)
        {
            icon.WouldBePruned &= !_named.Contains(icon.Name);
        }
    }

    public Dictionary<string, IconEntry> Icons { get; } = [];

    public Dictionary<string, string> Aliases { get; } = [];

    public bool HasLoader { get; private set; }

    public string[] StyleSheetsInUse() => [.. Icons.Values.Select(icon => icon.StyleSheet).OfType<string>().Distinct()];

    private void Read(string assembly, List<string[]> records, string baseUrl)
    {
        string? url = null, styleSheet = null;
        foreach (var record in records)
        {
            switch (record[0])
            {
                case "format" when record[1] != Format:
                    throw new NotSupportedException($"The icons of {assembly} were built by a newer IconBlazor. Update the app's IconBlazor package.");
                case "loader":
                    HasLoader = true;
                    break;
                case "css":
                    styleSheet = baseUrl + record[1];
                    break;
                case "file":
                    url = baseUrl + record[1];
                    break;
                case "icon":
                    Icons[record[1]] = new(record, url, styleSheet);
                    Aliases.Remove(record[1]);
                    break;
                case "alias":
                    Aliases[record[1]] = record[2];
                    break;
                case "named":
                    _named.Add(record[1]);
                    break;
                case "removed":
                    Icons.Remove(record[1]);
                    break;
            }
        }
    }
}
