using System.Text.Json;
using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Compiler.Exports.Jobs;

/// <summary>The file in an output folder that lists what each export wrote there, and with what content.</summary>
internal static class ExportRecord
{
    public const string FileName = ".iconblazor.json";
    private const int Format = 2;

    public static List<RecordedExport> Read(string folder) =>
        Path.Combine(folder, FileName) is var path && !File.Exists(path)
            ? []
            : StoredJson.Read(path, Format, "record of earlier exports", root =>
                root.GetProperty("format").GetInt32() < Format
                    ? root.GetProperty("exports").EnumerateObject().Select(export => ReadFormat1(export, root)).ToList()
                    : [.. root.GetProperty("exports").EnumerateArray().Select(ReadFormat2)]
            );

    public static byte[] Write(IEnumerable<RecordedExport> exports) => StoredJson.Write(Format, json =>
        {
            json.WriteStartArray("exports");
            foreach (
                var export in exports.OrderBy(
                    export => $"{export.Format}\n{string.Join('\n', export.Sources)}\n{export.Options}",
                    StringComparer.Ordinal
                )
            )
            {
                json.WriteStartObject();
                json.WriteString("format", export.Format);
                json.WriteStrings(export.HasOnlyName ? "sourceNames" : "sources", export.Sources);
                json.WriteString("options", export.Options);
                json.WriteString("icons", export.Icons);
                json.WriteString("readAs", export.Meanings.ReadAs.ToString());
                json.WriteString("imports", export.Meanings.Imports.ToString());
                json.WriteMap("files", export.Files);
                foreach (
                    var (name, map) in new[] { ("beforeHook", export.BeforeHook), ("pending", export.Pending) }.Where(entry =>
                        entry.Item2.Count > 0
                    )
                )
                {
                    json.WriteMap(name, map);
                }

                json.WriteEndObject();
            }

            json.WriteEndArray();
        });

    // Each key is a format and the name of a source. Only the second release wrote "sources" and "beforeHook".
    private static RecordedExport ReadFormat1(JsonProperty export, JsonElement root)
    {
        var (key, source) = (export.Name.Split(' ', 2), Map(root, "sources").GetValueOrDefault(export.Name));
        var files = ToMap(export.Value);
        return new()
        {
            Format = key[0],
            Sources = [source ?? key[^1]],
            HasOnlyName = source is null,
            Meanings = source is null ? Meanings.OfFirstRelease : Meanings.OfSecondRelease,
            Files = files,
            BeforeHook = Map(root, "beforeHook").Where(file => files.ContainsKey(file.Key)).ToDictionary(),
        };
    }

    private static RecordedExport ReadFormat2(JsonElement export) =>
        new()
        {
            Format = Text(export.GetProperty("format")),
            HasOnlyName = export.TryGetProperty("sourceNames", out var names),
            Sources =
            [
                .. (names.ValueKind == JsonValueKind.Undefined ? export.GetProperty("sources") : names).EnumerateArray().Select(Text),
            ],
            Options = export.GetProperty("options").GetString(),
            Icons = Text(export.GetProperty("icons")),
            Meanings = new(
                Enum.Parse<SourceKind>(Text(export.GetProperty("readAs"))),
                Enum.Parse<ImportRule>(Text(export.GetProperty("imports")))
            ),
            Files = ToMap(export.GetProperty("files")),
            BeforeHook = Map(export, "beforeHook"),
            Pending = Map(export, "pending"),
        };

    private static string Text(JsonElement value) =>
        value.GetString() is { } text && !text.Contains('\0') ? text : throw new FormatException();

    private static Dictionary<string, string> Map(JsonElement parent, string member) =>
        parent.TryGetProperty(member, out var map) ? ToMap(map) : [];

    private static Dictionary<string, string> ToMap(JsonElement map) =>
        map.EnumerateObject().ToDictionary(entry => entry.Name, entry => Text(entry.Value));
}
