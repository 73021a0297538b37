using IconBlazor.Compiler.Bundling;
using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Markup.Css;
using IconBlazor.Compiler.Markup.Reading;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Tests.Cleaning;

public class AsWrittenTests
{
    [Theory]
    [InlineData("<circle r='1em'/>", "r=\"1em\"")]
    [InlineData("<circle r='9' glow='yes'/>", "the attribute glow")]
    [InlineData("<circle r='9' style='offset-distance:4px'/>", "the CSS offset-distance: 4px")]
    [InlineData("<circle r='9' style='fill:rgb(100%,0,0)'/>", "the CSS fill: rgb(100%,0,0)")]
    [InlineData("<circle r='9' fill='context-fill'/>", "fill=\"context-fill\"")]
    [InlineData("<style>@layer a{circle{fill:red}}</style><circle r='9'/>", "the CSS rule @layer")]
    [InlineData("<style>g{circle{fill:red}}</style><circle r='9'/>", "nested CSS")]
    [InlineData("<style>:where(circle){fill:red}</style><circle r='9'/>", "the CSS selector :where(circle)")]
    [InlineData("<style media='(min-width:9px)'>circle{fill:red}</style><circle r='9'/>", "the media query (min-width:9px)")]
    [InlineData("<marker id='m'><circle r='1'/></marker><path d='M0 0h9'/>", "a marker")]
    [InlineData("<clipPath id='c'><g><circle r='3'/></g></clipPath><circle r='20' clip-path='url(#c)'/>", "<g> in a clip")]
    public void What_is_not_understood_is_left_as_written_with_the_reason_and_no_warning(string content, string need)
    {
        var diagnostics = new List<Diagnostic>();

        var icon = Sample.Clean(Sample.Svg(content), diagnostics, ColorMode.Keep);

        Assert.Equal((need, Sample.Svg(content.Replace('\'', '"'))), (icon.Need, icon.ToDocument()));
        Assert.Empty(diagnostics);
    }

    [Theory]
    [InlineData("<circle r='1em' fill='red'/><circle r='4' fill='blue'/>", "Image")]
    [InlineData("<circle r='1em'/>", "Inline")]
    [InlineData("<circle r='1em' fill='red'/><circle r='4' fill='currentColor'/>", "Inline")]
    [InlineData("<circle r='9' fill='red'/><circle r='4' fill='var(--brand)'/>", "Inline")]
    [InlineData("<style>@media (max-width:9px){circle{opacity:0}}</style><circle r='9'/>", "Image")]
    public void It_is_an_image_unless_the_page_must_reach_it(string content, string delivery) =>
        Assert.Equal(delivery, Sample.Compile(content).Kind.ToString());

    [Fact]
    public void One_that_follows_the_text_and_cannot_stand_in_a_page_says_so()
    {
        var diagnostics = new List<Diagnostic>();

        var icon = Sample.Clean(Sample.Svg("<foreignObject/><circle r='9' fill='currentColor'/>"), diagnostics);

        Assert.Equal("IB0027", Assert.Single(diagnostics).Id);
        Assert.DoesNotContain("foreignObject", InlineMarkup.Write(icon.WithVariables()));
    }

    [Fact]
    public void In_a_page_no_name_or_selector_of_the_file_reaches_out()
    {
        var markup = Sample
            .Compile(
                """
                <style>@layer page; @property --page { syntax: '*' } @font-face { font-family: page; src: local(a) } @keyframes page { to { opacity: 0 } }
                body, .page, #page { animation: page 1s; :has(&amp;) { font-family: page } } @supports (a: b) { * { display: none } }</style>
                <circle id='page' class='page' data-bs-toggle='page' r='9' fill='currentColor'/>
                """
            )
            .Markup;

        var rules = Styling
            .RulesIn(SvgReader.Read(Sample.Svg(markup)))
            .Where(rule => rule is { AtName: null, Block: not null, Prelude: not "to" });
        var selectors = rules.SelectMany(rule => Declaration.Split(rule.Prelude, ',')).ToList();
        Assert.Equal(5, selectors.Count);
        Assert.All(selectors, selector => Assert.EndsWith(":where([data-ib=_ib_0])", selector));
        Assert.DoesNotContain("page", markup);
    }

    [Theory]
    [InlineData("<foreignObject><p xmlns='http://www.w3.org/1999/xhtml' style='background:conic-gradient(red,blue)'>A</p></foreignObject>")]
    [InlineData("<style>@font-face{font-family:a;src:url(data:font/woff;base64,d09GRgAA)}</style><text>A</text>")]
    public void Inert_content_stays(string content)
    {
        var diagnostics = new List<Diagnostic>();

        Assert.Contains(content.Replace('\'', '"'), Sample.Clean(Sample.Svg(content), diagnostics).ToDocument());
        Assert.Empty(diagnostics);
    }

    [Theory]
    [InlineData(
        "<style>circle{fill:#111}@media (prefers-color-scheme:dark){circle{fill:#eee}}</style><circle r='9'/>",
        "light-dark(#111,#eee)"
    )]
    [InlineData(
        "<style>:root{--a:red}@media (prefers-color-scheme:dark){:root{--a:blue}}</style><circle r='9' fill='var(--a)'/>",
        "light-dark(#f00,#00f)"
    )]
    [InlineData("<style>@media (prefers-color-scheme:dark){circle{opacity:.5}}</style><circle r='9'/>", "light-dark(#000,#fff)")]
    [InlineData("<circle r='9' fill='var(--brand, gray)'/>", "var(--brand,#808080)")]
    [InlineData("<circle r='9' opacity='.4' fill='red'/><circle r='4' fill='red'/>", "var(--icon-color-2,var(--icon-color-1,#f00))")]
    [InlineData("<circle cx='12' cy='12' r='14'/>", "overflow=\"inherit\"")]
    public void An_icon_keeps_what_the_page_is_to_decide(string content, string kept) =>
        Assert.Contains(kept, Sample.Compile(content).Markup);

    [Fact]
    public void In_a_font_with_colour_glyphs_a_plain_glyph_is_drawn_as_a_path_for_Firefox()
    {
        List<CompiledIcon> icons =
        [
            Sample.Compile("<circle r='9'/>", IconMode.Font, "a"),
            Sample.Compile(Sample.Shapes, IconMode.Font, "b"),
        ];

        Assert.Contains("ib-p ", GlyphMarkup.Place(icons[0], FontPart.Build(icons, new(), [])[0], "a").Content);
        Assert.DoesNotContain("ib-p ", GlyphMarkup.Place(icons[0], FontPart.Build(icons[..1], new(), [])[0], "a").Content);
    }
}
