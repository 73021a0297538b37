using IconBlazor.Compiler.Cleaning.Model;

namespace IconBlazor.Compiler.Tests.Cleaning;

public class SafetyTests
{
    [Theory]
    [InlineData("<script>alert('EVIL')</script>")]
    [InlineData("<SCRIPT href='EVIL.js'/>")]
    [InlineData("<h:script xmlns:h='http://www.w3.org/1999/xhtml'>EVIL</h:script>")]
    [InlineData("<foreignObject><p>EVIL</p></foreignObject>")]
    [InlineData("<g onclick='EVIL()'/>")]
    [InlineData("<g ONLOAD='EVIL()'/>")]
    [InlineData("<a href='javascript:EVIL()'/>")]
    [InlineData("<a xlink:href='https://EVIL.test'/>")]
    [InlineData("<use href='EVIL.svg#a'/>")]
    [InlineData("<use href='data:image/svg+xml,EVIL'/>")]
    [InlineData("<image href='//EVIL.test/a.png'/>")]
    [InlineData("<image href='data:text/html,EVIL'/>")]
    [InlineData("<filter><feImage href='file:///EVIL'/></filter>")]
    [InlineData("<path d='M0 0h9v9z' fill='url(EVIL.svg#a)'/>")]
    [InlineData("<path d='M0 0h9v9z' style='fill:URL( \"https://EVIL.test\" )'/>")]
    [InlineData("<g mask='image-set(\"EVIL.png\" 1x)'/>")]
    [InlineData("<g filter='url(#a) url(EVIL.svg#b)'/>")]
    [InlineData("<g style='mask:u\\72l(EVIL)'/>")]
    [InlineData("<style>@import 'EVIL.css';</style>")]
    [InlineData("<style>@font-face{font-family:a;src:url(EVIL.woff)}</style>")]
    [InlineData("<set attributeName='href' to='javascript:EVIL()'/>")]
    [InlineData("<animate attributeName='onload' values='EVIL()'/>")]
    public void Code_and_outside_references_are_removed_with_a_warning(string content)
    {
        var diagnostics = new List<Diagnostic>();

        var cleaned = Sample.Clean(Sample.Svg(Sample.Shapes + "\n" + content), diagnostics).ToDocument();

        Assert.Equal(Sample.Clean(Sample.Svg()).ToDocument(), cleaned);
        Assert.Contains(diagnostics, warning => warning is { Code: DiagnosticCode.UnsafeContentRemoved, IsError: false, Path: "icon.svg", Line: 2 });
    }

    [Fact]
    public void A_linked_style_sheet_and_an_external_entity_are_not_read()
    {
        using var folder = new TempFolder();
        var secret = new Uri(folder.Write("secret.txt", "SECRET"));
        var diagnostics = new List<Diagnostic>();

        var cleaned = Sample.Clean($"<?xml-stylesheet href='{secret}'?><!DOCTYPE svg [<!ENTITY e SYSTEM '{secret.AbsoluteUri}'>]>{Sample.Svg("<text>[&e;]</text>")}", diagnostics).ToDocument();

        Assert.Contains(">[]</text>", cleaned);
        Assert.Equal(DiagnosticCode.UnsafeContentRemoved, Assert.Single(diagnostics).Code);
    }

    [Fact]
    public void An_embedded_svg_is_cleaned_too()
    {
        var cleaned = Sample.Clean(Sample.Svg($"<image width='9' height='9' href='{DataImage.FromSvg(Sample.Svg("<script>EVIL</script>"))}'/>"));

        Assert.Equal(DataImage.FromSvg("<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 24 24\"/>"), cleaned.Root.Children[0]["href"]);
    }

    [Fact]
    public void No_id_class_or_selector_of_the_file_can_reach_the_page()
    {
        var cleaned = Sample.Clean(Sample.Svg("""
            <style>body, .page { display: none } @keyframes page { to { opacity: 0; background: url(x) } } rect { animation: page 1s }</style>
            <rect id="page" width="9" height="9" fill="url(#page-gradient)" clip-path="url(#page-clip)" stroke="red"><set begin="page-button.click" attributeName="x" to="1"/></rect>
            """)).ToDocument();

        Assert.DoesNotContain("page", cleaned);
        Assert.DoesNotContain("body", cleaned);
        Assert.DoesNotContain("url(", cleaned);
        Assert.Contains("@keyframes _ib_", cleaned);
    }

    [Fact]
    public void Text_stays_text() => Assert.Contains("&lt;/svg&gt;&lt;img&gt;", Sample.Clean(Sample.Svg("<text><![CDATA[</svg><img>]]></text>")).ToDocument());
}
