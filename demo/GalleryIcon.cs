using System.Xml.Linq;

namespace IconBlazor.Demo;

/// <summary>One icon in both of its builds.</summary>
public sealed record GalleryIcon(IconInfo Sprite)
{
    private const string FontPrefix = "font:";

    public string Name => Sprite.Name;

    public IconInfo Font => IconCatalog.Find(FontPrefix + Name)!;

    public GallerySet Set { get; } = GallerySet.All.First(set => Sprite.Name.StartsWith(set.Name + ":", StringComparison.Ordinal));

    public string ShortName => Name[(Name.LastIndexOf(':') + 1)..];

    /// <summary>Best first, or set by set if there is no query.</summary>
    public static List<GalleryIcon> Search(string? query)
    {
        var sets = GallerySet.All.Select(set => set.Name).ToArray();
        var found = string.IsNullOrWhiteSpace(query)
            ? sets.SelectMany(set => IconCatalog.Search("", set))
            : IconCatalog.Search(query, sets);
        return [.. found.Select(icon => new GalleryIcon(icon))];
    }

    public static GalleryIcon? Find(string? name) =>
        IconCatalog.Find(name) is { } icon && !icon.Name.StartsWith(FontPrefix, StringComparison.Ordinal) ? new(icon) : null;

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
}
