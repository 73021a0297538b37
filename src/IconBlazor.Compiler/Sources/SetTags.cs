using System.Collections.Concurrent;
using System.Text.Json;
using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Compiler.Sources;

/// <summary>The words that a set's makers give for each icon, in a file beside or above it: Lucide's, Tabler's, Iconify's or a team's own <c>tags.json</c>.</summary>
internal sealed class SetTags
{
    private const int FoldersUp = 3;

    private static readonly string[] Files = ["tags.json", "metadata.json", "icons.json"];

    private readonly ConcurrentDictionary<string, Lazy<ILookup<string, string>>> _byFolder = [];

    /// <summary>One for each time that a <c>tags.json</c> could not be read.</summary>
    public ConcurrentQueue<Diagnostic> Warnings { get; } = [];

    /// <summary>Each icon's name with one of its words.</summary>
    public static IEnumerable<(string Icon, string Tag)> Read(JsonElement root)
    {
        static IEnumerable<string> Strings(JsonElement list) =>
            list.ValueKind != JsonValueKind.Array ? [] : list.EnumerateArray().Select(word => $"{word}");
        if (root.ValueKind != JsonValueKind.Object)
        {
            return [];
        }

        return root.TryGetProperty("categories", out var categories) && categories.ValueKind == JsonValueKind.Object
            ? categories.EnumerateObject().SelectMany(category => Strings(category.Value).Select(icon => (icon, category.Name)))
            : root.EnumerateObject()
                .SelectMany(icon =>
                    Strings(
                            icon.Value.ValueKind == JsonValueKind.Object && icon.Value.TryGetProperty("tags", out var tags)
                                ? tags
                                : icon.Value
                        )
                        .Select(tag => (icon.Name, tag))
                );
    }

    public string Of(IconSource icon)
    {
        ILookup<string, string> TagsIn(string folder) =>
            Above(folder).ToLookup(entry => IconName.Normalize(entry.Icon), entry => entry.Tag);
        if (icon.Tags is { } packed)
        {
            return packed;
        }

        var tags = _byFolder.GetOrAdd(Path.GetDirectoryName(icon.Path)!, folder => new(() => TagsIn(folder))).Value;
        return string.Join(' ', tags[IconName.LocalNameOf(icon.Name)].Union(tags[icon.Name]));
    }

    private List<(string Icon, string Tag)> Above(string start)
    {
        var found = new List<(string, string)>();
        foreach (var folder in DiskPath.Upward(start).Take(FoldersUp).TakeWhile(_ => found.Count == 0))
        {
            foreach (var path in Files.Select(file => Path.Combine(folder, file)).Where(File.Exists))
            {
                try
                {
                    using var json = JsonDocument.Parse(InputFile.ReadText(path, Limits.CollectionBytes), StoredJson.Lenient);
                    found.AddRange(Read(json.RootElement));
                }
                catch (Exception e)
                    when (e is JsonException or IOException or InvalidOperationException or InputException or UnauthorizedAccessException)
                {
                    // A file with one of the other names may belong to another program.
                    if (Path.GetFileName(path) == Files[0])
                    {
                        Warnings.Enqueue(Problems.BadTags(e.Message).At(path));
                    }
                }
            }
        }

        return found;
    }
}
