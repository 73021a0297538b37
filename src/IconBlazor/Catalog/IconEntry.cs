using System.Globalization;
using System.Net;
using IconBlazor.Rendering;
using IconBlazor.Shared;

namespace IconBlazor.Catalog;

/// <summary>One shipped icon. Its markup is made on first use; threads that race for it make the same string.</summary>
internal sealed class IconEntry
{
    // A prerendered page and its WebAssembly client both count from one.
    private static readonly string ProcessPrefix = $"ib{Random.Shared.Next(0x1000000):x}_";
    private static long _instances;

    private readonly IconRecord _record;
    private readonly bool _hasSlots;
    private string? _body;
    private string? _hiddenText;

    private IconInfo? _info;
    private IconSize? _defaultSize;
    private IconEntry? _marked;
    private string? _mark;

    /// <param name="record">The icon.</param>
    /// <param name="url">The file that the last "file" record named.</param>
    /// <param name="styleSheet">The font style sheet of the icon's assembly.</param>
    public IconEntry(IconRecord record, string? url, string? styleSheet)
    {
        _record = record;
        Delivery = record.Delivery switch
        {
            "Sprite" => IconDelivery.Sprite,
            "Image" => IconDelivery.Image,
            "Font" => IconDelivery.Font,
            _ => IconDelivery.Inline,
        };
        Url = Delivery == IconDelivery.Inline ? null : url;
        StyleSheet = record.IsOfFontSet ? styleSheet : null;
        _hasSlots = Content.Contains(CatalogFormat.Slot);
        HasIds = !HasOwnViewBox && Content.Contains(CatalogFormat.IdPlaceholder);
        IsAnimated = Delivery == IconDelivery.Inline && (Content.Contains("<animate") || Content.Contains("<set"));
    }

    public static IconEntry Unknown { get; } =
        new(
            new()
            {
                ViewBox = "0 0 24 24",
                Colors = ["currentColor"],
                Content =
                    """<path fill="none" stroke="currentColor" stroke-width="2" stroke-linecap="round" stroke-linejoin="round" """
                    + """d="M3 3h18v18H3zM9.5 9.5a2.5 2.5 0 1 1 3.7 2.2Q12 12.4 12 13.5M12 17h0"/>""",
            },
            null,
            null
        );

    public string Name => _record.Name;

    public string Namespace => IconName.NamespaceOf(Name);

    /// <summary>The icon as a file, if an assembly carries it.</summary>
    public string? Document { get; set; }

    public string? Assembly { get; init; }

    /// <summary>The icon of this name that an earlier catalog has.</summary>
    public IconEntry? Replaced { get; init; }

    /// <summary>Whether libraries that do not know of each other have this name, so that each is to draw its own icon.</summary>
    public bool IsShared { get; set; }

    public IconDelivery Delivery { get; }

    public string? Url { get; private set; }

    /// <summary>Set for every icon of a font set, also one that had to stay SVG, so that all of them lay out alike.</summary>
    public string? StyleSheet { get; private set; }

    public bool WouldBePruned { get; private set; }

    public bool HasIds { get; }

    /// <summary>Whether it has SMIL animation, which runs by the clock of its outer element.</summary>
    public bool IsAnimated { get; }

    /// <summary>The outer element's paint, which the content inherits, and which a class can set in its place.</summary>
    public string? Fill => _record.InheritsFill ? "currentColor" : null;

    public string? Stroke => _record.InheritsStroke ? "currentColor" : null;

    /// <summary>Whether it has one colour, at any number of opacities, that does not follow the text by itself.</summary>
    public bool HasOneFixedColor => Colors is [not "currentColor", ..] && Colors[^1] == Colors[0];

    /// <summary>Browsers refuse <c>use</c> across origins, so the loader script puts such a sprite in the page.</summary>
    public bool NeedsLoader => Delivery == IconDelivery.Sprite && Url?.Contains("//") == true;

    /// <summary>A symbol and an image bring their own viewBox, and fill the element from its origin.</summary>
    public bool HasOwnViewBox => Delivery is IconDelivery.Sprite or IconDelivery.Image;

    public string ViewBox => HasOwnViewBox ? Shape : _record.ViewBox;

    /// <summary>The viewBox, moved to the origin.</summary>
    public string Shape => "0 0 " + _record.ViewBox.Split(' ', 3)[2];

    public double AspectRatio => _record.ViewBox.Split(' ') is [_, _, var width, var height] ? Parse(width) / Parse(height) : 1;

    public IReadOnlyList<string> Colors => _record.Colors;

    public int Bytes => _record.Bytes;

    public IconInfo Info => _info ??= new(this);

    public IconSize DefaultSize => _defaultSize ??= IconSize.OneEm(AspectRatio);

    /// <summary>The last plain height that was asked for, with its width. An icon mostly has one size all over a page.</summary>
    public IconSize? LastSize { get; set; }

    /// <summary>The same icon in a red dashed frame, which says that the published app will not have it.</summary>
    public IconEntry Marked => _marked ??= CreateMarked();

    private string Content => _record.Content;

    /// <summary>Adds what is known only when all catalogs have been read.</summary>
    public void Settle(string baseUrl, bool isNamed)
    {
        Url = Url is null ? null : baseUrl + Url;
        StyleSheet = StyleSheet is null ? null : baseUrl + StyleSheet;
        WouldBePruned = _record.WouldBePruned && !isNamed;
    }

    public static string NewIdPrefix() => $"{ProcessPrefix}{Interlocked.Increment(ref _instances):x}_";

    /// <summary>The icon of this name that an assembly ships, if it ships one.</summary>
    public IconEntry? VersionOf(string? assembly) => Assembly == assembly ? this : Replaced?.VersionOf(assembly);

    /// <summary>What goes inside the <c>svg</c> element. It is kept only where no parameter and no path base changes it.</summary>
    public string Body(string? idPrefix, bool isLazy = false, in IconStyle style = default, bool isInRenderTree = false) =>
        WithIds(
            isLazy || ViewScope.Current is not null || (_hasSlots && (style.Declarations ?? style.Color) is not null)
                    ? CreateBody(isLazy || NeedsLoader, style)
                : isInRenderTree && Delivery == IconDelivery.Font ? _hiddenText ??= HideText(CreateBody(false, null))
                : _body ??= CreateBody(NeedsLoader, null),
            idPrefix
        );

    private static double Parse(string number) => double.Parse(number, CultureInfo.InvariantCulture);

    private static string WithIds(string markup, string? idPrefix) =>
        idPrefix is null ? markup : markup.Replace(CatalogFormat.IdPlaceholder, idPrefix);

    // A data block is never run, and is the only element whose text an option leaves out of its label and its value.
    // It is not for strings of HTML: Blazor and other scripts that insert those flatten every script element in them.
    private static string HideText(string glyphs) =>
        glyphs.Replace("<metadata>", "<script type=\"text/plain\">").Replace("</metadata>", "</script>");

    // The attribute that makes the browser fetch is renamed, until the loader script names it back.
    private string CreateBody(bool waits, IconStyle? style)
    {
        var (prefix, url) = (waits ? "data-ib-" : "", WebUtility.HtmlEncode(ViewScope.Locate(Url ?? "")));
        return Delivery switch
            {
                IconDelivery.Sprite => $"<use {prefix}href=\"{url}#{Content}\"{(_record.HasFrame ? " overflow=\"inherit\"" : null)}/>",
                IconDelivery.Image => $"<image {prefix}href=\"{url}\" width=\"100%\" height=\"100%\"/>",
                IconDelivery.Font => Content.Replace(" href=", $" {prefix}href="),
                _ => FillSlots(style),
            } + _mark;
    }

    private string FillSlots(IconStyle? style)
    {
        var parts = Content.Split(CatalogFormat.Slot);
        for (var i = 1; i < parts.Length; i += 2)
        {
            var choices = parts[i].Split('|');
            var value = choices[..^1].Select(variable => style?.ValueOf(variable)).FirstOrDefault(given => given is not null)
                ?? choices[^1];
            parts[i] = value == "currentColor" ? style?.Color ?? value : value;
        }

        return string.Concat(parts);
    }

    private IconEntry CreateMarked()
    {
        var (marked, origin) = ((IconEntry)MemberwiseClone(), ViewBox.Split(' '));
        (marked._body, marked._hiddenText) = (null, null);
        marked._mark =
            $"<rect class=\"ib-pruned\" x=\"{origin[0]}\" y=\"{origin[1]}\" width=\"100%\" height=\"100%\" fill=\"#f003\" stroke=\"red\" "
            + "stroke-width=\"4\" stroke-dasharray=\"4 2\" vector-effect=\"non-scaling-stroke\"/>";
        return marked;
    }
}
