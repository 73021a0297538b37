#nullable enable

namespace IconBlazor.Testing;

/// <summary>Small SVG files of the features that the optimising passes claim, in combinations that nobody wrote a case for.</summary>
internal sealed class RandomSvg
{
    private readonly Random _random;
    private readonly bool _isForSkia;
    private readonly List<string> _definitions = [];
    private int _ids;

    private RandomSvg(int seed, bool isForSkia) => (_random, _isForSkia) = (new(seed), isForSkia);

    /// <param name="seed">One seed gives one file.</param>
    /// <param name="isForSkia">Leaves out what Svg.Skia, unlike a browser, cannot be trusted to draw from the source.</param>
    public static string Create(int seed, bool isForSkia = false) => new RandomSvg(seed, isForSkia).Document();

    private string Pick(params string[] choices) => choices[_random.Next(choices.Length)];

    private string Maybe(int percent, Func<string> text) => _random.Next(100) < percent ? text() : "";

    private string Rarely(int percent, Func<string> text) => _isForSkia ? "" : Maybe(percent, text);

    private string Repeat(int most, Func<string> text) => string.Concat(Enumerable.Range(0, _random.Next(1, most + 1)).Select(_ => text()));

    private int Number(int least, int most) => _random.Next(least, most + 1);

    private string Length(int least, int most) =>
        Number(least, most) + (_random.Next(12) == 0 && !_isForSkia ? "0%" : Pick("", "", ".25", "px"));

    private string Color() =>
        Pick("#c00", "#06c", "gold", "rgb(0,160,80)", "#000", "#fff", "#c00", _isForSkia ? "#808" : "rgba(120,0,200,.5)");

    private string Document()
    {
        var frame = _isForSkia
            ? "viewBox='0 0 24 24'"
            : Pick(
                "viewBox='0 0 24 24'",
                "viewBox='0 0 24 24'",
                "viewBox='-4 -2 30 30'",
                "width='24' height='24'",
                "width='48' height='32' viewBox='0 0 24 24'"
            );
        var rules = Rarely(25, () =>
            $"<style>{Repeat(3, () => $"{Pick(".a", ".b", "g>.a", "circle", "g path", ":first-child")}{{{Declaration()}}}")}</style>"
        );
        var (paint, content) = (Paint(), Repeat(3, () => Element(0)));
        return $"<svg xmlns='http://www.w3.org/2000/svg' {frame}{paint}>{rules}<defs>{string.Concat(_definitions)}</defs>{content}</svg>";
    }

    private string Declaration() =>
        Pick(
            $"fill:{Color()}",
            $"stroke:{Color()}",
            "opacity:.6",
            "fill:inherit",
            "stroke-width:3px",
            "fill:none",
            "visibility:hidden",
            "fill:red!important",
            "transform:rotate(20deg)",
            "transform:scale(.7);transform-origin:12px 12px",
            "transform:rotate(45deg);transform-origin:center"
        );

    private string Paint() =>
        string.Concat(
            Maybe(50, () => $" fill='{Pick(Color(), Color(), Color(), "none", "currentColor")}'"),
            Maybe(25, () => $" stroke='{Pick(Color(), Color(), "none")}'"),
            Maybe(35, () => $" stroke-width='{Number(2, 4)}'"),
            Maybe(8, () => $" color='{Color()}'"),
            Maybe(8, () => " fill-opacity='.5'"),
            Maybe(8, () => " stroke-opacity='.6'"),
            Maybe(10, () => " fill-rule='evenodd'"),
            Maybe(15, () => $" stroke-linecap='{Pick("round", "square")}'"),
            Maybe(15, () => $" stroke-linejoin='{Pick("round", "bevel")}'"),
            Rarely(6, () => $" stroke-dasharray='{Pick("5 3", "4", "20% 3")}' stroke-dashoffset='{Number(-3, 3)}'"),
            Rarely(6, () => " paint-order='stroke'")
        );

    private string Attributes(int depth)
    {
        var paint = _random.Next(12) == 0 && depth < 3 ? $" {Pick("fill", "stroke")}='url(#{Gradient()})'" : Paint();
        return paint
            + string.Concat(
                Maybe(20, Transform),
                Maybe(10, () => " opacity='.6'"),
                Maybe(3, () => " display='none'"),
                Rarely(6, () => $" visibility='{Pick("hidden", "visible")}'"),
                Rarely(30, () => $" class='{Pick("a", "b", "a b")}'"),
                Rarely(8, () => $" style='{Declaration()}'"),
                Maybe(depth < 3 ? 10 : 0, () => $" clip-path='url(#{Clip()})'"),
                Rarely(depth < 2 ? 6 : 0, () => $" mask='url(#{Mask()})'"),
                Rarely(depth < 2 ? 4 : 0, () => $" filter='url(#{Filter()})'")
            );
    }

    private string Transform() =>
        $" transform='{Pick($"translate({Number(-3, 5)} {Number(-3, 5)})", $"rotate({Number(-60, 60)} 12 12)", "scale(.7)", "scale(1.2 .8)", "skewX(15)")}'";

    private string Element(int depth) =>
        _random.Next(depth > 1 ? 6 : 11) switch
        {
            < 6 => Shape(Attributes(depth)),
            < 8 => $"<g{Attributes(depth)}>{Repeat(3, () => Element(depth + 1))}</g>",
            8 => $"<use href='#{Define("g", Paint(), Element(depth + 1))}' x='{Number(-3, 5)}' y='{Number(-3, 5)}'{Attributes(depth)}/>",
            9 when !_isForSkia => $"<use href='#{Define("symbol", Viewport(), Element(depth + 1))}'{Place()}{Attributes(depth)}/>",
            _ => _isForSkia ? Shape(Paint()) : $"<svg{Place()}{Viewport()}>{Element(depth + 1)}</svg>",
        };

    private string Place() => $" x='{Length(0, 5)}' y='{Length(0, 5)}' width='{Number(10, 20)}' height='{Number(10, 20)}'";

    private string Viewport() =>
        Paint()
        + Maybe(70, () => $" viewBox='{Pick("0 0 24 24", "4 4 16 20")}'")
        + Maybe(20, () => " overflow='visible'")
        + Maybe(30, () => $" preserveAspectRatio='{Pick("none", "xMinYMax slice", "xMaxYMin")}'");

    private string Shape(string attributes) =>
        _random.Next(7) switch
        {
            0 =>
                $"<rect x='{Length(1, 6)}' y='{Length(1, 6)}' width='{Length(5, 9)}' height='{Number(6, 16)}'{Maybe(30, () => " rx='3'")}{attributes}/>",
            1 => $"<circle cx='{Number(6, 18)}' cy='{Length(5, 9)}' r='{Number(3, 8)}'{attributes}/>",
            2 => $"<ellipse cx='12' cy='{Number(6, 18)}' rx='{Number(3, 10)}' ry='{Number(3, 6)}'{attributes}/>",
            3 => $"<line x1='3' y1='{Number(2, 22)}' x2='21' y2='{Number(2, 22)}'{attributes}/>",
            4 => $"<{Pick("polygon", "polyline")} points='{Number(2, 8)},3 21,{Number(4, 12)} {Number(4, 18)},21'{attributes}/>",
            5 => $"<path d='M3 3h{Number(12, 18)}v16H3zm4 4h6v{Number(4, 9)}H7z'{attributes}/>",
            _ => $"<path d='M4 {Number(4, 12)}c4-6 12-2 16 {Number(2, 6)}a6 4 20 0 1-9 6q-6 0-7-4{Pick("z", "")}'{attributes}/>",
        };

    private string Define(string element, string attributes, string content)
    {
        var id = $"d{_ids++}";
        _definitions.Add($"<{element} id='{id}'{attributes}>{content}</{element}>");
        return id;
    }

    private string Gradient()
    {
        var stops =
            $"<stop stop-color='{Color()}'/><stop offset='80%' stop-color='{Pick(Color(), "currentColor")}' stop-opacity='{Pick("1", ".4")}'/>";
        var place = Pick(
            "",
            " x2='0' y2='1'",
            " gradientUnits='userSpaceOnUse' x1='4' x2='20' cx='12' cy='12' r='9'",
            " gradientTransform='rotate(30)'"
        );
        var gradient = Define(Pick("linearGradient", "radialGradient"), place + Rarely(15, () => " spreadMethod='reflect'"), stops);
        return _random.Next(4) == 0 && !_isForSkia ? Define("linearGradient", $" href='#{gradient}'", "") : gradient;
    }

    private string Clip() =>
        _random.Next(_isForSkia ? 3 : 6) switch
        {
            0 => Define("clipPath", "", "<rect width='24' height='24'/>"),
            < 3 => Define("clipPath", "", Shape("")),
            3 => Define(
                "clipPath",
                Maybe(30, Transform),
                Repeat(2, () => Shape(Maybe(30, () => " clip-rule='evenodd'") + Maybe(30, Transform)))
            ),
            4 => Define("clipPath", " clipPathUnits='objectBoundingBox'", "<circle cx='.5' cy='.5' r='.45'/>"),
            _ => Define("clipPath", "", $"<use href='#{Define("circle", " cx='10' cy='10' r='8'", "")}' x='2'/>"),
        };

    private string Mask() =>
        Define(
            "mask",
            Pick("", " maskUnits='userSpaceOnUse' x='0' y='0' width='24' height='24'", " style='mask-type:alpha'"),
            Pick(Shape(" fill='#fff'"), "<rect width='24' height='24' fill='#fff'/>" + Shape(Paint()))
        );

    private string Filter() =>
        Define(
            "filter",
            Pick("", " x='-50%' y='-50%' width='200%' height='200%'", " color-interpolation-filters='sRGB'"),
            Pick("<feOffset dx='2' dy='1'/>", "<feGaussianBlur stdDeviation='1'/>", "<feColorMatrix type='saturate' values='.2'/>")
        );
}
