using SkiaSharp;

namespace IconBlazor.EndToEnd.Tests;

public class ClassTests
{
    private const string Lines = """
        <p>Hx <i class="bi bi-house-fill"></i> xH</p>
        <p>Hx <i class="fa-solid fa-house"></i> xH <i class="fa-solid fa-dice-one" style="font-size:2em"></i> xH</p>
        <p>Hx</p>
        """;

    [Fact]
    public async Task A_class_has_the_size_and_the_place_of_its_sets_own_glyph()
    {
        const string Page = $"""<div id="lines" style="font:48px/1.5 sans-serif;width:700px">{Lines}</div>""";
        using var bench = new Workbench();
        var app = bench.CreateApp(Page, "--interactivity", "None");
        bench.Folder.Edit($"{app}/Components/App.razor", "</head>", "<IconHead /></head>");
        bench.Folder.Edit($"{app}/{app}.csproj", "</Project>", $"""
            <ItemGroup>
              <PackageReference Include="IconBlazor.Bootstrap;IconBlazor.FontAwesome" Version="{Workbench.Version}" />
              <IconClasses Include="bi" Prefix="bi-" /><IconClasses Include="fa7-solid" Prefix="fa-" With="fa-solid" />
            </ItemGroup></Project>
            """);
        bench.Dotnet(app, "build").Succeeded();
        using var server = await bench.RunAsync(app);
        await using var fonts = await LocalSite.ServeFilesAsync(Repository.PathOf("node_modules"));
        await using var ours = await Tab.OpenAsync(server.Url);
        await using var theirs = await Tab.OpenAsync(fonts.Urls.Single() + "/bootstrap-icons/font/bootstrap-icons.css");
        await theirs.Page.SetContentAsync($"""
            <!doctype html><link rel="stylesheet" href="bootstrap-icons.css"><link rel="stylesheet" href="/@fortawesome/fontawesome-free/css/all.css">{Page}
            """);

        var (actual, expected) = (await MeasureInkAsync(ours), await MeasureInkAsync(theirs));

        Assert.Equal(expected.Length, actual.Length);
        Assert.InRange(expected.Count(isInk => isInk), 8000, 20_000);
        Assert.InRange(actual.Zip(expected).Count(pixel => pixel.First != pixel.Second), 0, expected.Count(isInk => isInk) / 20);
    }

    private static async Task<bool[]> MeasureInkAsync(Tab tab)
    {
        await tab.Page.WaitForLoadStateAsync();
        await tab.Page.EvaluateAsync("async () => { lines.style.position = 'fixed'; lines.style.top = 0; lines.style.background = '#fff'; lines.offsetTop; await document.fonts.ready; }");
        using var picture = SKBitmap.Decode(await tab.Page.Locator("#lines").ScreenshotAsync());
        return [.. picture.Pixels.Select(pixel => pixel.Red < 128)];
    }
}
