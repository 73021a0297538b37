using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Compiler.Exports.Jobs;

/// <summary>The file in an output folder that lists what each export wrote there, and with what content.</summary>
internal sealed class ExportRecord
{
    public const string FileName = ".iconblazor.json";
    private const int Format = 1;

    /// <summary>For each format and source, the hash of each file by its relative path.</summary>
    public Dictionary<string, Dictionary<string, string>> Exports { get; private init; } = [];

    /// <summary>For each export, where its first source lies, relative to the output folder.</summary>
    public Dictionary<string, string> Sources { get; private init; } = [];

    /// <summary>For each file that a hook has seen, a hash of what the hook was given.</summary>
    public Dictionary<string, string> BeforeHook { get; private init; } = [];

    public static ExportRecord Read(string path) => !File.Exists(path) ? new() : StoredJson.Read(path, Format, "record of earlier exports", root =>
    {
        var exports = root.GetProperty("exports").EnumerateObject().ToDictionary(
            export => export.Name,
            export => export.Value.EnumerateObject().ToDictionary(file => file.Name, file => file.Value.GetString()!));
        Dictionary<string, string> Optional(string member) =>
            root.TryGetProperty(member, out var map) ? map.EnumerateObject().ToDictionary(entry => entry.Name, entry => entry.Value.GetString()!) : [];
        return new ExportRecord { Exports = exports, Sources = Optional("sources"), BeforeHook = Optional("beforeHook") };
    });

    public static string HashOf(byte[] content) => Hash.Of(content).ToString("x16", null);

    /// <summary>Whether a file has the content that was hashed, apart from its line ends.</summary>
    public static bool Matches(string name, byte[] content, string? hash) => HashOf(content) == hash
        || (IsText(name) && (HashOf(LineEnds.ToUnix(content)) == hash || HashOf(LineEnds.ToWindows(content)) == hash));

    public byte[] Write() => StoredJson.Write(Format, json =>
    {
        json.WriteStartObject("exports");
        foreach (var (key, files) in Exports.OrderBy(export => export.Key, StringComparer.Ordinal))
        {
            json.WriteMap(key, files);
        }

        json.WriteEndObject();
        json.WriteMap("sources", Sources);
        if (BeforeHook.Count > 0)
        {
            json.WriteMap("beforeHook", BeforeHook);
        }
    });

    private static bool IsText(string name) => Path.GetExtension(name) is not (".png" or ".webp" or ".ttf" or ".woff2");
}
