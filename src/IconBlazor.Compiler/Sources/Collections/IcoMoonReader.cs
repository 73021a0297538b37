using System.Text.Json;
using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Compiler.Sources.Collections;

/// <summary>IcoMoon's <c>selection.json</c>.</summary>
internal static class IcoMoonReader
{
    public static bool Recognizes(string json) =>
        json.Contains("\"IcoMoonType\"") || (json.Contains("\"paths\"") && json.Contains("\"properties\"") && !json.Contains("\"body\""));

    public static IconCollection Read(string json)
    {
        try
        {
            using var document = JsonDocument.Parse(json, StoredJson.Lenient);
            var (height, icons) = (Number(document.RootElement, "height") ?? 1024, new IconCollection(null, []));
            foreach (var entry in document.RootElement.GetProperty("icons").EnumerateArray())
            {
                var (icon, properties) = (entry.GetProperty("icon"), entry.GetProperty("properties"));
                var (name, svg) = ($"{properties.GetProperty("name")}".Split(',')[0], Compose(icon, height));
                icons.Icons.Add((name, () => svg));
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

    private static double? Number(JsonElement element, string member) => element.TryGetProperty(member, out var value) ? value.GetDouble() : null;

    private static string Compose(JsonElement icon, double height)
    {
        var paths = icon.GetProperty("paths").EnumerateArray().Select(data => new SvgElement("path") { ["d"] = data.GetString() }).ToList();
        foreach (var (path, attributes) in paths.Zip(icon.TryGetProperty("attrs", out var all) ? [.. all.EnumerateArray()] : Array.Empty<JsonElement>()))
        {
            foreach (var attribute in attributes.EnumerateObject().Where(attribute => attribute.Name.All(char.IsAsciiLetter)))
            {
                path[IconName.Normalize(attribute.Name)] = $"{attribute.Value}";
            }
        }

        return SvgWriter.WriteDocument(new("svg") { ["viewBox"] = new Box(0, 0, Number(icon, "width") ?? height, height).ToString(), Children = paths });
    }
}
