using System.Text.RegularExpressions;
using Microsoft.Playwright;
using SkiaSharp;

namespace IconBlazor.EndToEnd.Tests;

public class ClassTests
{
    private const int Cell = 80;
    private const int Columns = 40;

    private const string Lines = """
        <p>Hx <i class="bi bi-house-fill"></i> xH</p>
        <p>Hx <i class="fa-solid fa-house"></i> xH <i class="fa-solid fa-dice-one" style="font-size:2em"></i> xH</p>
        <p>Hx <i class="far fa-star"></i> <i class="fas fa-star"></i> <i class="fab fa-github"></i></p>
        """;

    [Fact]
    public async Task A_class_has_the_size_and_the_place_of_its_sets_own_glyph()
    {
        const string Page = $"""<div id="lines" style="font:48px/1.5 sans-serif;width:700px">{Lines}</div>""";
        using var bench = new Workbench();
        const string Faded =
            """<p style="margin-top:500px;color:rgb(0 0 0 / 50%);font-size:200px"><i id="faded" class="bi bi-github"></i></p>""";
        var app = bench.CreateApp(Page + Faded, "--interactivity", "None");
        bench.Folder.Edit($"{app}/Components/App.razor", "</head>", "<IconHead /></head>");
        bench.Folder.Edit(
            $"{app}/{app}.csproj",
            "</Project>",
            $"""
            <ItemGroup><PackageReference Include="IconBlazor.Bootstrap;IconBlazor.FontAwesome" Version="{Workbench.Version}" /></ItemGroup>
            {string.Concat(
                Manual.Snippets("guides/moving-over.md", "xml").Where(snippet =>
                    !snippet.Contains("<IconSet") && !snippet.Contains("<IconFont")
                )
            )}</Project>
            """
        );
        bench.Dotnet(app, "build").Succeeded();
        using var server = await bench.RunAsync(app);
        await using var fonts = await LocalSite.ServeFilesAsync(Repository.PathOf("node_modules"));
        await using var ours = await Tab.OpenAsync(server.Url);
        await using var theirs = await Tab.OpenAsync(fonts.Urls.Single() + "/bootstrap-icons/font/bootstrap-icons.css");
        await theirs.Page.SetContentAsync(
            $"""
            <!doctype html><link rel="stylesheet" href="bootstrap-icons.css"><link rel="stylesheet" href="/@fortawesome/fontawesome-free/css/all.css">{Page}
            """
        );

        var (actual, expected) = (await MeasureInkAsync(ours), await MeasureInkAsync(theirs));

        Assert.Equal(expected.Length, actual.Length);
        Assert.InRange(expected.Count(isInk => isInk), 8000, 25_000);
        Assert.InRange(actual.Zip(expected).Count(pixel => pixel.First != pixel.Second), 0, expected.Count(isInk => isInk) / 20);
        using var faded = SKBitmap.Decode(await ours.Page.Locator("#faded").ScreenshotAsync());
        Assert.InRange(faded.Pixels.Min(pixel => pixel.Red), 120, 135);
    }

    [Fact]
    public async Task Every_class_of_the_apps_own_font_looks_as_it_did_in_that_font()
    {
        (string Base, string Sheet, int Count)[] fonts =
        [
            ("fa", "font-awesome/css/font-awesome.css", 786),
            ("oi", "open-iconic/font/css/open-iconic-bootstrap.css", 223),
        ];
        var classes = fonts
            .SelectMany(font =>
                Regex
                    .Matches(File.ReadAllText(Repository.NodeModule(font.Sheet)), @"(?m)^\.([\w-]+):before")
                    .Select(rule => $"{font.Base} {rule.Groups[1].Value}")
            )
            .ToList();
        Assert.Equal(fonts.Sum(font => font.Count), classes.Count);
        classes.AddRange(["fa fa-home fa-fw fa-border", "fa fa-home fa-lg fa-rotate-90", "oi oi-home oi-flip-vertical"]);
        var cells = classes.Select(name =>
            $"""<div style="height:{Cell}px;overflow:hidden;white-space:nowrap"><i class="{name}"></i>|</div>"""
        );
        var page =
            $"""<div id="lines" style="font:32px/2 serif;display:grid;grid-template-columns:repeat({Columns},{Cell}px);width:min-content">{string.Concat(cells)}</div>""";
        using var bench = new Workbench();
        var app = bench.CreateApp(page, "--interactivity", "None");
        bench.Folder.Edit($"{app}/Components/App.razor", "</head>", "<IconHead /></head>");
        foreach (
            var file in fonts
                .Select(font => font.Sheet)
                .Concat(["font-awesome/fonts/fontawesome-webfont.svg", "open-iconic/font/fonts/open-iconic.svg"])
        )
        {
            bench.Folder.Write($"{app}/Fonts/{file}", File.ReadAllBytes(Repository.NodeModule(file)));
        }

        var items = Manual
            .Snippets("guides/moving-over.md", "xml")
            .Where(snippet => snippet.Contains(" Names=\"Fonts/font-awesome/") || snippet.Contains(" Names=\"Fonts/open-iconic/"));
        bench.Folder.Edit($"{app}/{app}.csproj", "</Project>", string.Concat(items) + "</Project>");
        bench.Dotnet(app, "build").Succeeded();
        using var server = await bench.RunAsync(app);
        await using var files = await LocalSite.ServeFilesAsync(Repository.PathOf("node_modules"));
        var window = new BrowserNewContextOptions
        {
            ViewportSize = new() { Width = Columns * Cell + 50, Height = 2200 },
        };
        await using var ours = await Tab.OpenAsync(server.Url, window);
        await using var theirs = await Tab.OpenAsync($"{files.Urls.Single()}/{fonts[0].Sheet}", window);
        await theirs.Page.SetContentAsync(
            "<!doctype html>" + string.Concat(fonts.Select(font => $"""<link rel="stylesheet" href="/{font.Sheet}">""")) + page
        );

        var (actual, expected) = (await MeasureInkAsync(ours), await MeasureInkAsync(theirs));

        // Hinting moves an edge by a pixel, so ink counts as wrong only where the other picture has none beside it.
        const int Width = Columns * Cell;
        static bool IsNear(bool[] ink, int at) =>
            new[] { -Width, 0, Width }.Any(row => new[] { -1, 0, 1 }.Any(step => ink.ElementAtOrDefault(at + row + step)));
        var wrong = Enumerable
            .Range(0, expected.Length)
            .Where(at => actual[at] != expected[at] && !IsNear(actual[at] ? expected : actual, at))
            .GroupBy(at => (at / Width / Cell * Columns) + (at % Width / Cell));
        Assert.InRange(expected.Count(isInk => isInk), 200 * classes.Count, 1000 * classes.Count);
        Assert.Equal("", string.Join(", ", wrong.Where(cell => cell.Count() > 12).Select(cell => $"{classes[cell.Key]}: {cell.Count()}")));
    }

    [Theory]
    [InlineData("blazor", "Components/")]
    [InlineData("blazorwasm", "")]
    public async Task The_guides_edit_of_a_templates_menu_keeps_its_look(string template, string folder)
    {
        using var bench = new Workbench();
        bench.Dotnet(".", "new", template, "--no-restore", "--name", "Stock").Succeeded();
        async Task<SKColor[]> PhotographMenuAsync()
        {
            bench.Dotnet("Stock", "build").Succeeded();
            using var server = await Server.StartAsync(
                bench.Prepare(
                    "Stock",
                    "run",
                    "--no-build",
                    "--no-launch-profile",
                    "--",
                    "--urls",
                    Server.AnyPort,
                    "--environment",
                    "Development"
                )
            );
            await using var tab = await Tab.OpenAsync(server.Url);
            await tab.ExpectAsync("nav .bi", "#ffffff", 0.3, 0.7);
            using var picture = SKBitmap.Decode(await tab.Page.Locator("nav").ScreenshotAsync());
            return picture.Pixels;
        }

        var before = await PhotographMenuAsync();
        bench.AddPackage("Stock", "IconBlazor.Bootstrap");
        File.AppendAllText(bench.Folder[$"Stock/{folder}_Imports.razor"], "\n@using IconBlazor\n");
        foreach (var edit in Manual.Snippets("guides/moving-over.md", "diff").Where(snippet => snippet.Contains("nav-")))
        {
            var file = bench.Folder[$"Stock/{folder}Layout/NavMenu.razor" + (edit.Contains("<span") ? "" : ".css")];
            File.WriteAllText(file, Manual.ApplyDiff(File.ReadAllText(file), edit));
        }

        var after = await PhotographMenuAsync();

        Assert.DoesNotContain(
            "nav-menu",
            bench.Folder.Read($"Stock/{folder}Layout/NavMenu.razor") + bench.Folder.Read($"Stock/{folder}Layout/NavMenu.razor.css")
        );
        Assert.Equal(before.Length, after.Length);
        Assert.InRange(before.Zip(after).Count(pixel => Math.Abs(pixel.First.Red - pixel.Second.Red) > 24), 0, 10);
    }

    private static async Task<bool[]> MeasureInkAsync(Tab tab)
    {
        await tab.WaitUntilLoadedAsync();
        await tab.Page.EvaluateAsync(
            "async () => { lines.style.position = 'fixed'; lines.style.top = 0; lines.style.background = '#fff'; lines.offsetTop; await document.fonts.ready; }"
        );
        using var picture = SKBitmap.Decode(await tab.Page.Locator("#lines").ScreenshotAsync());
        return [.. picture.Pixels.Select(pixel => pixel.Red < 128)];
    }
}
