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
        await using var tab = await Tab.OpenAsync(server.Url, new() { Permissions = ["clipboard-read", "clipboard-write"] });
        var page = tab.Page;
        await page.WaitForFunctionAsync("Object.keys(document.querySelector('.tile')).some(key => key.startsWith('_blazorEvents'))");
        await Assertions.Expect(page.Locator(".pager p")).ToContainTextAsync("1 to 120 of");
        Assert.InRange(tab.IconFiles.Length, 1, 20);
        await tab.ExpectAccessibleAsync();

        await page.Keyboard.PressAsync("/");
        await page.Keyboard.TypeAsync("flags:j");
        await Assertions.Expect(page.Locator(".tile")).ToHaveCountAsync(4);
        await page.Locator(".tile").First.FocusAsync();
        await page.Keyboard.PressAsync("End");
        await page.Keyboard.PressAsync("Enter");
        await Assertions.Expect(page.Locator(".toast")).ToContainTextAsync("Copied");
        Assert.Equal("<Icon Name=\"flags:jp\" />", await page.EvaluateAsync<string>("navigator.clipboard.readText()"));

        await page.GetByRole(AriaRole.Button, new() { Name = "Font", Exact = true }).ClickAsync();
        await Assertions.Expect(page.Locator(".stage tspan")).ToHaveCountAsync(2);
        await Assertions.Expect(page.Locator(".layers > div")).ToHaveCountAsync(2);
        await tab.ExpectAsync(".stage svg", "#bc002d");
        await page.ClickAsync("[data-theme-switch]");
        await tab.ExpectAsync(".top", "#1d1b26", 0.7);

        await page.SetViewportSizeAsync(360, 740);
        Assert.Equal(360, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        await page.ClickAsync("text=In use");
        await Assertions.Expect(page.Locator("h1")).ToHaveTextAsync("Icons in use");
        Assert.Equal(360, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        await tab.ExpectAccessibleAsync();
        Assert.Empty(tab.Problems);
    }
}
