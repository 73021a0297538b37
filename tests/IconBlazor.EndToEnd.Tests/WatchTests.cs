namespace IconBlazor.EndToEnd.Tests;

public class WatchTests
{
    [Theory]
    [OnSdk(8, "Sprite", "Server")]
    [OnSdk(9, "Sprite", "Server")]
    [OnSdk(10, "Sprite", "None")]
    [OnSdk(10, "Font", "Server")]
    public async Task Editing_adding_renaming_and_deleting_show_with_no_manual_step(int sdk, string mode, string interactivity)
    {
        using var bench = Workbench.On(sdk, mode);
        var app = bench.CreateApp(
            """@foreach (var icon in IconCatalog.Icons) { <Icon id="@icon.Name" Name="@icon.Name" Size="40" /> }""",
            ["--interactivity", interactivity, .. interactivity == "None" ? [] : (string[])["--all-interactive"]]
        );
        bench.WriteSquare($"{app}/Icons/first.svg", "#ff0000");
        using var watch = await bench.WatchAsync(app);
        await using var tab = await Tab.OpenAsync(watch.Url);
        await tab.ExpectAsync("#first", "#ff0000");
        await tab.Page.WaitForLoadStateAsync(Microsoft.Playwright.LoadState.NetworkIdle);

        // An edit before the watch is ready must not spoil later ones.
        await bench.WaitUntilWatchingAsync(watch, $"{app}/Icons/first.svg");
        bench.WriteSquare($"{app}/Icons/first.svg", "#00ff00");
        await tab.ExpectAsync("#first", "#00ff00");

        bench.WriteSquare($"{app}/Icons/second.svg", "#0000ff");
        await tab.ExpectAsync("#second", "#0000ff");
        File.AppendAllText(
            bench.Folder[$"{app}/Components/Pages/Home.razor"],
            """<Icon id="constant" Name="@IconNames.Second" Size="40" />"""
        );
        await tab.ExpectAsync("#constant", "#0000ff");

        File.Move(bench.Folder[$"{app}/Icons/first.svg"], bench.Folder[$"{app}/Icons/third.svg"]);
        await tab.ExpectAsync("#third", "#00ff00");
        File.Delete(bench.Folder[$"{app}/Icons/third.svg"]);
        await Microsoft.Playwright.Assertions.Expect(tab.Page.Locator("#first, #third")).ToHaveCountAsync(0, new() { Timeout = 60_000 });
        Assert.Single(watch.Log.Split('\n'), line => line.Contains("Now listening"));
    }
}
