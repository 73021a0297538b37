using System.Globalization;
using IconBlazor.Shared;

namespace IconBlazor.Rendering;

/// <summary>How an icon is flipped, rotated and spun. None of it needs an inline style.</summary>
internal readonly struct IconTurn(IconOptions options, IconLog log)
{
    private readonly string _flip = log.Choose(nameof(options.Flip), options.Flip, IconValues.Flips);

    public string? Classes =>
        _flip switch
        {
            "Horizontal" => " ib-flip-x",
            "Vertical" => " ib-flip-y",
            "Both" => " ib-flip-xy",
            "Rtl" => " ib-flip-rtl",
            _ => null,
        } + (options.Spin ? " ib-spin" : null);

    public string? Degrees => options.Rotate != 0 && double.IsFinite(options.Rotate) ? Format(options.Rotate) : null;

    /// <summary>Rotates the content of an element that CSS then flips and spins. A mirror reverses a turn.</summary>
    public string Rotate(string content) =>
        Degrees is null
            ? content
            : Group($"transform=\"rotate({Format(_flip is "Horizontal" or "Vertical" ? -options.Rotate : options.Rotate)})\"", content);

    /// <summary>Flips, rotates and spins the content of an element in a chart, which CSS would turn about the chart's origin.</summary>
    public string Around(string content)
    {
        var mirror = _flip switch
        {
            "Horizontal" => " scale(-1 1)",
            "Vertical" => " scale(1 -1)",
            "Both" => " scale(-1)",
            _ => null,
        };

        content = options.Spin ? Group("class=\"ib-spin\"", content) : content;
        content = _flip == "Rtl" ? Group("class=\"ib-flip-rtl\"", content) : content;
        return Degrees is null && mirror is null ? content : Group($"transform=\"rotate({Degrees ?? "0"}){mirror}\"", content);
    }

    // WebKit ignores a transform attribute on an svg element.
    private static string Group(string attribute, string content) => $"<g {attribute} transform-origin=\"center\">{content}</g>";

    private static string Format(double number) => number.ToString(CultureInfo.InvariantCulture);
}
