using Microsoft.Playwright;

namespace IconBlazor.EndToEnd.Tests;

public class DemoTests
{
    [Fact]
    public async Task The_gallery_works_by_keyboard_in_both_modes_and_themes_and_on_a_phone()
    {
        // Packing builds parts of the repository too, so it must be over first.
        _ = Workbench.Feed;
        using var server = await Server.StartAsync(
            Shell.Prepare(
                Repository.Root,
                "dotnet",
                "run",
                "--project",
                "demo",
                "-c",
                "Release",
                "--no-restore",
                "--",
                "--urls",
                Server.AnyPort
            )
        );
        // What is typed before Blazor has started must stay.
        var typed = new TaskCompletionSource();
        await using var tab = await Tab.OpenAsync(server.Url, prepare: page => page.RouteAsync("**/_blazor/negotiate*", async route =>
            {
                await typed.Task;
                await route.ContinueAsync();
            }));
        var page = tab.Page;
        await Assertions.Expect(page.Locator(".pager p")).ToContainTextAsync("1 to 120 of");
        Assert.InRange(tab.IconFiles.Length, 0, 20);
        await page.FillAsync("[type=search]", "cat");
        typed.SetResult();
        await page.WaitForSelectorAsync(".tile:first-child[title='lucide:cat']");
        await Assertions.Expect(page.Locator("[type=search]")).ToHaveValueAsync("cat");
        await tab.ExpectAccessibleAsync();
        foreach (
            var (query, first) in new[]
            {
                ("x", "lucide:x"),
                ("trash can", ":trash"),
                ("logout", "lucide:log-out"),
                ("japan flags", "flags:jp"),
            }
        )
        {
            await page.FillAsync("[type=search]", query);
            await page.WaitForSelectorAsync($".tile:first-child[title$='{first}']");
        }

        // All tests share the browser's clipboard, so this one watches the page's own writes.
        await page.EvaluateAsync("() => { window.copied = ''; navigator.clipboard.writeText = async text => { window.copied = text; }; }");
        await page.Locator(".tile").First.FocusAsync();
        await page.Keyboard.PressAsync("Enter");
        await page.WaitForSelectorAsync(".details.open");
        Assert.Equal("", await page.EvaluateAsync<string>("copied"));
        await page.Locator(".tag").First.ClickAsync();
        await Assertions.Expect(page.Locator(".toast")).ToContainTextAsync("Copied");
        Assert.Equal("<Icon Name=\"flags:jp\" Size=\"32\" />", await page.EvaluateAsync<string>("copied"));

        await page.GetByRole(AriaRole.Button, new() { Name = "Font", Exact = true }).ClickAsync();
        await Assertions.Expect(page.Locator(".layers > div")).ToHaveCountAsync(2);
        await tab.ExpectAsync(".stage svg", "#bc002d");

        await page.GotoAsync(server.Url + "?page=2&icon=flags:us");
        await page.WaitForSelectorAsync("[data-ready]");
        await Assertions.Expect(page.Locator(".palette i:visible")).ToHaveCountAsync(3);
        await Assertions.Expect(page.Locator(".pager p")).ToContainTextAsync("121 to 240 of");
        await page.Locator(".pager a").First.DblClickAsync();
        await Assertions.Expect(page.Locator(".pager p")).ToContainTextAsync("1 to 120 of");
        Assert.Equal("?icon=flags:us", Uri.UnescapeDataString(await page.EvaluateAsync<string>("location.search")));
        await DrawSnippetsWithThePackagesAsync(tab, server.Url);

        await page.ClickAsync("[data-theme-switch]");
        await tab.ExpectAsync(".top", "#1d1b26", 0.7);

        await page.SetViewportSizeAsync(360, 740);
        Assert.Equal(360, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        await Assertions.Expect(page.Locator(".details h2")).ToBeInViewportAsync();
        await page.ClickAsync("text=In use");
        await Assertions.Expect(page.Locator("h1")).ToHaveTextAsync("Icons in use");

        // This picker runs on the server, and outside a form.
        await page.ClickAsync("#icon");
        await page.GetByRole(AriaRole.Combobox).FillAsync("inbox");
        await page.ClickAsync("[role=option][title='lucide:inbox']");
        await Assertions.Expect(page.Locator("#icon")).ToHaveTextAsync("lucide:inbox");
        Assert.Equal(360, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        await tab.ExpectAccessibleAsync();
        Assert.Empty(tab.Problems);
    }

    private static async Task DrawSnippetsWithThePackagesAsync(Tab gallery, string url)
    {
        using var bench = new Workbench();
        var app = bench.CreateApp("", "--interactivity", "None");
        foreach (var icon in (string[])["lucide:square", "bi:heart-fill"])
        {
            await gallery.Page.GotoAsync($"{url}?icon={icon}");
            await gallery.Page.WaitForSelectorAsync("[data-ready]");
            await gallery.Page.ClickAsync("[aria-label=Blue]");
            await gallery.Page.WaitForSelectorAsync(".tag[data-copy*=Color]");
            var snippets = await gallery.Page.Locator(".tag code").AllTextContentsAsync();
            File.AppendAllText(bench.Folder[$"{app}/Components/Pages/Home.razor"], snippets[0]);
            bench.Dotnet(app, [.. snippets[1].Split(' ')[1..^1], "--version", Workbench.Version, "--no-restore"]).Succeeded();
        }

        bench.Publish(app);
        using var server = await bench.RunPublishedAsync(app);
        await using var tab = await Tab.OpenAsync(server.Url);

        await tab.ExpectAsync("svg:nth-of-type(1)", "#0b84f3", 0.125);
        await tab.ExpectAsync("svg:nth-of-type(2)", "#0b84f3");
        Assert.Equal(32, (await tab.BoxAsync("svg:nth-of-type(2)")).Height);
    }
}
