using SkiaSharp;

namespace IconBlazor.EndToEnd.Tests.Shop;

public sealed class FontShopTests(FontShop shop) : ShopTests(shop), IClassFixture<FontShop>
{
    [Fact]
    public async Task A_link_never_breaks_from_its_icon()
    {
        await using var tab = await OpenAsync("prose");
        await tab.ExpectAsync("#trailing", "#0000ee");

        var broken = await tab.Page.EvaluateAsync<int[]>(
            """
            [...Array(160).keys()].filter(width => {
                wrapping.style.width = `${width}px`;
                return trailing.getBoundingClientRect().left < word.getBoundingClientRect().right - 1;
            })
            """
        );

        Assert.Empty(broken);
    }

    [Fact]
    public async Task A_style_sheet_that_arrives_after_the_icons_still_draws_them()
    {
        await using var tab = await OpenAsync("prose", prepare: page => page.RouteAsync("**/fonts.*.css", route => route.AbortAsync()));
        await tab.Page.Locator("#inline").ScreenshotAsync();

        await tab.Page.UnrouteAllAsync();
        await tab.Page.EvaluateAsync("document.querySelectorAll('link[href*=fonts]').forEach(link => link.replaceWith(link.cloneNode()))");

        await tab.ExpectAsync("#inline", "#000000");
        await tab.Page.WaitForFunctionAsync("[...document.fonts].some(font => font.status === 'loaded' && font.family !== 'ib-blank')");
    }

    [Fact]
    public async Task A_missing_font_shows_no_box_and_moves_nothing()
    {
        await using var loaded = await OpenAsync("prose");
        await loaded.ExpectAsync("#inline", "#000000");
        await using var tab = await OpenAsync("prose", prepare: page => page.RouteAsync("**/*.woff2", route => route.AbortAsync()));
        await tab.Page.WaitForFunctionAsync("[...document.fonts].some(font => font.status === 'error')");

        using var picture = SKBitmap.Decode(await tab.Page.Locator("#inline").ScreenshotAsync());

        // The edge columns may hold a neighbouring letter.
        Assert.All(picture.Pixels.Where((_, index) => index % picture.Width is > 1 and < 19), pixel => Assert.Equal(SKColors.White, pixel));
        Assert.Equivalent(await loaded.BoxAsync("#baseline"), await tab.BoxAsync("#baseline"));
    }
}
