using IconBlazor.Compiler.Markup.Css;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Tests.Cleaning.Colors;

public class ColorTests
{
    [Theory]
    [InlineData("RebeccaPurple", "#639", 1)]
    [InlineData("slategrey", "#708090", 1)]
    [InlineData("#FF000080", "#f00", 0.502)]
    [InlineData("rgb(100% 0% 20% / 25%)", "#f03", 0.25)]
    [InlineData("hsl(120deg, 100%, 25%)", "#008000", 1)]
    [InlineData("hwb(240 20% 20%)", "#33c", 1)]
    [InlineData("lab(54.29 80.8 69.89)", "#f00", 1)]
    [InlineData("oklch(45.2% 0.3132 264.05)", "#00f", 1)]
    [InlineData("color(display-p3 0.9175 0.2003 0.1386)", "#f00", 1)]
    public void Every_spelling_of_a_colour_is_read(string text, string hex, double alpha) =>
        Assert.Equal((hex, alpha), (CssColor.Parse(text).Value.Hex, CssColor.Parse(text).Value.Alpha));

    [Theory]
    [InlineData("", "", "Auto", "currentColor")]
    [InlineData("fill='black'", "fill='#0008'", "Auto", "currentColor")]
    [InlineData("fill='none'", "fill='none' stroke='#000'", "Auto", "currentColor")]
    [InlineData("", "fill='red'", "Auto", "#000 #f00")]
    [InlineData("fill='currentColor'", "", "Auto", "currentColor #000")]
    [InlineData("fill='red' stroke='blue'", "fill='#f00'", "Auto", "#f00 #00f")]
    [InlineData("fill='red' stroke='blue' paint-order='stroke'", "fill='none'", "Auto", "#00f #f00")]
    [InlineData("fill='currentColor' color='lime'", "fill='none'", "Auto", "#0f0")]
    [InlineData("", "", "Keep", "#000")]
    [InlineData("fill='red'", "fill='blue'", "Current", "currentColor")]
    public void Colours_are_listed_in_paint_order_and_black_follows_the_text(string first, string second, string mode, string expected)
    {
        var icon = Sample.Clean(Sample.Svg($"<circle r='9' {first}/><circle r='5' {second}/>"), colors: Enum.Parse<ColorMode>(mode));

        Assert.Equal(expected, string.Join(' ', icon.Colors));
    }

    [Fact]
    public void A_mask_keeps_its_black_and_white_while_the_icon_follows_the_text()
    {
        var markup = Sample
            .Compile("<mask id='m'><circle r='20' fill='#fff'/><circle r='5'/></mask><circle r='20' mask='url(#m)'/>")
            .Markup;

        Assert.Contains("<circle fill=\"#fff\" r=\"20\"/><circle fill=\"#000\" r=\"5\"/></mask>", markup);
        Assert.Contains("<circle fill=\"var(--icon-color-1,currentColor)\" r=\"20\" mask=", markup);
    }
}
