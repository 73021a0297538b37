using System.Net;
using System.Text.RegularExpressions;

namespace IconBlazor.EndToEnd.Tests;

/// <summary>Follows the guides in an empty folder, and puts every snippet on one page of the published app.</summary>
public class GuideTests
{
    /// <summary>The pages whose snippets work together in the app of the first guide.</summary>
    public static readonly string[] Pages =
    [
        "guides/getting-started.md",
        "guides/styling.md",
        "guides/accessibility.md",
        "guides/names-at-run-time.md",
        "guides/icon-picker.md",
        "reference/components.md",
        "reference/project-file.md",
        "../README.md",
    ];

    [Fact]
    public async Task Every_snippet_of_the_guides_builds_and_draws_in_a_published_app()
    {
        using var bench = new Workbench { Compresses = true };
        RunCommands(bench, Manual.Snippets(Pages[0], "sh"));
        AddFiles(bench);
        var pictures = AddComponents(bench);

        var output = bench.Publish("MyApp", "-tl:off").Output;
        using var server = await bench.RunPublishedAsync("MyApp");
        await using var tab = await Tab.OpenAsync(server.Url, new() { DeviceScaleFactor = 1.5f });

        Assert.Matches(@"IconBlazor: shipped \d\d of 2,\d{3} icons", output);
        await tab.ExpectAsync("#colors > svg:nth-of-type(1)", "#4169e1");
        await tab.ExpectAsync("#colors > svg:nth-of-type(3)", "#dc2626");
        await tab.ExpectAsync(".offline", "#6b7280");
        await tab.ExpectAsync(".liked", "#dc143c", x: 8 / (await tab.BoxAsync(".liked")).Width);
        Assert.Equal(
            2,
            await tab.Page.Locator("#buttons").GetByRole(Microsoft.Playwright.AriaRole.Button, new() { Name = "Delete" }).CountAsync()
        );
        Assert.DoesNotContain("warn: IconBlazor", server.Log);
        Assert.DoesNotContain(tab.Responses, response => response.Status == 404);
        foreach (var name in Environment.GetEnvironmentVariable("WRITE_PICTURES") is null ? [] : pictures)
        {
            await tab.Page.Locator("#" + name).ScreenshotAsync(new() { Path = Repository.PathOf($"docs/pictures/{name}.png") });
        }
    }

    [Fact]
    public async Task The_guides_on_libraries_fonts_and_a_CDN_work_together_in_a_published_app()
    {
        const string Fonts = "guides/sprites-or-fonts.md";
        using var bench = new Workbench();

        // The library template's own code does not pass the stricter analysis of the samples.
        bench.Folder.Edit("Directory.Build.props", "10.0-recommended", "latest");
        RunCommands(bench, [.. Manual.Snippets("guides/libraries.md", "sh"), Manual.Snippets(Pages[0], "sh")[0]]);
        bench.Folder.Write("MyLibrary/Bell.razor", Manual.Snippets("guides/libraries.md", "razor")[0]);
        bench.WriteSquare("MyLibrary/Icons/ui/bell.svg", "#d01010");
        bench.WriteSquare("MyApp/Icons/box.svg", "#1060d0");
        bench.WriteSquare("MyApp/Icons/far/away.svg", "#801080");
        AddIcoMoonFont(bench);
        await using var cdn = await LocalSite.ServeFilesAsync(bench.Folder["MyApp-published/wwwroot"]);
        string[] settings =
        [
            .. Manual.Snippets(Fonts, "xml"),
            Manual.Snippets("guides/deploying.md", "xml")[0].Replace("https://cdn.example.com/my-app/", cdn.Urls.Single()),
            Manual.Snippets("guides/moving-over.md", "xml").Single(snippet => snippet.Contains("icomoon")),
            """<ItemGroup><IconKeep Include="box" /><ProjectReference Include="../MyLibrary/MyLibrary.csproj" /></ItemGroup>""",
        ];
        bench.Folder.Edit("MyApp/MyApp.csproj", "</Project>", string.Concat(settings) + "</Project>");
        bench.Folder.Edit("MyApp/Components/App.razor", "</head>", Manual.Snippets(Fonts, "razor")[0] + "</head>");
        File.AppendAllText(bench.Folder["MyApp/Components/_Imports.razor"], "\n" + Manual.Snippets(Pages[0], "razor")[0]);
        File.AppendAllText(
            bench.Folder["MyApp/Components/Pages/Home.razor"],
            $"""
            <p id="library"><MyLibrary.Bell /></p> <p id="character">{Manual.Snippets(Fonts, "razor")[1]}</p>
            <p id="lazy">{Manual.Snippets("guides/deploying.md", "razor").Single()}</p>
            <p style="color:#008000;font-size:40px"><i class="icon-home"></i> <i class="icon-home half"></i></p>
            """
        );

        bench.Publish("MyApp");
        using var server = await bench.RunPublishedAsync("MyApp");
        await using var tab = await Tab.OpenAsync(server.Url);

        await tab.ExpectAsync("#library svg", "#d01010");
        await tab.ExpectAsync("#character span", "#1060d0");
        await tab.ExpectAsync("#lazy svg", "#801080");
        await tab.ExpectAsync(".icon-home", "#008000", 0.75);
        await tab.ExpectAsync(".half", "#008000", 0.25);
        await tab.ExpectAsync(".half", "#ffffff", 0.75);
        Assert.Contains("\"box\": \"F000\"", bench.Folder.Read("MyApp/icons.lock.json"));
        Assert.All(tab.Responses.Where(response => Tab.IsIconFile(response.Url)), response =>
            Assert.StartsWith(cdn.Urls.Single(), response.Url)
        );
        Assert.Empty(tab.Problems);
    }

    private static void AddIcoMoonFont(Workbench bench)
    {
        bench.Folder.Write(
            "MyApp/Fonts/icomoon/fonts/icomoon.svg",
            """
            <svg xmlns="http://www.w3.org/2000/svg"><font horiz-adv-x="1024"><font-face units-per-em="1024" ascent="960" descent="-64" />
            <glyph unicode="&#xe900;" d="M64 0h896v896H64z" /> <glyph unicode="&#xe901;" d="M64 0h448v896H64z" /></font></svg>
            """
        );
        bench.Folder.Write(
            "MyApp/Fonts/icomoon/style.css",
            """
            @font-face { font-family: icomoon; src: url(fonts/icomoon.woff) }
            [class^="icon-"] { font-family: icomoon !important; font-style: normal }
            .icon-home:before { content: "\e900" }
            .icon-home.half:before { content: "\e901" }
            """
        );
    }

    private static void RunCommands(Workbench bench, List<string> snippets)
    {
        var folder = ".";
        foreach (var line in snippets.SelectMany(snippet => snippet.Split('\n')))
        {
            // The test's own pack takes the place of the newest prerelease.
            var words = line.Replace("--prerelease", "--version " + Workbench.Version).Split(' ');
            folder = words is ["cd", var inner] ? inner : folder;
            if (words is ["dotnet", not "publish", ..])
            {
                bench.Dotnet(folder, words[1..]).Succeeded();
            }
        }
    }

    private static void AddFiles(Workbench bench)
    {
        foreach (var svg in Manual.Snippets(Pages[0], "svg"))
        {
            bench.Folder.Write("MyApp/" + Regex.Match(svg, "<!-- (.+) -->").Groups[1].Value, svg);
        }

        File.AppendAllText(bench.Folder["MyApp/Components/_Imports.razor"], "\n" + Manual.Snippets(Pages[0], "razor")[0]);
        File.AppendAllText(bench.Folder["MyApp/wwwroot/app.css"], string.Concat(Pages.SelectMany(page => Manual.Snippets(page, "css"))));
        bench.Folder.Edit(
            "MyApp/MyApp.csproj",
            "</Project>",
            string.Concat(Pages.SelectMany(page => Manual.Snippets(page, "xml"))) + "</Project>"
        );
    }

    /// <returns>The names of the pictures that the docs show after a snippet. Each is the id of an element.</returns>
    private static List<string> AddComponents(Workbench bench)
    {
        var (home, pictures) = (new List<string>(), new List<string> { "readme" });
        var text = string.Concat(Pages.Select(page => File.ReadAllText(Repository.PathOf("docs/" + page)).ReplaceLineEndings("\n")));
        foreach (Match block in Regex.Matches(text, @"```razor\n(?<code>[^`]*)```(\s*!\[.*pictures/(?<picture>[\w-]+)\.png)?"))
        {
            var (component, picture) = ($"Snippet{home.Count}", block.Groups["picture"].Value);
            bench.Folder.Write($"MyApp/Components/Pages/{component}.razor", block.Groups["code"].Value.Replace("@using IconBlazor\n", ""));
            home.Add($"""<div id="{picture}" style="width:fit-content;padding:8px"><{component} /></div>""");
            pictures.AddRange(picture.Length > 0 ? [picture] : []);
        }

        var rows = Manual
            .Snippets("../README.md", "razor")[0]
            .Split('\n')
            .Where(line => line.StartsWith('<'))
            .Select(tag => $"""<code style="color:#333">{WebUtility.HtmlEncode(tag)}</code><span style="font-size:22px">{tag}</span>""");
        home.Add(
            $"""<div id="readme" style="display:inline-grid;grid:none/auto auto;gap:2px 40px;align-items:center;padding:12px">{string.Concat(rows)}</div>"""
        );
        File.AppendAllText(bench.Folder["MyApp/Components/Pages/Home.razor"], "\n" + string.Join('\n', home));
        return pictures;
    }
}
