namespace IconBlazor.EndToEnd.Tests;

/// <summary>The README's first example in each SDK's own templates: built in both modes, and published.</summary>
public abstract class SdkTests
{
    private const string Example = """
        @using IconBlazor

        <Icon Name="social:facebook" />
        <button><IconWithLabel Name="trash" Label="Delete" /></button>
        """;

    private protected static async Task DrawAsync(int sdk, string host)
    {
        using var bench = Workbench.On(sdk);
        var (app, pages) = Create(bench, host);
        bench.AddPackage(pages, "IconBlazor");
        bench.WriteSquare($"{pages}/Icons/social/facebook.svg", "#1060d0");
        bench.WriteSquare($"{pages}/Icons/trash.svg", "#d01010");
        var renderMode = host == "auto" ? "@rendermode InteractiveWebAssembly" : "";
        bench.Folder.Write(
            $"{pages}/Example.razor",
            $"@page \"/example\"\n{renderMode}\n{Example}\n<IconHead /><p id=\"in\">@OperatingSystem.IsBrowser()</p>"
        );

        foreach (var mode in (string[])["Sprite", "Font"])
        {
            bench.Mode = mode;
            bench.Dotnet(app, "build").Succeeded();
            using var server =
                host == "wasm"
                    ? await Server.StartAsync(bench.Prepare(app, "run", "--no-build", "--no-launch-profile", "--urls", Server.AnyPort))
                    : await bench.RunAsync(app);
            await ExpectIconsAsync(server.Url, host, mode == "Font" ? ".woff2" : ".svg");
        }

        bench.Mode = "Sprite";
        bench.Publish(app, "-p:PublishTrimmed=false");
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

    /// <summary>Each SDK's Razor compiler writes different C#, and its C# compiler must load the analyzer.</summary>
    private protected static void CheckNames(int sdk)
    {
        using var bench = Workbench.On(sdk);
        var (app, _) = Create(bench, "server");
        bench.AddPackage(app, "IconBlazor.TagHelpers");
        bench.WriteSquare($"{app}/Icons/trash.svg", "#d01010");
        bench.Folder.Write(
            $"{app}/MyButton.razor",
            "@code { [Microsoft.AspNetCore.Components.Parameter, IconBlazor.IconName] public string? Icon { get; set; } }"
        );
        bench.Folder.Write(
            $"{app}/MyList.razor",
            "@typeparam T\n@code { [Parameter, IconBlazor.IconName] public string? Icon { get; set; } [Parameter] public T? Item { get; set; } }"
        );
        bench.Folder.Write($"{app}/Icon.razor", "@code { [Parameter] public string? Name { get; set; } }");
        bench.Folder.Write(
            $"{app}/Page.razor",
            """
            @* <MyButton Icon="trsh" /> *@ <Icon Name="user" /> <MyButton Icon="trash" />
            <MyButton Icon="trsh" />
            <IconBlazor.Icon Name="user" Fallback="@(GetHashCode() > 0 ? "trash" : "a")" />
            <MyList Item="1" Icon="b" />
            @IconBlazor.IconCatalog.GetMarkup("c")
            <MyButton Icon="trsh" />
            """
        );
        bench.Folder.Write(
            $"{app}/Pages/View.cshtml",
            "@page\n@addTagHelper *, IconBlazor.TagHelpers\n<icon name=\"d\" />\n<icon name=\"@(true ? \"e\" : null)\" />"
        );

        var output = bench.Dotnet(app, "build", "-c", "Release").Output;

        var errors = System
            .Text.RegularExpressions.Regex.Matches(output, @"(\w+)\.\w+\((\d+),[,\d]+\): error IB0012: There is no icon '(\w+)'")
            .Select(match => string.Join(':', match.Groups.Values.Skip(1)))
            .Distinct()
            .Order(StringComparer.Ordinal);
        Assert.True(string.Join(' ', errors) == "Page:2:trsh Page:3:a Page:3:user Page:4:b Page:5:c Page:6:trsh View:3:d View:4:e", output);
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
        Assert.DoesNotContain(tab.Responses, response =>
            response.Status == 404 && response.Url.Contains("icon") && !response.Url.Contains("favicon")
        );
    }
}

// A class for each host, so that they run side by side.
public sealed class ServerSdkTests : SdkTests
{
    // The grid and the samples cover SDK 10.
    [Theory, OnSdk(8), OnSdk(9)]
    public Task A_server_app_draws(int sdk) => DrawAsync(sdk, "server");

    [Theory, OnSdk(8), OnSdk(9), OnSdk(10)]
    public void The_analyzer_finds_each_wrong_name_at_its_line(int sdk) => CheckNames(sdk);
}

public sealed class AutoSdkTests : SdkTests
{
    // The grid and the samples cover SDK 10.
    [Theory, OnSdk(8), OnSdk(9)]
    public Task An_Auto_app_draws(int sdk) => DrawAsync(sdk, "auto");
}

public sealed class WebAssemblySdkTests : SdkTests
{
    // The grid and the samples cover SDK 10.
    [Theory, OnSdk(8), OnSdk(9)]
    public Task A_standalone_app_draws(int sdk) => DrawAsync(sdk, "wasm");
}
