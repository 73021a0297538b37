namespace IconBlazor.Tests;

public class IconHeadTests : ComponentTest
{
    [Fact]
    public void It_links_the_style_sheets_and_preloads_only_what_is_asked_for()
    {
        Assert.Collection(
            Render<IconHead>().FindAll("link"),
            link => Assert.EndsWith("IconBlazor.bundle.scp.css", link.GetAttribute("href")),
            link => Assert.Matches(@"^_icons/fonts\.\w{10}\.css$", link.GetAttribute("href"))
        );

        var font = Assert.Single(Show<IconHead>(new { Preload = "Font, missing" }).FindAll("[rel=preload][as=font][crossorigin]"));
        Assert.Matches(@"^_icons/font\.\w{10}\.woff2$", font.GetAttribute("href"));
    }
}
