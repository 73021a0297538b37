using System.Text.Encodings.Web;
using System.Text.Json;

namespace IconBlazor.Compiler.Common.Files;

/// <summary>JSON files that outlive a release. Each carries a format number.</summary>
internal static class StoredJson
{
    public static readonly JsonDocumentOptions Lenient = new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    public static T Read<T>(string path, int newestFormat, string kind, Func<JsonElement, T> read) =>
        Parse(
            path,
            isJson => Problems.Damaged(kind, isJson),
            root =>
            {
                CheckFormat(root.GetProperty("format").GetInt32(), newestFormat, kind);
                return read(root);
            }
        );

    /// <param name="path">The file.</param>
    /// <param name="describeFault">Gives the message for a file that cannot be read. It is told whether the file is valid JSON.</param>
    /// <param name="read">Takes what it needs from the root element.</param>
    public static T Parse<T>(string path, Func<bool, Problem> describeFault, Func<JsonElement, T> read)
    {
        try
        {
            using var document = JsonDocument.Parse(InputFile.ReadText(path, Limits.CollectionBytes), Lenient);
            return read(document.RootElement);
        }
        catch (Exception e)
            when (e is JsonException or KeyNotFoundException or InvalidOperationException or FormatException or ArgumentException)
        {
            throw new InputException(describeFault(e is not JsonException), (int)((e as JsonException)?.LineNumber + 1 ?? 0));
        }
    }

    public static void CheckFormat(int format, int newestFormat, string kind)
    {
        if (format > newestFormat)
        {
            throw new InputException(Problems.TooNew(kind, format, newestFormat));
        }
    }

    /// <summary>Writes an object; with a null format, one that is someone else's to define.</summary>
    public static byte[] Write(int? format, Action<Utf8JsonWriter> writeMembers)
    {
        var output = new MemoryStream();
        using (var json = new Utf8JsonWriter(output, new() { Indented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            json.WriteStartObject();
            if (format is { } number)
            {
                json.WriteNumber("format", number);
            }

            writeMembers(json);
            json.WriteEndObject();
        }

        // The writer ends lines as the platform does. A return inside a string is escaped, so none is lost.
        output.WriteByte((byte)'\n');
        return OperatingSystem.IsWindows() ? Array.FindAll(output.ToArray(), value => value != '\r') : output.ToArray();
    }

    public static void WriteMap(this Utf8JsonWriter json, string name, IEnumerable<KeyValuePair<string, string>> entries)
    {
        json.WriteStartObject(name);
        foreach (var (key, value) in entries.OrderBy(entry => entry.Key, StringComparer.Ordinal))
        {
            json.WriteString(key, value);
        }

        json.WriteEndObject();
    }

    public static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeMembers)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<string> values)
    {
        json.WriteStartArray(name);
        foreach (var value in values)
        {
            json.WriteStringValue(value);
        }

        json.WriteEndArray();
    }
}
