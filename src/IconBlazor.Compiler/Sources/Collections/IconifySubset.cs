using System.Text.Json;
using System.Text.Json.Nodes;
using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Compiler.Sources.Collections;

/// <summary>The file that <c>iconblazor add</c> keeps in a project: some or all of an Iconify set, with its version and licence.</summary>
internal static class IconifySubset
{
    /// <summary>The package version that an earlier <c>add</c> used, or null if the file is not from one.</summary>
    public static string? VersionOf(JsonObject file) => ((file["iconblazor"] as JsonObject)?["version"] as JsonValue)?.ToString();

    /// <param name="set">The package's icons.json.</param>
    /// <param name="info">Its info.json, which has the author and the licence.</param>
    /// <param name="version">The package's version.</param>
    /// <param name="names">The icons to add; none for all.</param>
    /// <param name="existing">The file as it is. Its icons stay, even those that the set has dropped.</param>
    public static byte[] Write(JsonObject set, JsonNode? info, string version, IReadOnlyList<string> names, JsonObject? existing)
    {
        var (icons, aliases) = (Entries(set, "icons"), Entries(set, "aliases"));
        var (keptIcons, keptAliases) = (Entries(existing, "icons"), Entries(existing, "aliases"));
        if (names.FirstOrDefault(name => !icons.ContainsKey(name) && !aliases.ContainsKey(name)) is { } missing)
        {
            throw new InputException(Problems.NotInSet(missing, NearestName.Hint(missing, icons.Keys.Concat(aliases.Keys))));
        }

        var pending = new Queue<string>(
            names.Count == 0 ? [.. icons.Keys, .. aliases.Keys] : [.. names, .. keptIcons.Keys, .. keptAliases.Keys]
        );
        for (var seen = new HashSet<string>(); pending.TryDequeue(out var name); )
        {
            if (icons.TryGetValue(name, out var icon))
            {
                keptIcons[name] = icon;
                keptAliases.Remove(name);
            }
            else if (seen.Add(name) && aliases.TryGetValue(name, out var alias))
            {
                keptAliases[name] = alias;
                keptIcons.Remove(name);
                pending.Enqueue(alias["parent"]?.ToString() ?? "");
            }
        }

        return StoredJson.Write(null, json =>
        {
            var origin = new JsonObject
            {
                ["format"] = IconifyReader.Format,
                ["package"] = $"@iconify-json/{set["prefix"]}",
                ["version"] = version,
            };
            WriteMember(json, "iconblazor", origin);
            foreach (var member in (string[])["prefix", "left", "top", "width", "height"])
            {
                WriteMember(json, member, set[member]);
            }

            WriteMember(json, "info", info);
            WriteMember(json, "icons", ToObject(keptIcons));
            WriteMember(json, "aliases", ToObject(keptAliases));
        });
    }

    private static JsonObject ToObject(SortedDictionary<string, JsonNode> entries) =>
        new(entries.Select(entry => KeyValuePair.Create(entry.Key, (JsonNode?)entry.Value.DeepClone())));

    private static SortedDictionary<string, JsonNode> Entries(JsonObject? set, string member)
    {
        var entries = (set?[member] as JsonObject ?? []).Where(entry => entry.Value is JsonObject);
        return new(entries.ToDictionary(entry => entry.Key, entry => entry.Value!), StringComparer.Ordinal);
    }

    private static void WriteMember(Utf8JsonWriter json, string name, JsonNode? value)
    {
        if (value is not null)
        {
            json.WritePropertyName(name);
            value.WriteTo(json);
        }
    }
}
