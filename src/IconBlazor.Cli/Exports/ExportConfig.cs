using System.CommandLine;
using System.Text.Json;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Common.Naming;
using IconBlazor.Compiler.Exports;

namespace IconBlazor.Cli.Exports;

/// <summary><c>iconblazor.json</c>. Each entry becomes a command line, so that it has every option, and checks each as the command does.</summary>
internal static class ExportConfig
{
    public const string FileName = "iconblazor.json";

    private const int Format = 1;
    private const string Example = """{ "format": 1, "exports": [{ "source": "icons", "format": "vue", "out": "src/icons" }] }""";

    private static readonly string[] Paths = ["source", "out", "lock", "template", "indexTemplate", "names"];

    public static string? FindNearest() =>
        DiskPath.Upward(Environment.CurrentDirectory).Select(folder => Path.Combine(folder, FileName)).FirstOrDefault(File.Exists);

    public static List<string[]> Read(string path, Command command) =>
        StoredJson.Parse(
            path,
            isJson => Describe(isJson ? "A key or a value is not valid text." : "It is not valid JSON."),
            root => ReadExports(root, Path.GetDirectoryName(Path.GetFullPath(path))!, Keys(command))
        );

    public static byte[] WriteSchema(Command command) => StoredJson.Write(null, json =>
        {
            static string[] TypesOf(Option option) =>
                option.ValueType == typeof(bool) ? ["boolean"]
                : option.ValueType == typeof(int?) ? ["integer"]
                : option.ValueType.IsArray ? ["string", "number", "array"]
                : option.Name is "--filter" or "--after" ? ["string", "array"]
                : ["string"];
            var settings = Keys(command)
                .ToDictionary(
                    option => option.Key,
                    object (option) => new { description = option.Value.Description, type = TypesOf(option.Value) }
                );
            settings["source"] = new { description = command.Arguments[0].Description, type = (string[])["string", "array"] };
            settings["format"] = new { @enum = Exporter.Formats };
            var export = new
            {
                type = "object",
                required = (string[])["source", "format", "out"],
                additionalProperties = false,
                properties = settings,
            };
            json.WriteString("$schema", "http://json-schema.org/draft-07/schema#");
            json.WriteStrings("required", ["format", "exports"]);
            json.WriteBoolean("additionalProperties", false);
            json.WritePropertyName("properties");
            JsonSerializer.Serialize(
                json,
                new Dictionary<string, object>
                {
                    ["$schema"] = new { type = "string" },
                    ["format"] = new { @const = Format },
                    ["exports"] = new { type = "array", items = export },
                }
            );
        });

    private static List<string[]> ReadExports(JsonElement root, string folder, Dictionary<string, Option> options)
    {
        Check(root, ["$schema", "format", "exports"]);
        if (
            !root.TryGetProperty("format", out var format)
            || format.ValueKind != JsonValueKind.Number
            || !format.TryGetInt32(out var version)
        )
        {
            throw Misshapen($"It must begin with \"format\": {Format}, which is the file's own version.");
        }

        StoredJson.CheckFormat(version, Format, "list of exports");
        if (!root.TryGetProperty("exports", out var exports) || exports.ValueKind != JsonValueKind.Array)
        {
            throw Misshapen("It must have a list of \"exports\".");
        }

        return
        [
            .. exports
                .EnumerateArray()
                .Select(entry =>
                {
                    Check(entry, ["source", .. options.Keys]);
                    return entry.EnumerateObject().SelectMany(setting => Arguments(setting, options, folder)).ToArray();
                }),
        ];
    }

    private static Problem Describe(string cause) => Problems.BadConfig($"{cause} Write it like this: {Example}");

    private static InputException Misshapen(string cause) => new(Describe(cause));

    private static Dictionary<string, Option> Keys(Command command) =>
        command.Options.Where(option => option.Name is not ("--watch" or "--config")).ToDictionary(option => KeyOf(option.Name));

    private static string KeyOf(string name) =>
        Identifier.Pascal(name.TrimStart('-')) is var word ? char.ToLowerInvariant(word[0]) + word[1..] : "";

    private static void Check(JsonElement entry, string[] keys)
    {
        if (entry.ValueKind != JsonValueKind.Object)
        {
            throw Misshapen($"'{Excerpt.Of(entry.GetRawText())}' stands where an object belongs.");
        }

        foreach (
            var key in entry
                .EnumerateObject()
                .Select(setting => setting.Name)
                .Where(key => !keys.Contains(key) && !keys.Contains(KeyOf(key)))
        )
        {
            var begun = keys.FirstOrDefault(known =>
                key.StartsWith(known, StringComparison.Ordinal) || known.StartsWith(key, StringComparison.Ordinal)
            );
            var nearest = NearestName.Find(KeyOf(key), keys) ?? begun;
            var advice = nearest is null ? $" Use one of: {string.Join(", ", keys)}." : NearestName.Suggest(nearest);
            throw new InputException(Problems.BadConfig($"'{key}' is not a known key.{advice}"));
        }
    }

    private static IEnumerable<string> Arguments(JsonProperty setting, Dictionary<string, Option> options, string folder)
    {
        var (key, value) = (KeyOf(setting.Name), setting.Value);
        List<string> values = value.ValueKind == JsonValueKind.Array ? [.. value.EnumerateArray().Select(item => $"{item}")] : [$"{value}"];
        if (values.Exists(item => item.Contains('\0')))
        {
            throw Misshapen($"'{key}' holds a null character.");
        }

        values = Paths.Contains(key) ? values.ConvertAll(path => Path.GetFullPath(path, folder)) : values;
        return (key, value.ValueKind) switch
        {
            (_, JsonValueKind.False or JsonValueKind.Null) => [],
            ("source", _) => values,
            (_, JsonValueKind.True) => [options[key].Name],
            ("filter" or "after", JsonValueKind.Array) => [options[key].Name, value.GetRawText()],
            _ => values.SelectMany(item => (string[])[options[key].Name, item]),
        };
    }
}
