using Microsoft.Playwright;

namespace IconBlazor.EndToEnd.Tests.Shop;

public abstract partial class ShopTests
{
    [Theory]
    [InlineData("en-US", Media.Screen)]
    [InlineData("de-DE", Media.Print)]
    [InlineData("tr-TR", Media.Screen)]
    public async Task Parameters_and_css_give_the_right_pixels_under_any_culture_and_in_print(string culture, Media media)
    {
        await using var tab = await OpenAsync("looks", options: new() { Locale = culture }, prepare: page =>
            page.EmulateMediaAsync(new() { Media = media })
        );

        (string, string, double, double)[] expected =
        [
            ("#follows", "#008000", 0.5, 0.5),
            ("#keeps", "#d01010", 0.5, 0.5),
            ("#recoloured", "#0000ff", 0.5, 0.5),
            ("#listed", "#00ff00", 0.12, 0.5),
            ("#listed", "#ffff00", 0.5, 0.5),
            ("#scoped", "#00ffff", 0.12, 0.5),
            ("#scoped", "#0000cc", 0.5, 0.5),
            ("#thick", "#008000", 0.5, 0.3),
            ("#turned", "#008000", 0.75, 0.3),
            ("#masked", "#008000", 0.3, 0.7),
            ("#masked", "#ffffff", 0.65, 0.35),
            ("#smil", "#008000", 0.2, 0.5),
            ("#css", "#008000", 0.5, 0.5),
            ("#mirrored", "#000000", 0.7, 0.5),
            ("#spaced", "#cc0000", 0.12, 0.5),
            ("#spaced", "#ffffff", 0.71, 0.5),
            ("#spaced", "#0000cc", 0.5, 0.5),
        ];
        foreach (var (icon, color, x, y) in expected)
        {
            await tab.ExpectAsync(icon, color, x, y);
        }

        Assert.Equal("36,24,48", await tab.Page.EvaluateAsync<string>("[wide.clientWidth, wide.clientHeight, scoped.clientHeight].join()"));
        Assert.Empty(tab.Problems);
    }

    [Theory]
    [InlineData(ColorScheme.Light, ReducedMotion.Reduce, "#000000")]
    [InlineData(ColorScheme.Dark, ReducedMotion.NoPreference, "#ffffff")]
    public async Task An_icon_follows_its_page_and_leaves_it_alone(ColorScheme system, ReducedMotion motion, string blinking)
    {
        await using var tab = await OpenAsync("in-page", options: new() { ColorScheme = system, ReducedMotion = motion });
        (string, string, double)[] expected =
        [
            ("#dark", "#e0d0c0", 0.5),
            ("#light", "#102030", 0.5),
            ("#swapped", "#00aa00", 0.5),
            ("#unswapped", "#aa0000", 0.5),
            ("#inverted", "#eeddcc", 0.5),
            ("#uninverted", "#112233", 0.5),
            ("#branded", "#ee0000", 0.5),
            ("#toned", "#0000ff", 0.5),
            ("#toned", "#ff9999", 0.1),
            ("#tinted", "#9999ff", 0.1),
            ("#filled", "#00ff00", 0.5),
            ("#overflow", "#000000", 0.2),
            ("#cut", "#ffffff", 0.2),
            ("#calm", blinking, 0.5),
        ];
        foreach (var (icon, color, y) in expected)
        {
            await tab.ExpectAsync(icon, color, 0.5, y);
        }

        Assert.Equal("none", await tab.Page.EvaluateAsync<string>("getComputedStyle(bystander).animationName"));
    }

    [Fact]
    public async Task In_forced_colours_an_icon_follows_the_forced_text_and_keeps_its_own_colours()
    {
        await using var tab = await OpenAsync(
            "looks",
            options: new() { ForcedColors = ForcedColors.Active, ColorScheme = ColorScheme.Dark }
        );

        await tab.ExpectAsync("#follows", "#ffffff");
        await tab.ExpectAsync("#keeps", "#d01010");
    }

    [Fact]
    public async Task A_button_is_named_by_its_label_alone_which_stays_beside_its_icon()
    {
        await using var tab = await OpenAsync("looks");
        await tab.WaitUntilLoadedAsync();

        var tree = await (await tab.Page.Context.NewCDPSessionAsync(tab.Page)).SendAsync("Accessibility.getFullAXTree");
        var buttons = tree
            .Value.GetProperty("nodes")
            .EnumerateArray()
            .Where(node => node.TryGetProperty("role", out var role) && role.GetProperty("value").GetString() == "button");
        Assert.Equal(["Delete", "Delete", "Delete"], buttons.Select(button => button.GetProperty("name").GetProperty("value").GetString()));
        var (icon, label) = (await tab.BoxAsync("#narrow svg"), await tab.BoxAsync("#narrow .ib-label"));
        Assert.Equal(icon.Y + (icon.Height / 2), label.Y + (label.Height / 2), 1.0);
        Assert.InRange((await tab.BoxAsync("#hidden-content")).Width, 10, 40);
        await tab.ExpectAccessibleAsync();
    }

    [Fact]
    public async Task In_text_an_icon_sits_on_the_baseline_leaves_the_line_alone_and_is_not_copied()
    {
        await using var tab = await OpenAsync("prose");
        await tab.ExpectAsync("#inline", "#000000");

        var icon = await tab.BoxAsync("#inline");
        Assert.Equal((await tab.BoxAsync("#without")).Height, (await tab.BoxAsync("#with")).Height);
        Assert.Equal((await tab.BoxAsync("#baseline")).Y + 2.5, icon.Y + icon.Height, 0.6);
        Assert.Equal(
            "Plain text",
            await tab.Page.EvaluateAsync<string>(
                "getSelection().selectAllChildren(document.querySelector('#with')), getSelection().toString()"
            )
        );

        Assert.Equal("Plain text", await tab.Page.InnerTextAsync("#with"));

        // The clipboard has rules of its own.
        await tab.Page.Keyboard.PressAsync("ControlOrMeta+c");
        await tab.Page.EvaluateAsync("document.body.append(document.createElement('textarea'))");
        await tab.Page.PressAsync("textarea", "ControlOrMeta+v");
        Assert.Equal("Plain text", await tab.Page.InputValueAsync("textarea"));
    }
}
