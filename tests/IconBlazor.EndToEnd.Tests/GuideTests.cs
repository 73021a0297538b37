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
        "reference/components.md",
        "reference/project-file.md",
        "../README.md",
    ];

    [Fact]
    public async Task Every_snippet_of_the_guides_builds_and_draws_in_a_published_app()
    {
        using var bench = new Workbench();
        RunCommands(bench);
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

    private static void RunCommands(Workbench bench)
    {
        var folder = ".";
        foreach (var line in Manual.Snippets(Pages[0], "sh").SelectMany(snippet => snippet.Split('\n')))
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
