using System.Globalization;

namespace IconBlazor.Shared;

/// <summary>The kinds of record in an assembly's catalog. Packed libraries hold these, so docs/reference/formats.md fixes them.</summary>
internal static class CatalogFormat
{
    public const string Version = "1";

    public const string Format = "format";
    public const string BaseUrl = "base";
    public const string Loader = "loader";
    public const string StyleSheet = "css";
    public const string File = "file";
    public const string Icon = "icon";
    public const string Alias = "alias";
    public const string Named = "named";
    public const string Shared = "shared";
    public const string Tags = "tags";
    public const string Sheet = "sheet";
    public const string Defaults = "defaults";
    public const string Strict = "strict";
    public const string Inline = "inline";
    public const string Document = "svg";
    public const string Mark = "mark";
    public const string On = "on";
    public const string Removed = "removed";
    public const string Problem = "problem";

    /// <summary>Stands before each id in inline markup. Whoever puts the icon in a page replaces it.</summary>
    public const string IdPlaceholder = "_ib_";

    /// <summary>Stands around a value that a parameter may replace: the CSS variables to try, and then the default, with bars between.</summary>
    public const char Slot = '\u0001';
}

/// <summary>One icon of a catalog.</summary>
internal sealed class IconRecord
{
    public string Name = "";

    /// <summary><c>Sprite</c>, <c>Image</c>, <c>Inline</c> or <c>Font</c>.</summary>
    public string Delivery = "";

    /// <summary>Whether no code names it, and only a Debug build ships it.</summary>
    public bool WouldBePruned;

    /// <summary>Whether it is of a font set, even if it had to stay SVG.</summary>
    public bool IsOfFontSet;

    /// <summary>Whether the outer element must fill in the text colour, for the content to inherit.</summary>
    public bool InheritsFill;

    public bool InheritsStroke;

    /// <summary>Whether a viewport inside it takes its <c>overflow</c> from the outer element.</summary>
    public bool HasFrame;

    public string ViewBox = "";

    public IReadOnlyList<string> Colors = [];

    public int Bytes;

    /// <summary>The symbol's id, or the markup for the page. Empty for an image.</summary>
    public string Content = "";

    public static IconRecord Parse(RecordLine record)
    {
        var icon = new IconRecord { Name = record.Next(), Delivery = record.Next() };
        var flags = record.Next();
        icon.WouldBePruned = flags.Contains('u');
        icon.IsOfFontSet = flags.Contains('f');
        icon.InheritsFill = flags.Contains('p');
        icon.InheritsStroke = flags.Contains('s');
        icon.HasFrame = flags.Contains('o');
        icon.ViewBox = record.Next();
        icon.Colors = record.Next().Split('|', StringSplitOptions.RemoveEmptyEntries);
        icon.Bytes = int.Parse(record.Next(), CultureInfo.InvariantCulture);
        icon.Content = record.Next();
        return icon;
    }

    public string Format(string kind = CatalogFormat.Icon) =>
        Records.Format(
            kind,
            Name,
            Delivery,
            (WouldBePruned ? "u" : "")
                + (IsOfFontSet ? "f" : "")
                + (InheritsFill ? "p" : "")
                + (InheritsStroke ? "s" : "")
                + (HasFrame ? "o" : ""),
            ViewBox,
            string.Join('|', Colors),
            Bytes.ToString(CultureInfo.InvariantCulture),
            Content
        );
}
