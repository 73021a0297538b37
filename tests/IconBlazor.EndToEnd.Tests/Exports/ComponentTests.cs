using Microsoft.Playwright;

namespace IconBlazor.EndToEnd.Tests.Exports;

/// <summary>Each framework's export, built by that framework and used in a browser.</summary>
public class ComponentTests
{
    [Theory]
    [InlineData("react")]
    [InlineData("react", "--javascript")]
    [InlineData("react-18")]
    [InlineData("react-19.1")]
    [InlineData("preact")]
    [InlineData("solid")]
    [InlineData("qwik")]
    [InlineData("vue")]
    [InlineData("vue", "--javascript")]
    [InlineData("svelte")]
    [InlineData("svelte", "--javascript")]
    [InlineData("astro")]
    [InlineData("angular")]
    [InlineData("lit")]
    [InlineData("lit", "--javascript")]
    [InlineData("element")]
    public async Task An_icon_draws_takes_a_click_and_has_its_name(string framework, params string[] options)
    {
        var format = framework.Split('-')[0];

        // Inside the repository, where Node finds the frameworks.
        using var folder = new TempFolder(Repository.PathOf("artifacts"));
        void Write(string name, string content) => folder.Write($"in/{name}.svg", $"<svg viewBox='0 0 24 24'>{content}</svg>");
        static string Shaded(string color) =>
            $"<linearGradient id='g'><stop stop-color='{color}' offset='.8'/><stop offset='1'/></linearGradient><path fill='url(#g)' d='M0 0h24v24H0z'/>";
        Write("line-2", "<path d='M0 12h24' fill='none' stroke='currentColor' stroke-width='8'/>");
        Write("duo", "<path fill='red' d='M0 0h12v24H0z'/><path fill='blue' d='M12 0h12v24H12z'/>");
        Write("frame", "<path d='M2 2h20v20H2z' fill='none' stroke='currentColor'/>");
        Write("one", Shaded("#ff0000"));
        Write("two", Shaded("#0000ff"));
        Write("unused", "<path fill='#abcdef' d='M0 0h9v9z'/>");
        var tool = Repository.PathOf("src/IconBlazor.Cli/bin/Release/net8.0/IconBlazor.Cli.dll");
        Assert.NotNull(Workbench.Feed);
        Shell.Run(folder.Root, "dotnet", [tool, "export", "in", "--format", format, "--out", "out", .. options]).Succeeded();
        Shell.Run(folder.Root, "node", Repository.PathOf("tests/IconBlazor.EndToEnd.Tests/Exports/bundle.mjs"), framework).Succeeded();
        await using var site = await LocalSite.ServeFilesAsync(folder.Root);

        await using var tab = await Tab.OpenAsync(site.Urls.Single() + "/index.html");

        await tab.ExpectAsync("#line svg", "#008000");
        await tab.ExpectAsync("#duo svg", "#00ffff", 0.25);
        await tab.ExpectAsync("#duo svg", "#0000ff", 0.75);
        await tab.ExpectAsync("#one svg", "#ff0000");
        await tab.ExpectAsync("#two svg", "#0000ff");
        await tab.ExpectAsync("#hollow svg", "#ffffff");
        await tab.ExpectAsync("#solid svg", "#ff00ff");
        Assert.Equal(40, (await tab.BoxAsync("#line svg")).Height);
        foreach (var name in (string[])["Line", "Duo"])
        {
            var button = tab.Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });
            await button.ClickAsync(new() { Delay = 50 });
            await Assertions.Expect(button).ToHaveAttributeAsync("data-clicked", "true");
        }

        Assert.Equal("true", await tab.Page.GetAttributeAsync("#one svg", "aria-hidden"));
        Assert.True(format != "react" || await tab.Page.EvaluateAsync<string>("window.refs") == "svg");
        Assert.True(format is not ("react" or "lit" or "element") || !folder.Read("page.mjs").Contains("#abcdef"));
        Assert.True(
            format is not ("lit" or "element")
                || await tab.Page.EvaluateAsync<bool>("['line-2-icon', 'line2-icon'].every(tag => customElements.get(tag))")
        );
    }

    [Theory]
    [InlineData("element", "index.js")]
    [InlineData("element", "define-all.js")]
    [InlineData("element", "HomeIcon.js")]
    [InlineData("lit", "index.ts")]
    public async Task A_bundled_import_defines_the_tag_and_its_size_may_be_a_percentage(string format, string module)
    {
        using var folder = new TempFolder(Repository.PathOf("artifacts"));
        folder.Write("in/home.svg", "<svg viewBox='0 0 24 24'><path fill='red' d='M0 0h24v24H0z'/></svg>");
        folder.Write("entry.js", $"import './out/{module}';");
        folder.Write(
            "index.html",
            """<!doctype html><div style="height:60px"><home-icon size="100%"></home-icon></div><script src="page.js"></script>"""
        );
        Assert.NotNull(Workbench.Feed);
        var tool = Repository.PathOf("src/IconBlazor.Cli/bin/Release/net8.0/IconBlazor.Cli.dll");
        Shell.Run(folder.Root, "dotnet", tool, "export", "in", "--format", format, "--out", "out").Succeeded();
        Shell
            .Run(
                folder.Root,
                "node",
                "--eval",
                "import('esbuild').then(({ build }) => build({ entryPoints: ['entry.js'], bundle: true, outfile: 'page.js' }))"
            )
            .Succeeded();
        await using var site = await LocalSite.ServeFilesAsync(folder.Root);

        await using var tab = await Tab.OpenAsync(site.Urls.Single() + "/index.html");

        await tab.ExpectAsync("home-icon svg", "#ff0000");
        Assert.Equal(60, (await tab.BoxAsync("home-icon svg")).Height);
    }
}
