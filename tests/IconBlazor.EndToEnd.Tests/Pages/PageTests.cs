using Microsoft.Playwright;
using SkiaSharp;

namespace IconBlazor.EndToEnd.Tests.Pages;

public class PageTests(PageFixture app) : IClassFixture<PageFixture>
{
    [Fact]
    public async Task The_apps_CSS_bundle_brings_our_style_sheet_under_UseStaticFiles()
    {
        await using var tab = await Tab.OpenAsync(app.Url + "/bundle");

        await tab.ExpectAsync("#flipped", "#0000cc", 0.25);
        Assert.Empty(tab.Problems);
    }

    [Theory]
    [InlineData("tailwind4", true)]
    [InlineData("tailwind4", false)]
    [InlineData("tailwind3", true)]
    [InlineData("bootstrap", true)]
    public async Task A_frameworks_classes_beat_our_rules_and_ours_beat_its_reset(string framework, bool comesFirst)
    {
        var css = Shell
            .Run(Repository.Root, "node", "tests/IconBlazor.EndToEnd.Tests/Support/framework-css.mjs", framework, "hidden md:hidden gap-12")
            .Succeeded()
            .Output;
        await using var tab = await Tab.OpenAsync(app.Url + "/css");
        await tab.WaitUntilLoadedAsync();

        await tab.Page.EvaluateAsync(
            "([css, first]) => (first ? document.head.prepend : document.body.append).call(first ? document.head : document.body, Object.assign(document.createElement('style'), { textContent: css }))",
            new object[] { css, comesFirst }
        );

        Assert.Equal(
            "inline-block -2px|none|none|none|inline-flex 48px|inline-block",
            await tab.Page.EvaluateAsync<string>(
                """
                (style => [style(usual).display + ' ' + style(usual).verticalAlign, style(gone).display, style(wide).display, style(glyph).display,
                           style(pair).display + ' ' + style(pair).columnGap, style(shown).display].join('|'))(getComputedStyle)
                """
            )
        );
    }

    [Fact]
    public async Task An_inline_icon_has_plain_attributes_that_WeasyPrint_draws_and_a_browser_still_takes_variables()
    {
        using var client = new HttpClient();
        var html = await client.GetStringAsync(app.Url + "/pdf");
        Assert.DoesNotContain("=\"var(", html);
        app.Bench.Folder.Write("page.html", html.Replace("<link ", "<meta "));

        Shell.Run(app.Bench.Folder.Root, "weasyprint", "page.html", "page.pdf").Succeeded();

        Assert.Equal(
            "#cc0000 #0000cc #00ff00 #ffff00 #ff00ff #00ffff #cc0000 #0000cc",
            ColorsInPdf("page", 30, 25, 75, 125, 175, 250, 350, 425, 475)
        );
        await using var tab = await Tab.OpenAsync(app.Url + "/pdf");
        await tab.Page.EvaluateAsync(
            "document.querySelector('link').remove(), document.body.style.setProperty('--icon-color-2', '#008000')"
        );
        await tab.ExpectAsync("#a", "#cc0000", 0.25);
        await tab.ExpectAsync("#a", "#008000", 0.75);
        await tab.ExpectAsync("#c", "#ff00ff", 0.5, 0.3);
        await tab.ExpectAsync("#e", "#008000", 0.75);
    }

    [Fact]
    public async Task Where_a_policy_blocks_an_inline_icons_own_style_our_style_sheet_still_applies_variables()
    {
        await using var tab = await Tab.OpenAsync(app.Url + "/pdf");
        await tab.WaitUntilLoadedAsync();

        await tab.Page.EvaluateAsync(
            "document.querySelectorAll('svg style').forEach(style => style.remove()), a.style.setProperty('--icon-color-2', '#008000')"
        );

        await tab.ExpectAsync("#a", "#cc0000", 0.25);
        await tab.ExpectAsync("#a", "#008000", 0.75);
    }

    [Fact]
    public async Task A_box_of_another_shape_shows_only_the_viewBox_unless_overflow_is_visible()
    {
        await using var tab = await Tab.OpenAsync(app.Url + "/box");
        await tab.Page.AddStyleTagAsync(new() { Content = "body svg { width: 96px; height: 96px; margin: 2px }" });
        foreach (var icon in PageFixture.Modes.SelectMany(mode => PageFixture.Discs.Keys.Select(disc => $"#{mode}-{disc}")))
        {
            await tab.ExpectAsync(icon, "#cc0000", 0.5, 0.28);
            await tab.ExpectAsync(icon, "#ffffff", 0.5, 0.22);
        }

        await tab.Page.AddStyleTagAsync(new() { Content = "svg.ib { overflow: visible }" });
        foreach (var mode in PageFixture.Modes)
        {
            await tab.ExpectAsync($"#{mode}-spilled", "#cc0000", 0.5, 0.22);
            await tab.ExpectAsync($"#{mode}-clipped", "#ffffff", 0.5, 0.22);
        }
    }

    [Fact]
    public async Task An_icon_that_is_left_as_written_looks_like_its_file_whatever_the_page_sets()
    {
        await using var tab = await Tab.OpenAsync(app.Url + "/written");
        await tab.WaitUntilLoadedAsync();
        await tab.Page.AddStyleTagAsync(
            new()
            {
                Content = """
                .card { display: flex; text-transform: uppercase; font-variant: small-caps; text-shadow: 2px 2px red; -webkit-text-stroke: 1px red; font-stretch: 50% }
                * { font-family: monospace } .card svg { fill: red; stroke-width: 3 } text { fill: red }
                """,
            }
        );

        foreach (var name in (string[])["unit", "nested", "selectors", "scheme"])
        {
            using var icon = SKBitmap.Decode(await tab.Page.Locator($"#{name}").ScreenshotAsync());
            using var file = SKBitmap.Decode(await tab.Page.Locator($"#{name}-file").ScreenshotAsync());
            var different = icon
                .Pixels.Zip(file.Pixels)
                .Count(pair => Math.Abs(pair.First.Red - pair.Second.Red) + Math.Abs(pair.First.Blue - pair.Second.Blue) > 160);
            Assert.True(different <= icon.Pixels.Length / 200, $"{different} pixels of {name} differ.");
        }

        await tab.ExpectAsync("#marked", "#000000", 0.5, 0.3);
        await tab.ExpectAsync("#classed", "#000000", 0.5, 0.3);
    }

    [Fact]
    public async Task Lazy_icons_below_the_fold_are_printed_and_so_is_a_class_that_is_an_image()
    {
        await using var tab = await Tab.OpenAsync(app.Url + "/lazy");
        await tab.Page.WaitForLoadStateAsync(LoadState.NetworkIdle);
        Assert.Equal(3, await tab.Page.Locator("[data-ib-lazy]:has([data-ib-href])").CountAsync());

        await tab.Page.PdfAsync(new() { Path = app.Bench.Folder["lazy.pdf"], PreferCSSPageSize = true });

        Assert.Equal("#cc0000 #0000cc #cc0000 #0000cc #cc0000 #cc0000", ColorsInPdf("lazy", 50, 25, 75, 125, 175, 202, 302));
    }

    [Fact]
    public async Task Lazy_icons_draw_in_shadow_roots()
    {
        await using var tab = await Tab.OpenAsync(app.Url + "/shadow");
        await tab.ExpectAsync("#declared", "#cc0000", 0.25);

        await tab.Page.EvaluateAsync("host.attachShadow({ mode: 'open' }).append(later.content)");

        await tab.ExpectAsync("#attached", "#cc0000", 0.1);
    }

    private string ColorsInPdf(string name, int y, params int[] columns)
    {
        Shell.Run(app.Bench.Folder.Root, "pdftoppm", "-png", "-r", "96", "-singlefile", $"{name}.pdf", name).Succeeded();
        using var page = SKBitmap.Decode(app.Bench.Folder[$"{name}.png"]);
        return string.Join(' ', columns.Select(x => "#" + page.GetPixel(x, y).ToString()[3..]));
    }
}
