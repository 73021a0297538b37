using System.Text.Json;
using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Compiler.Sources.Libraries;

/// <summary>The <c>.iconblazor</c> file that lies beside a library's assembly, in its output folder or its package.</summary>
internal static class LibraryFile
{
    private const int Format = 1;

    public static IconLibrary Read(string path) => StoredJson.Read(path, Format, "icon library", root =>
        {
            var version = IconSource.VersionOf(path);
            var licenses = root.TryGetProperty("licenses", out _) ? Strings(root, "licenses") : [];
            return new IconLibrary(Text(root, "assembly"), root.GetProperty("rank").GetInt32(), Enum.Parse<IconMode>(Text(root, "mode")))
            {
                IsApp = root.GetProperty("isApp").GetBoolean(),
                HasFonts = root.GetProperty("hasFonts").GetBoolean(),
                HasIconHead = root.GetProperty("hasIconHead").GetBoolean(),
                Shipped = Strings(root, "shipped"),
                Named = Strings(root, "named"),
                HasStyles = Flag(root, "hasStyles"),
                Searches = Flag(root, "searches"),
                Bytes = root.TryGetProperty("bytes", out var bytes) ? bytes.GetInt64() : 0,
                InlineBytes = root.TryGetProperty("inlineBytes", out var inline) ? inline.GetInt64() : 0,
                Notices = root.TryGetProperty("notices", out _) ? Strings(root, "notices") : [],
                HasViews = Flag(root, "hasViews"),
                ForcesInlining = Flag(root, "forcesInlining"),
                Variables = root.TryGetProperty("variables", out _) ? Strings(root, "variables") : [],
                Classes = root.TryGetProperty("classes", out var classes) ? [.. classes.EnumerateArray().Select(ReadClass)] : [],
                Inlined = root.TryGetProperty("inlined", out _) ? Strings(root, "inlined") : [],
                References = root.TryGetProperty("references", out _) ? Strings(root, "references") : null,
                Client = root.TryGetProperty("client", out var client)
                    ? new(Strings(client, "names"), Strings(client, "components"), Strings(client, "nameParameters"))
                    : null,
                Urls = root.TryGetProperty("urls", out _) ? Strings(root, "urls") : [],
                Fonts = root.TryGetProperty("fonts", out var fonts)
                    ?
                    [
                        .. fonts
                            .EnumerateArray()
                            .Select(font => new FontItem(Text(font, "path"), Text(font, "url"), Flag(font, "ligatures"))),
                    ]
                    : [],
                NarrowedPrefixes = root.TryGetProperty("narrowed", out _) ? Strings(root, "narrowed") : [],
                Keeps = root.TryGetProperty("keeps", out _) ? Strings(root, "keeps") : [],
                Aliases = root.GetProperty("aliases")
                    .EnumerateObject()
                    .ToDictionary(alias => alias.Name, alias => alias.Value.GetString()!),
                Sets = [.. root.GetProperty("sets").EnumerateArray().Select(set => ReadSet(set, licenses))],
                Icons = [.. root.GetProperty("icons").EnumerateArray().Select(icon => ReadIcon(icon, path, version, licenses))],
            };
        });

    public static byte[] Write(IconLibrary library) => StoredJson.Write(Format, json =>
        {
            json.WriteString("assembly", library.Assembly);
            json.WriteNumber("rank", library.Rank);
            json.WriteString("mode", library.Mode.ToString());
            json.WriteBoolean("isApp", library.IsApp);
            json.WriteBoolean("hasFonts", library.HasFonts);
            json.WriteBoolean("hasIconHead", library.HasIconHead);
            json.WriteStrings("shipped", library.Shipped);
            json.WriteStrings("named", library.Named);
            json.WriteBoolean("hasStyles", library.HasStyles);
            json.WriteBoolean("hasViews", library.HasViews);
            json.WriteBoolean("forcesInlining", library.ForcesInlining);
            json.WriteStrings("variables", library.Variables);
            json.WriteObjects("classes", library.Classes, entry =>
            {
                json.WriteString("class", entry.Class);
                json.WriteString("with", entry.With);
                json.WriteString("icon", entry.Icon);
            });
            json.WriteObjects("fonts", library.Fonts, font =>
            {
                json.WriteString("path", font.Path);
                json.WriteString("url", font.Url);
                json.WriteBoolean("ligatures", font.Ligatures);
            });
            json.WriteStrings("narrowed", library.NarrowedPrefixes);
            json.WriteStrings("keeps", library.Keeps);
            json.WriteStrings("inlined", library.Inlined);
            json.WriteStrings("urls", library.Urls);
            json.WriteStrings("references", library.References ?? []);
            if (library.Client is { } client)
            {
                json.WriteStartObject("client");
                json.WriteStrings("names", client.Names);
                json.WriteStrings("components", client.Components);
                json.WriteStrings("nameParameters", client.NameParameters);
                json.WriteEndObject();
            }

            json.WriteMap("aliases", library.Aliases);
            json.WriteBoolean("searches", library.Searches);
            json.WriteNumber("bytes", library.Bytes);
            json.WriteNumber("inlineBytes", library.InlineBytes);
            json.WriteStrings("notices", library.Notices);
            var licenses = library
                .Sets.Select(set => set.Settings)
                .Concat(library.Icons.Select(icon => icon.Settings))
                .Select(settings => settings.Notice)
                .OfType<string>()
                .Distinct()
                .ToList();
            json.WriteStrings("licenses", licenses);
            WriteEntries(
                json,
                "sets",
                licenses,
                library.Sets.Select(set => (set.Name, set.Settings, ("path", set.Path), ("names", set.Names)))
            );
            WriteEntries(
                json,
                "icons",
                licenses,
                library.Icons.Select(icon => ((string?)icon.Name, icon.Settings, ("svg", icon.ReadText()), ("tags", icon.Tags)))
            );
        });

    private static string[] Strings(JsonElement element, string member) =>
        [.. element.GetProperty(member).EnumerateArray().Select(item => item.GetString()!)];

    private static bool Flag(JsonElement element, string member) => element.TryGetProperty(member, out var flag) && flag.GetBoolean();

    private static string Text(JsonElement element, string member) =>
        element.GetProperty(member).GetString() ?? throw new FormatException();

    private static LibraryClass ReadClass(JsonElement entry) => new(Text(entry, "class"), Text(entry, "with"), Text(entry, "icon"));

    private static IconSet ReadSet(JsonElement set, string[] licenses) =>
        new(Text(set, "path"), set.GetProperty("name").GetString(), ReadSettings(set, licenses))
        {
            Names = set.TryGetProperty("names", out var names) ? names.GetString() : null,
        };

    private static IconSource ReadIcon(JsonElement icon, string path, long version, string[] licenses)
    {
        var (svg, tags) = (Text(icon, "svg"), icon.TryGetProperty("tags", out var words) ? words.GetString() : null);
        return new(IconName.Normalize(Text(icon, "name")), path, ReadSettings(icon, licenses), version)
        {
            Extract = () => svg,
            Tags = tags,
        };
    }

    private static SetSettings ReadSettings(JsonElement entry, string[] licenses) =>
        new(
            entry.TryGetProperty("mode", out _) ? Enum.Parse<IconMode>(Text(entry, "mode")) : null,
            entry.TryGetProperty("colors", out _) ? Enum.Parse<ColorMode>(Text(entry, "colors")) : ColorMode.Auto
        )
        {
            Notice = entry.TryGetProperty("license", out var index) ? licenses.ElementAtOrDefault(index.GetInt32()) : null,
        };

    private static void WriteEntries(
        Utf8JsonWriter json,
        string member,
        List<string> licenses,
        IEnumerable<(string? Name, SetSettings Settings, (string Key, string Value) Content, (string Key, string? Value) Optional)> entries
    )
    {
        json.WriteStartArray(member);
        foreach (var (name, settings, content, optional) in entries)
        {
            json.WriteStartObject();
            json.WriteString("name", name);
            if (settings.Mode is { } mode)
            {
                json.WriteString("mode", mode.ToString());
            }

            if (settings.Colors != ColorMode.Auto)
            {
                json.WriteString("colors", settings.Colors.ToString());
            }

            if (settings.Notice is { } notice)
            {
                json.WriteNumber("license", licenses.IndexOf(notice));
            }

            if (optional.Value is { Length: > 0 })
            {
                json.WriteString(optional.Key, optional.Value);
            }

            json.WriteString(content.Key, content.Value);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
