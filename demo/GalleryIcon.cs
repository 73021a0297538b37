using System.Xml.Linq;

namespace IconBlazor.Demo;

/// <summary>One icon in both of its builds.</summary>
public sealed record GalleryIcon(IconInfo Sprite, IconInfo Font)
{
    private const string FontPrefix = "font:";

    private static readonly Dictionary<string, string[]> Tags = System.Text.Json.JsonSerializer.Deserialize<Dictionary<string, string[]>>(
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "tags.json"))
    )!;

    public static IReadOnlyList<GalleryIcon> All { get; } =
    [
        .. IconCatalog
            .Icons.Where(icon => !icon.Name.StartsWith(FontPrefix, StringComparison.Ordinal))
            .OrderBy(icon => Array.IndexOf(["lucide", "bootstrap", "twemoji", "flags", "devicon"], SetOf(icon)))
            .Select(icon => new GalleryIcon(icon, IconCatalog.Find(FontPrefix + icon.Name)!)),
    ];

    public static IReadOnlyList<KeyValuePair<string, int>> Sets { get; } = [.. All.CountBy(icon => icon.Set)];

    public string Name => Sprite.Name;

    public string Words { get; } =
        Cli.Search.IconSearch.WordsOf(Sprite.Name, string.Join(' ', Tags.GetValueOrDefault(Sprite.Name.Replace("lucide:", ""), [])));

    public string Set { get; } = SetOf(Sprite);

    public string ShortName => Name[(Name.LastIndexOf(':') + 1)..];

    public IconInfo In(bool fontMode) => fontMode ? Font : Sprite;

    /// <summary>The icon's markup once for each glyph, with the other glyphs left out.</summary>
    public IEnumerable<string> Layers()
    {
        XElement Instance() => XElement.Parse(IconCatalog.GetMarkup(Font.Name, "2rem"));
        static IEnumerable<XElement> Glyphs(XElement icon) =>
            icon.Descendants("text").DescendantsAndSelf().Where(element => !element.HasElements);
        return Enumerable
            .Range(0, Font.Delivery == IconDelivery.Font ? Glyphs(Instance()).Count() : 0)
            .Select(layer =>
            {
                var copy = Instance();
                Glyphs(copy).Where((_, index) => index != layer).Remove();
                return copy.ToString(SaveOptions.DisableFormatting);
            });
    }

    private static string SetOf(IconInfo icon) => icon.Name[..icon.Name.IndexOf(':')];
}
