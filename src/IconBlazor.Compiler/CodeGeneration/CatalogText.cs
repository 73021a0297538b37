using System.Globalization;
using System.Text;
using IconBlazor.Compiler.Bundling;

namespace IconBlazor.Compiler.CodeGeneration;

/// <summary>What an assembly tells the catalog at run time. Packed libraries hold it, so docs/formats.md fixes its form.</summary>
internal sealed class CatalogText(string assetPath)
{
    private const string Format = "1";

    private readonly StringBuilder _text = new(Records.Format("format", Format));
    private Asset? _file;

    public CatalogText Add(params string[] record)
    {
        _text.Append(Records.Format(record));
        return this;
    }

    public void AddStyleSheet(Asset asset) => Add("css", assetPath + asset.HashedName);

    /// <param name="placement">The icon, and where it is.</param>
    /// <param name="isNamed">False for an icon that pruning would drop.</param>
    public void AddIcon(Placement placement, bool isNamed)
    {
        var icon = placement.Icon;
        if (placement.Asset is { } asset && asset != _file)
        {
            Add("file", assetPath + (_file = asset).HashedName);
        }

        var flags = (isNamed ? "" : "u") + (icon.IsFontMode ? "f" : "");
        Add("icon", icon.Name, icon.Kind.ToString(), flags, placement.ViewBox.ToString(), string.Join('|', icon.Colors), icon.Bytes.ToString(CultureInfo.InvariantCulture), placement.Content);
    }

    public override string ToString() => _text.ToString();
}
