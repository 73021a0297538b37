using Microsoft.Playwright;

namespace IconBlazor.EndToEnd.Tests.Shop;

/// <summary>Every test runs in both modes, under a path base, from the same markup.</summary>
public abstract partial class ShopTests(ShopFixture shop)
{
    [Theory]
    [InlineData("server", "Server", true)]
    [InlineData("wasm", "WebAssembly", true)]
    [InlineData("auto", "Server", true)]
    [InlineData("server", "Server", false)]
    [InlineData("wasm", "WebAssembly", false)]
    public async Task A_prerendered_page_turns_interactive_with_the_same_markup_and_no_second_fetch(
        string mode,
        string renderer,
        bool isPublished
    )
    {
        await using var tab = await OpenAsync($"interactive/{mode}", isPublished, prepare: page => page.AddInitScriptAsync(
                """
                window.drawn = new Set();
                new MutationObserver(() => document.querySelector('#client use') && drawn.add(document.querySelector('#client').innerHTML.replace(/<!--.*?-->|ib\w+_\w+_/g, ''))).observe(document, { subtree: true, childList: true });
                """
            ));

        await Assertions
            .Expect(tab.Page.Locator("#renderer"))
            .ToHaveTextAsync(mode == "auto" ? new System.Text.RegularExpressions.Regex("Server|WebAssembly") : new(renderer));
        await tab.ExpectAsync("#client", "#1060d0");
        await tab.ExpectAsync("#server-named", "#1060d0");
        await tab.ExpectAsync("#shared", "#d06010");

        Assert.Equal(1, await tab.Page.EvaluateAsync<int>("drawn.size"));
        Assert.Equal(2, await tab.CountDownloadsAsync());
        await tab.Page.ClickAsync("#clickable");
        await tab.ExpectAsync("#clickable", "#60d0d0");
        Assert.Empty(tab.Problems);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Libraries_draw_offer_and_yield_their_icons_after_enhanced_navigation_to_a_deep_route(bool isPublished)
    {
        await using var tab = await OpenAsync("", isPublished);
        await tab.ExpectAsync("#server", "#d01010");
        Assert.Equal(["server"], tab.IconFiles);
        await tab.Page.WaitForLoadStateAsync(LoadState.NetworkIdle);
        await tab.Page.EvaluateAsync("window.stayed = true");

        await tab.Page.ClickAsync("text=Libraries");

        (string, string)[] expected =
        [
            ("#library", "#d06010"),
            ("#overridden", "#10d010"),
            ("#packed", "#d0a010"),
            ("#packed-overridden", "#10a060"),
            ("#offered", "#a0a0d0"),
            ("#menu", "#d0d010"),
            ("#constant", "#d01010"),
        ];
        foreach (var (icon, color) in expected)
        {
            await tab.ExpectAsync(icon, color);
        }

        Assert.Equal(2, await tab.Page.Locator("#lucide use, #alias use").CountAsync());
        Assert.Contains(tab.IconFiles, file => file.StartsWith("lucide", StringComparison.Ordinal));
        Assert.True(await tab.Page.EvaluateAsync<bool>("window.stayed"));
        Assert.Empty(tab.Problems);
    }

    [Fact]
    public void Icons_that_nobody_names_are_not_published()
    {
        var files = shop.Bench.Folder.Files("Shop-published");
        var ours = files
            .Where(file => file.Contains("_icons/") || Path.GetFileName(file).Split('.')[0] is "Shop" or "Badges" or "IconBlazor")
            .ToList();

        Assert.DoesNotContain(files, file =>
            file.Contains("Skia") || file.Contains("Compiler") || file.EndsWith(".iconblazor", StringComparison.Ordinal)
        );
        Assert.All(ours, file =>
            Assert.DoesNotMatch("#abcd0|:unused|lucide:anchor", shop.Bench.Folder.Read("Shop-published/" + file).Replace("\0", ""))
        );
        Assert.All(["lucide", "tabler_filled"], set =>
            Assert.InRange(
                new FileInfo(shop.Bench.Folder["Shop-published/" + ours.Single(file => file.Contains($"_icons/{set}."))]).Length,
                100,
                2000
            )
        );
    }

    [Theory]
    [InlineData("flags:de", "#d010d0", "True")]
    [InlineData("status-open", "#108080", "True")]
    [InlineData("json:item", "#808010", "True")]
    [InlineData("server:unused", "#d01010", "False")]
    public async Task Names_from_data_draw_if_kept_and_else_show_the_fallback(string name, string color, string isKnown)
    {
        await using var tab = await OpenAsync($"named?name={name}");

        await tab.ExpectAsync("#named", color);
        Assert.Equal(isKnown, await tab.Page.TextContentAsync("#known"));
    }

    [Fact]
    public async Task Debug_draws_what_production_would_drop_and_logs_the_line_to_add()
    {
        await using var tab = await OpenAsync("named?name=server:unused", isPublished: false);

        // The icon is #abcd01, under the red tint of the mark.
        await tab.ExpectAsync("#named", "#bca401");
        await shop.Debug.WaitForLogAsync("<IconKeep Include=\"server:unused\" />");
    }

    [Fact]
    public async Task A_lazy_icon_keeps_its_space_and_is_fetched_only_near_the_viewport()
    {
        await using var tab = await OpenAsync("lazy");
        await tab.Page.WaitForLoadStateAsync(LoadState.NetworkIdle);

        Assert.Empty(tab.IconFiles);
        Assert.Equal(40, (await tab.BoxAsync("#lazy")).Height);
        await tab.ExpectAsync("#lazy", "#801080");
        Assert.Equal(["far"], tab.IconFiles);
    }

    [Fact]
    public async Task A_preloaded_file_is_fetched_once()
    {
        await using var tab = await OpenAsync("preloaded");
        await tab.ExpectAsync("#server", "#d01010");
        await tab.Page.WaitForLoadStateAsync(LoadState.NetworkIdle);

        Assert.Equal(["far", "server"], tab.IconFiles.Distinct());
        Assert.InRange(await tab.CountDownloadsAsync(), 1, 2);
    }

    [Fact]
    public async Task Icons_draw_under_a_strict_content_security_policy()
    {
        await using var tab = await OpenAsync("strict");

        await tab.ExpectAsync("#sized", "#d01010");
        await tab.ExpectAsync("#tinted", "#0000ff");
        await tab.ExpectAsync("#layered", "#0000cc");
        await tab.ExpectAsync("#masked", "#000000", 0.3, 0.7);
        await tab.ExpectAsync("#lazy", "#801080");
        Assert.Contains("_sun", tab.IconFiles);
        Assert.StartsWith("default-src 'self'", tab.Responses.First().Headers["content-security-policy"]);
        Assert.Empty(tab.Problems);
    }

    [Fact]
    public void The_users_own_bunit_tests_need_no_set_up() =>
        Assert.Matches(@"Passed:\s+1\b", shop.Bench.Dotnet("Shop.Tests", "test").Succeeded().Output);

    private protected Task<Tab> OpenAsync(
        string page,
        bool isPublished = true,
        BrowserNewContextOptions options = null,
        Func<IPage, Task> prepare = null
    ) => Tab.OpenAsync($"{(isPublished ? shop.Published : shop.Debug).Url}/shop/{page}", options, prepare);
}

public sealed class SpriteShopTests(SpriteShop shop) : ShopTests(shop), IClassFixture<SpriteShop>;
