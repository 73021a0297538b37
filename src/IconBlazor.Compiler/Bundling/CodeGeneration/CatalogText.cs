using System.Text;
using IconBlazor.Compiler.Delivery;

namespace IconBlazor.Compiler.Bundling.CodeGeneration;

/// <summary>What an assembly tells the catalog at run time.</summary>
internal sealed class CatalogText(string assetPath)
{
    private readonly StringBuilder _text = new(Records.Format(CatalogFormat.Format, CatalogFormat.Version));
    private Asset? _file;

    public bool HasRecords => _text.Length > Records.Format(CatalogFormat.Format, CatalogFormat.Version).Length;

    /// <summary>A kind from <see cref="CatalogFormat"/>, and its fields.</summary>
    public void Add(params string[] record) => _text.Append(Records.Format(record));

    public void AddStyleSheet(Asset asset) => Add(CatalogFormat.StyleSheet, assetPath + asset.HashedName);

    /// <param name="placement">The icon, and where it is.</param>
    /// <param name="isNamed">False for an icon that pruning would drop.</param>
    /// <param name="kind">The kind of record.</param>
    public void AddIcon(Placement placement, bool isNamed, string kind = CatalogFormat.Icon)
    {
        if (placement.Asset is { } asset && asset != _file)
        {
            _file = asset;
            Add(CatalogFormat.File, assetPath + asset.HashedName);
        }

        var icon = placement.Icon;
        var record = new IconRecord
        {
            Name = icon.Name,
            Delivery = icon.Kind.ToString(),
            WouldBePruned = !isNamed,
            IsOfFontSet = icon.IsFontMode,
            HasFrame = icon.HasFrame,
            ViewBox = placement.ViewBox.ToString(),
            InheritsFill = icon.OuterPaint.HasFlag(OuterPaint.Fill),
            InheritsStroke = icon.OuterPaint.HasFlag(OuterPaint.Stroke),
            Colors = icon.Tones > 1 ? [.. Enumerable.Repeat(icon.Colors[0], icon.Tones)] : icon.Colors,
            Bytes = icon.Bytes,
            Content = placement.Content,
        };
        _text.Append(record.Format(kind));
    }

    public void AddCarried(CarriedIcon carried)
    {
        AddIcon(Bundle.PlaceInline(carried.Icon), isNamed: true, CatalogFormat.Inline);
        Add(CatalogFormat.Document, carried.Icon.Name, carried.Document);
    }

    public override string ToString() => _text.ToString();
}
