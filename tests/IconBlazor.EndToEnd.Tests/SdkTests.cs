namespace IconBlazor.EndToEnd.Tests;

/// <summary>The README's first example in each SDK's own templates: built in both modes, and published.</summary>
public abstract class SdkTests
{
    private const string Example = """
        @using IconBlazor

        <Icon Name="social:facebook" />
        <button><IconWithLabel Name="trash" Label="Delete" /></button>
        """;

    private static readonly string[] Quickly = ["-p:CompressionEnabled=false", "-p:PublishTrimmed=false"];

    private protected static async Task DrawAsync(int sdk, string host)
    {
        using var bench = Workbench.On(sdk);
        var (app, pages) = Create(bench, host);
        bench.Dotnet(pages, "add", "package", "IconBlazor", "--version", Workbench.Version, "--no-restore").Succeeded();
        bench.WriteSquare($"{pages}/Icons/social/facebook.svg", "#1060d0");
        bench.WriteSquare($"{pages}/Icons/trash.svg", "#d01010");
        var renderMode = host == "auto" ? "@rendermode InteractiveWebAssembly" : "";
        bench.Folder.Write($"{pages}/Example.razor", $"@page \"/example\"\n{renderMode}\n{Example}\n<IconHead /><p id=\"in\">@OperatingSystem.IsBrowser()</p>");

        foreach (var mode in (string[])["Sprite", "Font"])
        {
            bench.Mode = mode;
            bench.Dotnet(app, ["build", .. Quickly]).Succeeded();
            using var server = host == "wasm"
                ? await Server.StartAsync(bench.Prepare(app, "run", "--no-build", "--no-launch-profile", "--urls", Server.AnyPort))
                : await bench.RunAsync(app);
            await ExpectIconsAsync(server.Url, host, mode == "Font" ? ".woff2" : ".svg");
        }

        bench.Mode = "Sprite";
        bench.Publish(app, Quickly);
        if (host == "wasm")
        {
            await using var files = await LocalSite.ServeFilesAsync(bench.Folder[$"{app}-published/wwwroot"]);
            await ExpectIconsAsync(files.Urls.Single(), host, ".svg");
        }
        else
        {
            using var server = await bench.RunPublishedAsync(app);
            await ExpectIconsAsync(server.Url, host, ".svg");
        }
    }

    private static (string App, string Pages) Create(Workbench bench, string host)
    {
        string[] template = host switch
        {
            "server" => ["blazor", "--interactivity", "Server"],
            "auto" => ["blazor", "--interactivity", "Auto"],
            _ => ["blazorwasm"],
        };
        bench.Dotnet(".", ["new", .. template, "--empty", "--no-restore", "--no-https", "--name", "Fresh"]).Succeeded();
        return host == "auto" ? ("Fresh/Fresh", "Fresh/Fresh.Client") : ("Fresh", "Fresh");
    }

    private static async Task ExpectIconsAsync(string url, string host, string extension)
    {
        await using var tab = await Tab.OpenAsync(url + "/example");
        await tab.Page.WaitForSelectorAsync($"#in:text('{host != "server"}')");
        await tab.ExpectAsync("svg.ib", "#1060d0");
        await tab.ExpectAsync("button svg", "#d01010");
        Assert.Contains(tab.Responses, response => Tab.IsIconFile(response.Url) && response.Url.Contains(extension));
        Assert.DoesNotContain(tab.Responses, response => response.Status == 404 && response.Url.Contains("icon") && !response.Url.Contains("favicon"));
    }
}

// A class for each host, so that they run side by side.
public sealed class ServerSdkTests : SdkTests
{
    [Theory, OnSdk(8), OnSdk(9), OnSdk(10)]
    public Task A_server_app_draws(int sdk) => DrawAsync(sdk, "server");
}

public sealed class AutoSdkTests : SdkTests
{
    [Theory, OnSdk(8), OnSdk(9), OnSdk(10)]
    public Task An_Auto_app_draws(int sdk) => DrawAsync(sdk, "auto");
}

public sealed class WebAssemblySdkTests : SdkTests
{
    [Theory, OnSdk(8), OnSdk(9), OnSdk(10)]
    public Task A_standalone_app_draws(int sdk) => DrawAsync(sdk, "wasm");
}
