namespace IconBlazor.EndToEnd.Tests;

public class HostTests
{
    // The grid publishes a trimmed app with sprites.
    [Fact]
    public async Task Standalone_WebAssembly_draws_glyphs_after_its_first_build_and_after_a_trimmed_publish()
    {
        using var bench = new Workbench("Font");
        using (var server = await Server.StartAsync(bench.Prepare("Standalone", "run", "--urls", Server.AnyPort)))
        {
            await using var debug = await Tab.OpenAsync(server.Url);
            await debug.ExpectAsync("#box", "#d01010");
        }

        // The framework has trim warnings of its own, so only ours are looked for.
        var output = bench
            .Publish("Standalone", "-p:SuppressTrimAnalysisWarnings=false", "-p:TrimmerSingleWarn=false", "-p:TreatWarningsAsErrors=false")
            .Output;
        Assert.DoesNotContain(output.Split('\n'), line => line.Contains("warning IL") && line.Contains("IconBlazor."));
        await using var host = await LocalSite.ServeFilesAsync(bench.Folder["Standalone-published/wwwroot"]);
        await using var tab = await Tab.OpenAsync(host.Urls.Single());
        await tab.ExpectAsync("#box", "#d01010");
        await tab.ExpectAsync("#lazy", "#d01010");
        Assert.Empty(tab.Problems);
    }

    [Theory]
    [InlineData("Sprite")]
    [InlineData("Font")]
    public async Task Net8_with_UseStaticFiles_draws_and_gets_the_documented_cache_header(string mode)
    {
        using var bench = new Workbench(mode);
        bench.Dotnet("Classic", "build").Succeeded();
        bench.Publish("Classic");
        using Server debug = await bench.RunAsync("Classic", "net8.0"),
            published = await bench.RunPublishedAsync("Classic");

        foreach (var server in (Server[])[debug, published])
        {
            await using var tab = await Tab.OpenAsync(server.Url);
            await tab.ExpectAsync("#box", "#d01010");
            await tab.ExpectAsync("#brand", "#1010d0");
            await (bench.UsesFonts ? tab.ExpectAsync("#character", "#d01010") : Task.CompletedTask);
            Assert.Contains("immutable", tab.Responses.First(response => Tab.IsIconFile(response.Url)).Headers["cache-control"]);
        }

        Assert.Equal(bench.UsesFonts, File.Exists(bench.Folder["Classic/icons.lock.json"]));
    }

    [Theory]
    [InlineData("Sprite")]
    [InlineData("Font")]
    public async Task Icons_work_beside_MudBlazor_and_Fluent_UI_and_in_their_buttons(string mode)
    {
        using var bench = new Workbench(mode);
        bench.Dotnet("Toolkits", "build").Succeeded();
        bench.Folder.Write("Toolkits/Wrong.razor", """<MudBlazor.MudButton StartIcon="@IconNames.Box" />""");
        bench.Folder.Write("Toolkits/wwwroot/index.html", """<i class="mud-square mud-width-full mud-gone"></i>""");
        bench.WriteSquare("Toolkits/Icons/mud/square.svg", "#000000");
        bench.Folder.Edit(
            "Toolkits/Toolkits.csproj",
            "</Project>",
            """<ItemGroup><IconClasses Include="mud" Prefix="mud-" /></ItemGroup></Project>"""
        );
        var output = bench.Dotnet("Toolkits", "build", "-p:TreatWarningsAsErrors=false").Succeeded().Output;
        Assert.Matches(@"Wrong\.razor\(1,.*IB0030.*IconSvg\.Box", output);

        // MudBlazor's own style sheet defines mud-width-full.
        Assert.Matches(@"index\.html\(1,.*IB0031.*'mud-gone'", output);
        Assert.DoesNotMatch("mud-square|mud-width-full", output);
        using var server = await bench.RunAsync("Toolkits");

        await using var tab = await Tab.OpenAsync(server.Url);

        await tab.ExpectAsync("#ours", "#d01010");
        await tab.ExpectAsync("#mud svg", "#d01010", 0.8, 0.8);
        await tab.ExpectAsync("#mud-ink svg", "#008000");
        await tab.ExpectAsync("#fluent svg", "#d01010", 0.8, 0.8);
        await tab.ExpectAsync("#radzen svg", "#d01010", 0.8, 0.8);
    }

    [Theory]
    [InlineData("Sprite")]
    [InlineData("Font")]
    public async Task An_app_keeps_its_classes_and_gets_variables_inline_markup_and_defaults(string mode)
    {
        using var bench = new Workbench(mode);
        bench.Publish("Adopted");
        using var server = await bench.RunPublishedAsync("Adopted");

        await using var tab = await Tab.OpenAsync(server.Url);

        await tab.ExpectAsync("#classes i", "#008000");
        await tab.ExpectAsync(".masked", "#0000ff");
        await tab.ExpectAsync("#inline svg", "#d01010");
        await tab.ExpectAsync("#late", "#d01010");
        Assert.DoesNotContain("href", await tab.Page.InnerHTMLAsync("#inline"));
        Task<string> Ask(string selector, string what) => tab.Page.EvalOnSelectorAsync<string>(selector, $"e => String({what})");
        Assert.Equal("40 ib app-icon", await Ask("#plain svg", "e.clientHeight + ' ' + e.classList"));
        Assert.Equal("20 ib app-icon mine", await Ask("#small svg", "e.clientHeight + ' ' + e.classList"));
        Assert.Equal("underline", await Ask("a .ib-labelled", "getComputedStyle(e).textDecorationLine"));
        Assert.Equal("24", await Ask("#tall", "e.offsetHeight"));
        Assert.InRange(
            double.Parse(await Ask("#tall svg", "e.getBoundingClientRect().top - e.closest('button').getBoundingClientRect().top"), null),
            -5,
            -3
        );
        Assert.InRange(
            Directory.GetFiles(bench.Folder["Adopted-published/wwwroot/_icons"]).Sum(file => new FileInfo(file).Length),
            1,
            10_000
        );
    }
}
