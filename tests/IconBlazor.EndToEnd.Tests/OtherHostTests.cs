using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace IconBlazor.EndToEnd.Tests;

/// <summary>Razor Pages, Blazor Hybrid, an offline PWA and Visual Studio.</summary>
public class OtherHostTests
{
    [Fact]
    public async Task Tag_helpers_take_attributes_as_views_write_them_and_draw_in_a_cache_and_on_the_error_page()
    {
        using var bench = new Workbench();
        bench.WriteSquare("Pages/Icons/social/facebook.svg", "#1060d0");
        bench.WriteSquare("Pages/Icons/far.svg", "#801080");
        bench.WriteSquare("Pages/Icons/unused.svg", "red");
        Assert.Contains("shipped 2 of 3", bench.Publish("Pages").Output);

        using var server = await bench.RunPublishedAsync("Pages");
        await using var tab = await Tab.OpenAsync(server.Url + "/site/a/deep/route");
        await tab.ExpectAsync("#box", "#1060d0");
        await tab.ExpectAsync("#full", "#0000ff");
        await tab.ExpectAsync("button svg", "#1060d0");
        await tab.ExpectAsync("#lazy", "#801080");
        Assert.Equal(
            "ib a b&c|<b>||next",
            await tab.Page.EvaluateAsync<string>(
                """
                [full.getAttribute('class'), full.ariaLabel, full.dataset.on, document.querySelector('.ib-label a').getAttribute('href')].join('|')
                """
            )
        );
        Assert.All(tab.Responses.Where(response => !response.Url.Contains("favicon")), response => Assert.Contains("/site/", response.Url));
        Assert.Empty(tab.Problems);

        // The second visit comes from the cache, and the third is the error page.
        foreach (var page in (string[])["habits", "habits", "failure"])
        {
            await tab.Page.GotoAsync($"{server.Url}/site/a/deep/{page}");
            await tab.ExpectAsync("#cached", "#801080");
        }

        Assert.Equal(
            "40|--icon-stroke-width:1.5|Q & A: &lt;|Delete|Share & like||Share",
            await tab.Page.EvaluateAsync<string>(
                """
                [sized.getAttribute('height'), sized.getAttribute('style'), sized.ariaLabel, localized.ariaLabel,
                 hidden.firstChild.ariaLabel, hidden.textContent, shown.textContent].join('|')
                """
            )
        );
    }

    [Theory]
    [InlineData("Sprite", ".svg")]
    [InlineData("Font", ".woff2")]
    public void A_Hybrid_apps_web_view_serves_its_own_icons_and_its_libraries(string mode, string extension)
    {
        using var bench = new Workbench(mode);
        bench.WriteSquare("Hybrid/Icons/box.svg", "red");
        bench.Dotnet("Hybrid", "build").Succeeded();
        bench.Publish("Hybrid");

        foreach (var program in (string[])["Hybrid/bin/Debug/net10.0/Hybrid.dll", "Hybrid-published/Hybrid.dll"])
        {
            var answers = bench
                .Dotnet(".", program)
                .Succeeded()
                .Output.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
            Assert.All(answers, answer => Assert.StartsWith("200 ", answer));
            Assert.InRange(answers.Distinct().Count(answer => answer.EndsWith(extension, StringComparison.Ordinal)), 2, 3);
        }
    }

    [Fact]
    public void A_MAUI_app_draws_inline_unless_it_sets_a_mode()
    {
        const string WebView = "Microsoft.AspNetCore.Components.WebView.Maui";
        using var bench = new Workbench("");
        bench.Dotnet(".", "new", "classlib", "--no-restore", "--name", WebView).Succeeded();
        bench.Dotnet("Hybrid", "add", "reference", $"../{WebView}").Succeeded();
        bench.WriteSquare("Hybrid/Icons/box.svg", "red");

        Assert.DoesNotContain("_icons/", bench.Dotnet("Hybrid", "run").Succeeded().Output);
        Assert.Contains("200 /_icons/", bench.Dotnet("Hybrid", "run", "-p:IconBlazorMode=Sprite").Succeeded().Output);
    }

    [Fact]
    public async Task A_PWA_is_told_the_line_to_change_and_then_draws_offline()
    {
        using var bench = new Workbench();
        bench.Dotnet(".", "new", "blazorwasm", "--pwa", "--empty", "--no-restore", "--name", "Fresh").Succeeded();
        bench.AddPackage("Fresh", "IconBlazor");
        bench.Folder.Edit(
            "Fresh/Fresh.csproj",
            "</Project>",
            """<ItemGroup><IconSet Include="Icons/font" Mode="Font" /></ItemGroup></Project>"""
        );
        bench.WriteSquare("Fresh/Icons/box.svg", "#d01010");
        bench.WriteSquare("Fresh/Icons/font/box.svg", "#1060d0");
        bench.Folder.Write(
            "Fresh/Example.razor",
            """
            @page "/example"
            @using IconBlazor
            <IconHead /> <Icon id="sprite" Name="box" Size="40" /> <Icon id="glyph" Name="font:box" Size="40" />
            """
        );

        var output = bench.Dotnet("Fresh", "build").Succeeded().Output;
        var warning = Regex.Match(output, @"published\.js\((\d+),1\): warning IB0026: .* Change this line to: (.*;) \[");
        Assert.True(warning.Success, output);
        var worker = bench.Folder["Fresh/wwwroot/service-worker.published.js"];
        var lines = File.ReadAllLines(worker);
        lines[int.Parse(warning.Groups[1].Value, null) - 1] = warning.Groups[2].Value;
        File.WriteAllLines(worker, lines);
        Assert.DoesNotContain("IB0026", bench.Publish("Fresh", "-p:PublishTrimmed=false").Output);

        var host = await LocalSite.ServeFilesAsync(bench.Folder["Fresh-published/wwwroot"]);
        var url = host.Urls.Single();
        await using var tab = await Tab.OpenAsync(url);
        await tab.Page.EvaluateAsync("navigator.serviceWorker.ready.then(() => true)");
        await tab.Page.WaitForLoadStateAsync(Microsoft.Playwright.LoadState.NetworkIdle);
        await host.DisposeAsync();
        await (await tab.Page.Context.NewCDPSessionAsync(tab.Page)).SendAsync("Network.clearBrowserCache");
        await tab.Page.GotoAsync(url + "/example");
        await tab.ExpectAsync("#sprite", "#d01010");
        await tab.ExpectAsync("#glyph", "#1060d0");
    }

    [Theory]
    [InlineData("<Target Name='_DefineIconBlazorAssets' />", "_icons/")]
    [InlineData(
        "<Target Name='Drop' BeforeTargets='ResolveStaticWebAssetsConfiguration'>"
            + "<ItemGroup><StaticWebAsset Remove='@(StaticWebAsset)' Condition=\"'%(SourceId)' == 'Badges'\" />"
            + "<StaticWebAssetEndpoint Remove='_content/Badges/**' /></ItemGroup></Target>",
        "_content/Badges/"
    )]
    public void Icons_that_do_not_become_assets_fail_the_build(string target, string url)
    {
        using var bench = new Workbench();
        bench.WriteSquare("Hybrid/Icons/box.svg", "red");
        bench.Folder.Write("Directory.Build.targets", $"<Project>{target}</Project>");

        var outcome = bench.Dotnet("Hybrid", "build");

        Assert.NotEqual(0, outcome.ExitCode);
        Assert.Contains($"error IB0024: The icon file '{url}", outcome.Output);
    }

    [Fact]
    public void Visual_Studio_is_given_each_sets_files_and_folders_and_no_name_as_a_file()
    {
        using var bench = new Workbench();
        bench.WriteSquare("outside/deep/a.svg", "red");
        bench.Folder.Edit("Shop.Menu/Shop.Menu.csproj", "net10.0", "net8.0");
        bench.Folder.Edit(
            "Classic/Classic.csproj",
            "</ItemGroup>",
            """<IconSet Include="../outside" /><IconKeep Include="a" /><ProjectReference Include="../Shop.Menu/Shop.Menu.csproj" /></ItemGroup>"""
        );
        bench.Folder.Write("Directory.Build.targets", "<Project><Target Name='CollectUpToDateCheckInputDesignTime' /></Project>");

        var output = bench.Dotnet(
            "Classic",
            "msbuild",
            "-restore",
            "-t:CollectUpToDateCheckInputDesignTime",
            "-getItem:UpToDateCheckInput,IconKeep,AvailableItemName"
        );
        var items = JsonNode.Parse(output.Succeeded().Output)["Items"];

        var inputs = items["UpToDateCheckInput"].AsArray().Select(item => ((string)item["Identity"]).Replace('\\', '/')).ToList();
        Assert.All(
            ["/outside", "/outside/deep", "/outside/deep/a.svg", "/Icons", "/Icons/box.svg", "/bin/Debug/net8.0/Shop.Menu.dll"],
            path => Assert.Contains(inputs, input => input.EndsWith(path, StringComparison.Ordinal))
        );
        Assert.Equal("false", (string)items["IconKeep"][0]["Visible"]);
        Assert.DoesNotMatch("\"IconKeep|\"IconAlias", items["AvailableItemName"].ToJsonString());
    }
}
