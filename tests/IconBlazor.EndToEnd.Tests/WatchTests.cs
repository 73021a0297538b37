namespace IconBlazor.EndToEnd.Tests;

public class WatchTests
{
    [Theory]
    [OnSdk(8, "Sprite", "Server")]
    [OnSdk(9, "Sprite", "Server")]
    [OnSdk(10, "Sprite", "None")]
    [OnSdk(10, "Font", "Server")]
    public Task Editing_adding_renaming_and_deleting_show_with_no_manual_step(int sdk, string mode, string interactivity) =>
        Watch.TestAsync(async watch =>
        {
            using var bench = Workbench.On(sdk, mode);
            var app = bench.CreateApp(
                """@foreach (var icon in IconCatalog.Icons) { <Icon id="@icon.Name" Name="@icon.Name" Size="40" /> }""",
                ["--interactivity", interactivity, .. interactivity == "None" ? [] : (string[])["--all-interactive"]]
            );
            bench.WriteSquare($"{app}/Icons/first.svg", "#ff0000");
            using var server = await watch.StartAsync(bench, app);
            await using var tab = await Tab.OpenAsync(server.Url);
            await tab.ExpectAsync("#first", "#ff0000");
            await tab.Page.WaitForLoadStateAsync(Microsoft.Playwright.LoadState.NetworkIdle);

            // An edit before the watch is ready must not spoil later ones.
            await watch.WaitUntilReadyAsync($"{app}/Icons/first.svg");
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
            await Microsoft
                .Playwright.Assertions.Expect(tab.Page.Locator("#first, #third"))
                .ToHaveCountAsync(0, new() { Timeout = 60_000 });
            Assert.Single(server.Log.Split('\n'), line => line.Contains("Now listening"));
        });

    [Fact]
    public void Only_a_crash_inside_Blazor_starts_a_watch_test_again()
    {
        const string Crash = """
            Unhandled exception. dotnet watch: Hot reload succeeded.
            System.ArgumentException: The renderer does not have a component with ID 0.
               at Microsoft.AspNetCore.Components.RenderTree.Renderer.GetRequiredComponentState(Int32 componentId)
               at Microsoft.AspNetCore.Components.RenderTree.Renderer.RenderRootComponentsOnHotReload()
            """;

        Assert.True(Watch.ShowsCrashInBlazor(Crash));
        Assert.False(Watch.ShowsCrashInBlazor(Crash + "\n   at IconBlazor.Icon.SetParametersAsync(ParameterView parameters)"));
        Assert.False(Watch.ShowsCrashInBlazor(Crash.Replace("The renderer does not have a component with ID 0", "Another fault")));
        Assert.False(Watch.ShowsCrashInBlazor("dotnet watch: Hot reload succeeded."));
    }
}
