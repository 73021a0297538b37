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

    /// <summary>For the outer element. CSS mirrors it after this attribute has turned it, and a mirror reverses a turn.</summary>
    public string? Transform =>
        Degrees is null ? null : $"rotate({Format(_flip is "Horizontal" or "Vertical" ? -options.Rotate : options.Rotate)})";

    /// <summary>Turns the content about the middle of its viewport. Only on a group do all engines do that inside another <c>svg</c>.</summary>
    public string Around(string content)
    {
        var mirror = _flip switch
        {
            "Horizontal" => " scale(-1 1)",
            "Vertical" => " scale(1 -1)",
            "Both" => " scale(-1)",
            _ => null,
        };
        static string Group(string attribute, string content) => $"<g {attribute} transform-origin=\"center\">{content}</g>";
        content = options.Spin ? Group("class=\"ib-spin\"", content) : content;
        content = _flip == "Rtl" ? Group("class=\"ib-flip-rtl\"", content) : content;
        return Degrees is null && mirror is null ? content : Group($"transform=\"rotate({Degrees ?? "0"}){mirror}\"", content);
    }

    private static string Format(double number) => number.ToString(CultureInfo.InvariantCulture);
}
