using IconBlazor.Compiler.Cleaning.Safety;

namespace IconBlazor.Compiler.Tests.Cleaning;

public class SafetyTests
{
    [Theory]
    [InlineData("<script>alert('EVIL')</script>")]
    [InlineData("<SCRIPT href='EVIL.js'/>")]
    [InlineData("<h:script xmlns:h='http://www.w3.org/1999/xhtml'>EVIL</h:script>")]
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
        Assert.Contains(diagnostics, warning =>
            warning is { Code: DiagnosticCode.UnsafeContentRemoved, IsError: false, Path: "icon.svg", Line: 2 }
        );
    }

    [Theory]
    [InlineData("<foreignObject><iframe xmlns='http://www.w3.org/1999/xhtml' src='EVIL'/></foreignObject>")]
    [InlineData(
        "<foreignObject><img xmlns='http://www.w3.org/1999/xhtml' src='EVIL.png' onerror='EVIL()' srcset='EVIL.png'/></foreignObject>"
    )]
    [InlineData("<foreignObject><form xmlns='http://www.w3.org/1999/xhtml' action='EVIL'/></foreignObject>")]
    [InlineData("<foreignObject><style xmlns='http://www.w3.org/1999/xhtml'>@\\69mport 'EVIL';</style></foreignObject>")]
    [InlineData(
        "<foreignObject><p xmlns='http://www.w3.org/1999/xhtml' style='background:-webkit-image-set(\"EVIL\" 1x)'/></foreignObject>"
    )]
    [InlineData("<style>@layer a{g{&amp;>g{cursor:url(EVIL),auto}}}</style>")]
    [InlineData("<style>g{--a:url(EVIL);mask:var(--a)}</style>")]
    [InlineData("<style>g{mask:url(data:image/svg+xml,EVIL)}</style>")]
    [InlineData("<g cursor='url(EVIL), auto'/>")]
    [InlineData("<set attributeName='fill' to='url(EVIL#a)'/>")]
    [InlineData("<animate attributeName='xlink:href' values='javascript:EVIL()'/>")]
    [InlineData("<unknown><script>EVIL</script></unknown>")]
    public void An_icon_that_is_left_as_written_is_as_safe(string content)
    {
        var diagnostics = new List<Diagnostic>();

        var icon = Sample.Clean(Sample.Svg("<text>A</text>" + content), diagnostics);

        Assert.Contains("<text>A</text>", icon.ToDocument());
        Assert.DoesNotContain("EVIL", icon.ToDocument());
        Assert.Contains(diagnostics, warning => warning.Code == DiagnosticCode.UnsafeContentRemoved);
    }

    [Fact]
    public void A_linked_style_sheet_and_an_external_entity_are_not_read()
    {
        using var folder = new TempFolder();
        var secret = new Uri(folder.Write("secret.txt", "SECRET"));
        var diagnostics = new List<Diagnostic>();

        var cleaned = Sample
            .Clean(
                $"<?xml-stylesheet href='{secret}'?><!DOCTYPE svg [<!ENTITY e SYSTEM '{secret.AbsoluteUri}'>]>{Sample.Svg("<text>[&e;]</text>")}",
                diagnostics
            )
            .ToDocument();

        Assert.Contains(">[]</text>", cleaned);
        Assert.Equal(DiagnosticCode.UnsafeContentRemoved, Assert.Single(diagnostics).Code);
    }

    [Fact]
    public void An_embedded_svg_is_cleaned_too()
    {
        var cleaned = Sample.Clean(
            Sample.Svg($"<image width='9' height='9' href='{DataImage.FromSvg(Sample.Svg("<script>EVIL</script>"))}'/>")
        );

        Assert.Equal(
            DataImage.FromSvg("<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 24 24\"/>"),
            cleaned.Root.Children[0]["href"]
        );
    }

    [Fact]
    public void No_id_class_or_selector_of_the_file_can_reach_the_page()
    {
        var cleaned = Sample
            .Clean(
                Sample.Svg(
                    """
                    <style>body, .page { display: none } @keyframes page { to { opacity: 0 } } rect { animation: page 1s }</style>
                    <rect id="page" width="9" height="9" fill="url(#page-gradient)" clip-path="url(#page-clip)" stroke="red"><set begin="page-button.click" attributeName="x" to="1"/></rect>
                    """
                )
            )
            .ToDocument();

        Assert.DoesNotContain("page", cleaned);
        Assert.DoesNotContain("body", cleaned);
        Assert.DoesNotContain("url(", cleaned);
        Assert.Contains("@keyframes _ib_", cleaned);
    }

    [Fact]
    public void Text_stays_text() =>
        Assert.Contains("&lt;/svg&gt;&lt;img&gt;", Sample.Clean(Sample.Svg("<text><![CDATA[</svg><img>]]></text>")).ToDocument());
}
