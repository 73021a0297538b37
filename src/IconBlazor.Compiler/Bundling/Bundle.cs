using System.Text;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Common.Naming;
using IconBlazor.Compiler.Delivery;

namespace IconBlazor.Compiler.Bundling;

/// <summary>Where an icon ended up.</summary>
/// <param name="Icon">The icon.</param>
/// <param name="Asset">The file that it needs, if any.</param>
/// <param name="ViewBox">The viewBox for the element in the page.</param>
/// <param name="Content">A symbol's id, or the markup for the page. Empty for an image.</param>
internal sealed record Placement(CompiledIcon Icon, Asset? Asset, Box ViewBox, string Content)
{
    /// <summary>For glyphs, each key by which a page of an earlier release may know the icon, with the font's class and the characters.</summary>
    public List<(string Key, IEnumerable<string> Values)> Glyphs { get; init; } = [];
}

/// <summary>A project's compiled icons, packed into files.</summary>
internal sealed class Bundle
{
    public const string LoaderExtension = ".lib.module.js";

    public List<Asset> Assets { get; } = [];

    /// <summary>The files that hold icons, and so have a hash in their name.</summary>
    public IEnumerable<Asset> IconFiles => Assets.Where(asset => asset.Extension is ".svg" or ".woff2" or ".css");

    public List<Placement> Placements { get; } = [];

    public Asset? FontStyleSheet { get; private set; }

    /// <summary>The style sheet of classes and variables.</summary>
    public Asset? IconStyleSheet { get; set; }

    public List<CarriedIcon> Inlined { get; } = [];

    /// <summary>Before compression.</summary>
    public long Bytes => IconFiles.Sum(asset => (long)asset.Content.Length) + InlineIcons.Sum(icon => icon.Bytes);

    private IEnumerable<CompiledIcon> InlineIcons =>
        Placements.Select(placement => placement.Icon).Where(icon => icon.Kind == DeliveryKind.Inline);

    /// <summary>What the icons that are in no file add to a download, after Brotli.</summary>
    public long MeasureInlineIcons()
    {
        var markup = Encoding.UTF8.GetBytes(string.Concat(InlineIcons.Select(icon => icon.Markup)));
        return Math.Min(Brotli.Compress(markup).Length, markup.Length);
    }

    public static Placement PlaceInline(CompiledIcon icon) => new(icon, null, icon.ViewBox, icon.Markup);

    /// <summary>Adds every icon that is not drawn by glyphs.</summary>
    /// <param name="icons">Icons of any delivery.</param>
    /// <param name="bytesPerSprite">The size past which a sprite is split.</param>
    /// <param name="byTopFolder">Whether nested namespaces share their top folder's sprite.</param>
    /// <param name="isSeldomUsed">Whether an icon is one of many of which a page draws few.</param>
    public void AddSvg(
        List<CompiledIcon> icons,
        int bytesPerSprite,
        bool byTopFolder = false,
        Func<CompiledIcon, bool>? isSeldomUsed = null
    )
    {
        var symbols = icons.FindAll(icon => icon.Kind == DeliveryKind.Sprite);
        var small = Splitter.SplitSmall(symbols.Where(icon => isSeldomUsed?.Invoke(icon) == true), bytesPerSprite).ToList();
        var apart = small.SelectMany(part => part.Icons).Select(icon => icon.Name).ToHashSet();
        var parts = Splitter
            .Split(symbols.Where(icon => !apart.Contains(icon.Name)), part => part.Sum(icon => icon.Bytes) <= bytesPerSprite, byTopFolder)
            .Concat(small)
            .ToList();
        var sprites = new List<Placement>[parts.Count];
        Parallel.For(0, parts.Count, i => sprites[i] = PlaceInSprite(parts[i]));
        foreach (var placements in sprites)
        {
            Add(placements[0].Asset!);
            Placements.AddRange(placements);
        }

        // A data: URL inside the sprite would break under Content-Security-Policy, and WebKit would pixelate its masks.
        Placements.AddRange(
            icons
                .Where(icon => icon.Kind == DeliveryKind.Image)
                .Select(icon => new Placement(icon, Add(new("_" + Slug.Of(icon.Name), ".svg", icon.Utf8.ToArray())), icon.ViewBox, ""))
        );
        Placements.AddRange(icons.Where(icon => icon.Kind == DeliveryKind.Inline).Select(PlaceInline));
    }

    /// <param name="fonts">The fonts of the icons that are drawn by glyphs.</param>
    /// <param name="owner">Keeps these icons apart from those of other assemblies on the same page.</param>
    public void AddFonts(List<FontPart> fonts, string owner)
    {
        if (fonts.Count == 0)
        {
            return;
        }

        foreach (var font in fonts)
        {
            Add(font.Woff2);
            Placements.AddRange(font.Icons.Select(icon => GlyphMarkup.Place(icon, font, owner)));
        }

        FontStyleSheet = Add(new("fonts", ".css", Encoding.UTF8.GetBytes(GlyphMarkup.WriteStyleSheet(fonts))));
    }

    public Asset Add(Asset asset)
    {
        Assets.Add(asset);
        return asset;
    }

    private static List<Placement> PlaceInSprite(Part part)
    {
        var ids = part.Icons.ConvertAll(icon => Slug.ForId(icon.Name[part.Namespace.Length..].TrimStart(':')));
        var sprite = new Asset(part.Stem, ".svg", SpriteWriter.Write(ids.Zip(part.Icons)));
        return [.. part.Icons.Select((icon, i) => new Placement(icon, sprite, icon.ViewBox, ids[i]))];
    }
}
