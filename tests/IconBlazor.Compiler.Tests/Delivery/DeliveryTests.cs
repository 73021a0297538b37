using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Tests.Delivery;

public class DeliveryTests
{
    private const string Gradient =
        "<linearGradient id='g'><stop stop-color='red'/><stop offset='1' stop-color='STOP'/></linearGradient><circle r='20' fill='url(#g)'/>";

    [Theory]
    [InlineData(Sample.Shapes, "Sprite", "Font")]
    [InlineData(
        "<clipPath id='c'><circle cx='12' cy='12' r='8'/></clipPath><g clip-path='url(#c)'>" + Sample.Shapes + "</g>",
        "Sprite",
        "Font"
    )]
    [InlineData(
        "<mask id='m'><circle cx='12' cy='12' r='8' fill='#fff'/></mask><g mask='url(#m)'>" + Sample.Shapes + "</g>",
        "Sprite",
        "Font"
    )]
    [InlineData("<path d='M2 2 22 22' stroke='red' vector-effect='non-scaling-stroke'/>", "Sprite", "Sprite")]
    [InlineData(
        "<filter id='f'><feGaussianBlur stdDeviation='1'/></filter><g filter='url(#f)'>" + Sample.Shapes + "</g>",
        "Image",
        "Image"
    )]
    [InlineData(
        "<filter id='f'><feGaussianBlur stdDeviation='1'/></filter><circle r='9' fill='red' filter='url(#f)'/>",
        "Inline",
        "Inline"
    )]
    [InlineData("<circle r='9'><animate attributeName='r' to='1' dur='1s'/></circle>", "Inline", "Inline")]
    [InlineData("<text y='20'>A</text>", "Inline", "Inline")]
    public void Each_icon_gets_the_cheapest_delivery_that_is_right(string content, string inSpriteMode, string inFontMode)
    {
        var font = Sample.Compile(content, IconMode.Font);

        Assert.Equal((inSpriteMode, inFontMode), (Sample.Compile(content).Kind.ToString(), font.Kind.ToString()));
        Assert.Equal(inFontMode == "Font", font.FallbackReason is null);
        Assert.Equal(DeliveryKind.Inline, Sample.Compile(content, IconMode.Inline).Kind);
    }

    [Fact]
    public void A_gradient_is_an_image_unless_it_follows_the_text()
    {
        Assert.Equal(DeliveryKind.Image, Sample.Compile(Gradient.Replace("STOP", "blue")).Kind);
        Assert.Equal(DeliveryKind.Inline, Sample.Compile(Gradient.Replace("STOP", "currentColor")).Kind);
        Assert.Equal("it needs a gradient", Sample.Compile(Gradient.Replace("STOP", "blue"), IconMode.Font).FallbackReason);
    }

    [Fact]
    public void A_symbol_answers_to_the_colour_and_stroke_variables() =>
        Assert.Equal(
            """<symbol viewBox="0 0 24 24" fill="var(--icon-color-1,#f00)" stroke="var(--icon-color-2,#00f)" stroke-width="var(--icon-stroke-width,1)"><circle cx="12" cy="12" r="9"/></symbol>""",
            Sample.Compile("<circle cx='12' cy='12' r='9' fill='red' stroke='blue'/>").Markup
        );

    [Fact]
    public void A_resolved_clip_looks_like_the_source()
    {
        var content = "<clipPath id='c'><path d='M2 2h20L12 22z'/></clipPath><g clip-path='url(#c)'>" + Sample.Shapes + "</g>";
        var symbol = Sample.Compile(content).Markup;

        Assert.DoesNotContain("clip", symbol);
        Assert.InRange(
            Sample.Draw(Sample.Clean(symbol.Replace("symbol", "svg"))).DifferenceFrom(Sample.Draw(Sample.Clean(Sample.Svg(content)))),
            0,
            0.001
        );
        Assert.InRange(Sample.Draw(Sample.Clean(Sample.Svg())).DifferenceFrom(Sample.Draw(Sample.Clean(Sample.Svg(content)))), 0.05, 1);
    }
}
