using System.Text.Json;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Markup.Reading;

namespace IconBlazor.Compiler.Sources.Collections;

/// <summary>Iconify JSON, with its aliases, flips, quarter turns and inherited sizes.</summary>
internal static class IconifyReader
{
    /// <summary>The format of the <c>iconblazor</c> member that the <c>add</c> command writes.</summary>
    public const int Format = 1;

    private const int MaxAliasChain = 24;

    public static bool Recognizes(string json) => json.Contains("\"icons\"") && (json.Contains("\"prefix\"") || json.Contains("\"body\""));

    public static IconCollection Read(string json)
    {
        try
        {
            var root = JsonDocument.Parse(json, StoredJson.Lenient).RootElement;
            if (root.TryGetProperty("iconblazor", out var origin))
            {
                StoredJson.CheckFormat(origin.GetProperty("format").GetInt32(), Format, "imported set");
            }

            var (icons, aliases) = (
                Members(root.GetProperty("icons")),
                root.TryGetProperty("aliases", out var found) ? Members(found) : []
            );
            var names = icons.Keys.Union(aliases.Keys).Select(name => (name, (Func<string>)(() => Compose(name, root, icons, aliases))));
            return new(root.TryGetProperty("prefix", out var prefix) ? prefix.GetString() : null, [.. names]) { Notice = ReadNotice(root) };
        }
        catch (JsonException e)
        {
            throw new InputException(Problems.MalformedJson(e.Message), (int)(e.LineNumber + 1 ?? 0));
        }
        catch (Exception e) when (e is KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new InputException(Problems.NotIconify());
        }
    }

    private static string? ReadNotice(JsonElement root)
    {
        string? Info(params string[] path) =>
            path.Prepend("info")
                .Aggregate(root, (parent, name) =>
                    parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(name, out var child) ? child : default
                )
                is { ValueKind: JsonValueKind.String } text
                ? text.GetString()
                : null;
        return (Info("license", "title") ?? Info("license", "spdx")) is { } license
            ? $"{Info("name")}\nAuthor: {Info("author", "name")} {Info("author", "url")}\nLicence: {license} {Info("license", "url")}".Trim()
            : null;
    }

    private static Dictionary<string, JsonElement> Members(JsonElement element)
    {
        var members = new Dictionary<string, JsonElement>();
        foreach (var member in element.EnumerateObject())
        {
            members[member.Name] = member.Value;
        }

        return members;
    }

    private static string Compose(
        string name,
        JsonElement root,
        Dictionary<string, JsonElement> icons,
        Dictionary<string, JsonElement> aliases
    )
    {
        try
        {
            var chain = new List<JsonElement>();
            for (; !icons.ContainsKey(name); name = chain[^1].GetProperty("parent").GetString() ?? "")
            {
                chain.Add(
                    chain.Count < MaxAliasChain && aliases.TryGetValue(name, out var alias)
                        ? alias
                        : throw new InputException(Problems.IconifyAliasIsLost(Excerpt.Of(name)))
                );
            }

            return Compose(icons[name].GetProperty("body").GetString() ?? throw new FormatException(), [.. chain, icons[name], root]);
        }
        catch (Exception e) when (e is KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new InputException(Problems.BadIconifyEntry());
        }
    }

    // The nearest size in the chain wins; flips and turns add up.
    private static string Compose(string body, List<JsonElement> chain)
    {
        List<JsonElement> All(string property) =>
            [.. chain.Where(link => link.TryGetProperty(property, out _)).Select(link => link.GetProperty(property))];
        double Size(string property, double fallback) => All(property) is [var nearest, ..] ? nearest.GetDouble() : fallback;
        int Direction(string property) => All(property).Count(flip => flip.GetBoolean()) % 2 == 0 ? 1 : -1;

        var box = new Box(Size("left", 0), Size("top", 0), Size("width", 16), Size("height", 16));
        var turns = (int)(All("rotate").Sum(turn => turn.GetDouble()) % 4 + 4) % 4;
        var motion = Transform
            .Parse($"rotate({turns * 90}) scale({Numbers.Format(Direction("hFlip"))} {Numbers.Format(Direction("vFlip"))})")!
            .Value;
        if (motion.ToAttribute() is { } transform)
        {
            (box, body) = (motion.Apply(box), $"<g transform=\"{transform}\">{body}</g>");
        }

        return $"<svg xmlns=\"{SvgWriter.Namespace}\" xmlns:xlink=\"{SvgReader.XLink}\" viewBox=\"{box}\">{body}</svg>";
    }
}
