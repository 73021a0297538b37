using IconBlazor.Catalog;

namespace IconBlazor.Rendering;

/// <summary>The one description of an icon's outer <c>svg</c> element. Components make a render tree of it, and <see cref="IconMarkup"/> a string.</summary>
internal readonly struct IconElement
{
    /// <summary>The element around an icon of a font set. An HTML element would end a chart's own <c>svg</c>, and a group is at home in both.</summary>
    public const string Wrapper = "g";
    public const string WrapperClass = "ib-glyphs";

    private readonly IconEntry _icon;
    private readonly IconOptions _options;
    private readonly IconDefaults? _defaults;
    private readonly IconSize _size;
    private readonly IconStyle _style;
    private readonly IconTurn _turn;

    // Only an svg inside another svg has a position.
    private readonly bool _isInChart;

    public IconElement(IconEntry icon, IconOptions options, IconDefaults? defaults, IconLog log)
    {
        (_icon, _options, _defaults) = (icon, options, defaults);
        var width = OrNull(options.Width);
        var height = OrNull(options.Height) ?? OrNull(options.Size) ?? (width is null && !options.FillsSlot ? defaults?.Size : null);
        _size = IconSize.Of(icon, width, height, log);
        (_style, _turn) = (new(icon, options, defaults, _size, log), new(options, log));
        _isInChart = options.Attributes.Has("x") || options.Attributes.Has("y");
        if (_style.NeedsStyle && defaults?.ForbidsStyles == true && !options.Inline)
        {
            log.BlockedByPolicy(icon.Name);
        }
    }

    public bool IsLazy { get; init; }

    /// <summary>Whether the element has shown another icon before.</summary>
    public bool HasChanged { get; init; }

    /// <summary>Whether it is written as a string, which a page replaces as a whole.</summary>
    public bool IsMarkup { get; init; }

    public string? Title => OrNull(_options.Title);

    /// <summary>
    /// The corner of an unseen rectangle that covers the content, and takes its clicks while the content changes. Null if there is none.
    /// An icon needs it where our style sheet cannot make the element itself take them: in a chart, and on a page without that sheet.
    /// </summary>
    public string[]? CoverOrigin => _isInChart || HasChanged ? (ViewBox ?? "0 0").Split(' ') : null;

    // The content needs a clock of its own, since that of the outer element has been running.
    private bool Restarts => HasChanged && _icon.IsAnimated;

    private bool TurnsContent => _isInChart || _turn.Degrees is not null;

    private bool HasInnerViewport => TurnsContent || Restarts;

    private string? ViewBox =>
        HasInnerViewport ? (_size.OpenSide is null || Restarts ? null : _icon.Shape)
        : _options.FillsSlot || _size.OpenSide is not null || !_icon.HasOwnViewBox ? _icon.ViewBox
        : null;

    /// <summary>Gives each attribute a sequence number below 20. The user's class and style are included.</summary>
    public void WriteAttributes<T>(T target, Action<T, int, string, string> add)
    {
        void Add(int sequence, string name, string? value)
        {
            if (value is not null)
            {
                add(target, sequence, name, value);
            }
        }

        var given = _options.Attributes;
        var isNamed = !_options.IsDecoration && (Title ?? given.Find("aria-label") ?? given.Find("aria-labelledby")) is not null;
        var classes = _options.FillsSlot
            ? _defaults?.Class?.TrimStart()
            : "ib" + (_isInChart ? null : _turn.Classes) + (_options.Center ? " ib-center" : null) + _defaults?.Class;

        Add(1, "class", given.Append("class", classes, " "));
        Add(2, "width", _options.FillsSlot ? null : _size.Width);
        Add(3, "height", _options.FillsSlot ? null : _size.Height);
        Add(4, "style", given.Append("style", _defaults?.ForbidsStyles == true ? null : _style.Declarations, ";"));
        Add(5, "viewBox", ViewBox);
        Add(6, "color", _style.Color);
        Add(7, "fill", _icon.Fill);
        Add(8, "stroke", _icon.Stroke);
        Add(9, isNamed ? "role" : "aria-hidden", isNamed ? "img" : "true");
        Add(10, "aria-label", isNamed ? Title : null);
        Add(11, "display", given.Has("hidden") ? "none" : null);
        Add(12, "overflow", TurnsContent ? "visible" : null);

        // Our style sheet does with these what the inline style would.
        Add(13, "data-ib-rotate", _isInChart ? null : _turn.Degrees);
        Add(14, "data-ib-stroke", _style.StrokeWidth);
        Add(15, "data-ib-tint", _style.IsTinted ? "" : null);
        Add(16, "data-ib-lazy", IsLazy ? "" : null);
        Add(17, "data-ib-open", _size.OpenSide);
        Add(18, "data-ib-markup", IsMarkup ? "" : null);
    }

    public string Content(string? idPrefix)
    {
        var body = _icon.Body(idPrefix, IsLazy, _style, isInRenderTree: !IsMarkup);
        if (!HasInnerViewport)
        {
            return body;
        }

        // An svg element inside a foreignObject is an outermost one again, and so starts a new clock.
        var viewport = $"<svg viewBox=\"{_icon.ViewBox}\" width=\"100%\" height=\"100%\" display=\"block\">{body}</svg>";
        viewport = Restarts ? $"<foreignObject width=\"100%\" height=\"100%\">{viewport}</foreignObject>" : viewport;
        return _isInChart ? _turn.Around(viewport) : _turn.Rotate(viewport);
    }

    // A view gives an empty string for a null value.
    private static string? OrNull(string? text) => string.IsNullOrWhiteSpace(text) ? null : text;
}
