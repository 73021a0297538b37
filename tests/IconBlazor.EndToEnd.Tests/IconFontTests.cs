using System.Text.RegularExpressions;
using SkiaSharp;

namespace IconBlazor.EndToEnd.Tests;

/// <summary>Apps that keep their own fonts and style sheets, and add only the package and IconFont items.</summary>
public class IconFontTests
{
    private const string Items = """
        <ItemGroup>
          <PackageReference Include="Radzen.Blazor" Version="13.1.1" />
          <ProjectReference Include="../Kit/Kit.csproj" />
          <IconFont Include="wwwroot/lib/fontawesome/webfonts/*.woff2" />
          <IconFont Include="_content/Kit/fonts/*.woff2" />
          <IconFont Include="wwwroot/symbols/material-symbols-outlined.woff2" Ligatures="true" />
          <IconFont Include="_content/Radzen.Blazor/fonts/MaterialSymbolsOutlined.woff2" Ligatures="true" />
          <IconKeep Include="rocket_launch" />
        </ItemGroup>
        """;

    private const string Links = """
        <link rel="stylesheet" href="@Assets["lib/fontawesome/css/all.min.css"]" /> <link rel="stylesheet" href="_content/Kit/bootstrap-icons.min.css" />
        <link rel="stylesheet" href="symbols/outlined.css" /> <link rel="stylesheet" href="_content/Radzen.Blazor/css/material-base.css" />
        <style>* { animation: none !important; transition: none !important } h1 { display: none }</style>
        """;

    private const string Page = """
        @using Radzen
        @using Radzen.Blazor
        <p style="font-size:30px">
          <i class="fa-solid fa-house"></i> <i class="far fa-star"></i> <i class="fab fa-github"></i> <i class="fas fa-@Name"></i> <i class="bi bi-alarm"></i>
          <span class="material-symbols-outlined">favorite</span> <span class="material-symbols-outlined">@Reversed("hcnual_tekcor")</span>
          <span class="material-symbols-outlined" style="font-variation-settings:'FILL' 1,'wght' 700">favorite</span>
          @if (Stored is not null) { <i id="stored" class="fas @Stored" style="color:#1060d0"></i> }
        </p>
        <RadzenAlert AlertStyle="AlertStyle.Warning">Careful</RadzenAlert> <RadzenAlert AlertStyle="AlertStyle.Success">Saved</RadzenAlert>
        <RadzenRating Value="3" />
        <RadzenDataGrid Data="@(Enumerable.Range(1, 9).Select(n => new Version(n, 0)))" AllowFiltering AllowPaging AllowSorting PageSize="2">
          <Columns><RadzenDataGridColumn TItem="Version" Property="Major" Title="Major" SortOrder="SortOrder.Descending" /></Columns>
        </RadzenDataGrid>
        @code {
            private readonly string Name = "cog";
            [SupplyParameterFromQuery] public string? Stored { get; set; }
            private static string Reversed(string text) => string.Concat(text.Reverse());
        }
        """;

    [Fact]
    public async Task Cut_fonts_draw_the_same_pixels_in_every_engine_for_a_tenth_of_the_bytes()
    {
        using var bench = new Workbench();
        var app = bench.CreateApp(Page, "--interactivity", "None");
        bench.Folder.Edit($"{app}/Components/_Imports.razor", "@using IconBlazor", "");
        bench.Folder.Edit($"{app}/{app}.csproj", "</Project>", Items + "</Project>");
        bench.Folder.Edit($"{app}/Components/App.razor", "</head>", Links + "</head>");
        bench.Folder.Write(
            "Kit/Kit.csproj",
            """<Project Sdk="Microsoft.NET.Sdk.Razor"><PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup></Project>"""
        );
        CopyFontAwesome(bench, app);
        Copy(bench, "bootstrap-icons/font", "Kit/wwwroot", "bootstrap-icons.min.css", "fonts/bootstrap-icons.woff2");
        Copy(bench, "material-symbols", $"{app}/wwwroot/symbols", "outlined.css", "material-symbols-outlined.woff2");

        Assert.DoesNotContain("warning", bench.Publish(app).Output);
        bench.Dotnet(app, "build").Succeeded();

        using Server cut = await bench.RunPublishedAsync(app),
            whole = await bench.RunAsync(app);
        foreach (var engine in Enum.GetValues<Engine>().Where(Browsers.IsInstalled))
        {
            await Task.WhenAll(
                new[] { cut, whole }.Select(
                    (server, index) => Task.Run(() => Browsers.ShootAsync(engine, server.Url, bench.Folder[$"{index}.png"], 700, 600))
                )
            );
            using SKBitmap actual = SKBitmap.Decode(bench.Folder["0.png"]),
                expected = SKBitmap.Decode(bench.Folder["1.png"]);
            Assert.InRange(expected.Pixels.Distinct().Count(), 100, int.MaxValue);
            Assert.True(expected.Bytes.AsSpan().SequenceEqual(actual.Bytes), $"The page differs in {engine}.");
        }

        var (cutBytes, wholeBytes) = (await FontBytesAsync(cut), await FontBytesAsync(whole));
        Assert.Equal(
            ["MaterialSymbolsOutlined", "bootstrap-icons", "fa", "material-symbols-outlined"],
            cutBytes.Keys.Order(StringComparer.Ordinal)
        );
        Assert.All(cutBytes, font => Assert.InRange(font.Value, 1, wholeBytes[font.Key] / 10));

        // A class that no code names draws from the whole font, and so does every class when a cached sheet's cut is gone.
        await using var stored = await Tab.OpenAsync(cut.Url + "?stored=fa-square-full");
        await stored.ExpectAsync("#stored", "#1060d0");
        await using var stale = await Tab.OpenAsync(cut.Url + "?stored=fa-house", prepare: page =>
            page.RouteAsync("**/*.cut.*", route => route.FulfillAsync(new() { Status = 404 }))
        );
        await stale.ExpectAsync("#stored", "#1060d0", y: 0.4);

        var tool = Repository.PathOf("src/IconBlazor.Cli/bin/Release/net8.0/IconBlazor.Cli.dll");
        Assert.Matches(
            @"fa-house +Fresh\.dll[\s\S]*rocket_launch +IconKeep|rocket_launch +IconKeep[\s\S]*fa-house +Fresh\.dll",
            bench.Dotnet(app, tool, "list").Succeeded().Output
        );
        bench.Folder.Write($"{app}/names.txt", "rocket_launch\nfa-dog\nskateboarding");
        Assert.Matches(
            "(?s)ships 2 of the 3.*'skateboarding' is not in the Release build",
            bench.Dotnet(app, tool, "check", "--ships", "names.txt").Output
        );
    }

    [Theory, OnSdk(8), OnSdk(10)]
    public async Task An_offline_WebAssembly_app_gains_no_assembly_and_its_service_workers_hashes_hold(int sdk)
    {
        using var bench = Workbench.On(sdk);
        bench.Dotnet(".", "new", "blazorwasm", "--empty", "--pwa", "--no-restore", "--name", "Pwa").Succeeded();
        bench.Folder.Edit(
            "Pwa/Pwa.csproj",
            "</Project>",
            $"""
            <ItemGroup><PackageReference Include="IconBlazor" Version="{Workbench.Version}" /><IconFont Include="wwwroot/lib/fontawesome/webfonts/*.woff2" /></ItemGroup></Project>
            """
        );
        bench.Folder.Edit(
            "Pwa/wwwroot/index.html",
            "</head>",
            """<link rel="stylesheet" href="lib/fontawesome/css/all.min.css" /></head>"""
        );
        File.AppendAllText(bench.Folder["Pwa/Pages/Home.razor"], """<i id="icon" class="fas fa-square-full" style="color:#1060d0"></i>""");
        CopyFontAwesome(bench, "Pwa");

        // The linker of SDK 8 is a download that not every machine has.
        bench.Publish("Pwa", $"-p:PublishTrimmed={sdk > 8}");

        var entries = Regex.Matches(
            bench.Folder.Read("Pwa-published/wwwroot/service-worker-assets.js"),
            "\"hash\": \"sha256-(.+)\",\\s+\"url\": \"(lib.+)\""
        );
        Assert.Contains(entries, entry => entry.Groups[2].Value.Contains(".cut."));
        Assert.All(entries, entry =>
            Assert.Equal(
                Regex.Unescape(entry.Groups[1].Value),
                Convert.ToBase64String(
                    System.Security.Cryptography.SHA256.HashData(
                        File.ReadAllBytes(bench.Folder["Pwa-published/wwwroot/" + Regex.Unescape(entry.Groups[2].Value)])
                    )
                )
            )
        );
        Assert.DoesNotContain(bench.Folder.Files("Pwa-published/wwwroot/_framework"), file =>
            sdk > 8 && file.StartsWith("IconBlazor", StringComparison.Ordinal)
        );
        await using var site = await LocalSite.ServeFilesAsync(bench.Folder["Pwa-published/wwwroot"]);
        await using var tab = await Tab.OpenAsync(
            site.Urls.Single(),
            new() { ServiceWorkers = Microsoft.Playwright.ServiceWorkerPolicy.Block }
        );
        await tab.ExpectAsync("#icon", "#1060d0");
        Assert.Contains(".cut.", Assert.Single(tab.Responses, response => response.Url.EndsWith(".woff2", StringComparison.Ordinal)).Url);
    }

    private static void CopyFontAwesome(Workbench bench, string app) =>
        Copy(
            bench,
            "fontawesome-6",
            $"{app}/wwwroot/lib/fontawesome",
            "css/all.min.css",
            "js/solid.min.js",
            "webfonts/fa-solid-900.woff2",
            "webfonts/fa-regular-400.woff2",
            "webfonts/fa-brands-400.woff2"
        );

    private static void Copy(Workbench bench, string package, string folder, params string[] files) =>
        Array.ForEach(files, file => bench.Folder.Write($"{folder}/{file}", File.ReadAllBytes(Repository.NodeModule($"{package}/{file}"))));

    private static async Task<Dictionary<string, int>> FontBytesAsync(Server server)
    {
        await using var tab = await Tab.OpenAsync(server.Url);
        await tab.WaitUntilLoadedAsync();
        await tab.Page.EvaluateAsync("document.fonts.ready.then(() => true)");
        var bytes = new Dictionary<string, int>();
        foreach (var response in tab.Responses.Where(response => response.Url.Contains(".woff2") && !response.Url.Contains("Roboto")))
        {
            var font = Regex.Match(Path.GetFileName(response.Url), @"^(fa|[^.]+)").Value;
            bytes[font] = bytes.GetValueOrDefault(font) + (await response.BodyAsync()).Length;
        }

        return bytes;
    }
}
