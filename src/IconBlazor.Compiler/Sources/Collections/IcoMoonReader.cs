using System.Text.Json;
using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Compiler.Sources.Collections;

/// <summary>IcoMoon's <c>selection.json</c>, and the project file that its app saves.</summary>
internal static class IcoMoonReader
{
    // IcoMoon puts the baseline this far above the bottom of an icon, in percent, unless the file says otherwise.
    private const double UsualBaseline = 6.25;

    public static bool Recognizes(string json) =>
        IcoMoonTreeReader.Recognizes(json)
        || json.Contains("\"IcoMoonType\"")
        || (json.Contains("\"paths\"") && (json.Contains("\"properties\"") || json.Contains("\"iconSets\"")) && !json.Contains("\"body\""));

    public static IconCollection Read(string json) => IcoMoonTreeReader.Recognizes(json) ? IcoMoonTreeReader.Read(json) : ReadClassic(json);

    private static IconCollection ReadClassic(string json)
    {
        try
        {
            using var document = JsonDocument.Parse(json, StoredJson.Lenient);
            var (root, icons, taken) = (document.RootElement, new IconCollection(null, []), new HashSet<string>());
            var isProject = root.TryGetProperty("iconSets", out var sets);
            foreach (var (icon, properties, height) in isProject ? sets.EnumerateArray().SelectMany(ReadProjectSet) : ReadSelection(root))
            {
                // Two sets of a project may each have an icon of one name.
                var given = $"{properties.GetProperty("name")}".Split(',')[0];
                var (name, svg) = (isProject ? IconCollection.Unique(IconName.Normalize(given), taken) : given, Compose(icon, height));
                var (width, descent) = (Number(icon, "width") ?? height, height * BaselineOf(root) / 100);
                icons.Icons.Add((name, () => svg));
                icons.Metrics[name] = () => new(height, height - descent, descent, width, new(0, descent - height, width, height));
                if (Number(properties, "code") is { } code)
                {
                    icons.CodePoints[name] = (int)code;
                }
            }

            return icons;
        }
        catch (Exception e) when (e is JsonException or KeyNotFoundException or InvalidOperationException)
        {
            throw new InputException(Problems.BadSelection(e.Message));
        }
    }

    private static IEnumerable<(JsonElement Icon, JsonElement Properties, double Height)> ReadSelection(JsonElement root) =>
        root.GetProperty("icons")
            .EnumerateArray()
            .Select(entry => (entry.GetProperty("icon"), entry.GetProperty("properties"), HeightOf(root)));

    // A project holds whole sets. Only the icons that were selected at some time have a name.
    private static IEnumerable<(JsonElement Icon, JsonElement Properties, double Height)> ReadProjectSet(JsonElement set)
    {
        var icons = set.GetProperty("icons").EnumerateArray().ToList();
        var byId = icons.Where(icon => Number(icon, "id") is not null).ToLookup(icon => Number(icon, "id"));
        return set.GetProperty("selection")
            .EnumerateArray()
            .Select((properties, index) => (Icon: byId[Number(properties, "id")].Concat(icons.Skip(index)), Properties: properties))
            .Where(entry => entry.Properties.TryGetProperty("name", out _))
            .Select(entry => (entry.Icon.First(), entry.Properties, HeightOf(set)));
    }

    private static double HeightOf(JsonElement set) => Number(set, "height") ?? 1024;

    private static double BaselineOf(JsonElement root) =>
        root.TryGetProperty("preferences", out var preferences)
        && preferences.TryGetProperty("fontPref", out var font)
        && font.TryGetProperty("metrics", out var metrics)
        && metrics.TryGetProperty("baseline", out var baseline)
        && baseline.ValueKind == JsonValueKind.Number
            ? baseline.GetDouble()
            : UsualBaseline;

    private static double? Number(JsonElement element, string member) =>
        element.TryGetProperty(member, out var value) ? value.GetDouble() : null;

    private static string Compose(JsonElement icon, double height)
    {
        var paths = icon.GetProperty("paths").EnumerateArray().Select(data => new SvgElement("path") { ["d"] = data.GetString() }).ToList();
        foreach (
            var (path, attributes) in paths.Zip(
                icon.TryGetProperty("attrs", out var all) ? [.. all.EnumerateArray()] : Array.Empty<JsonElement>()
            )
        )
        {
            foreach (var attribute in attributes.EnumerateObject().Where(attribute => attribute.Name.All(char.IsAsciiLetter)))
            {
                path[IconName.Normalize(attribute.Name)] = $"{attribute.Value}";
            }
        }

        return SvgWriter.WriteDocument(
            new("svg") { ["viewBox"] = new Box(0, 0, Number(icon, "width") ?? height, height).ToString(), Children = paths }
        );
    }
}
