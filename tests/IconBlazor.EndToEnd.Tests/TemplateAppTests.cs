using System.Text.RegularExpressions;

namespace IconBlazor.EndToEnd.Tests;

/// <summary>From <c>dotnet new</c> to a published app, and the edit loop in between.</summary>
public class TemplateAppTests
{
    private const string Starting = "IconBlazor: starting the compiler.";

    [Theory]
    [InlineData("Sprite", "svg")]
    [InlineData("Font", "woff2")]
    public async Task The_first_publish_ships_only_what_is_named_and_every_way_to_build_agrees(string mode, string extension)
    {
        using var bench = new Workbench(mode) { Compresses = true };
        var app = bench.CreateApp("""<Icon id="facebook" Name="social:facebook" Size="64" /> <Icon Name="other:square" />""");
        Array.ForEach(["facebook", "twitter"], name =>
            bench.Folder.Write(
                $"{app}/Icons/social/{name}.svg",
                File.ReadAllText(Repository.NodeModule($"bootstrap-icons/icons/{name}.svg"))
            )
        );
        bench.WriteSquare($"{app}/Icons/other/square.svg", "red");
        bench.Folder.Write($"{app}/Icons/set.json", """{ "prefix": "set", "icons": { "twitter": { "body": "" } } }""");
        string[] Published() =>
            [.. bench.Folder.Files($"{app}-published/wwwroot/_icons").Where(file => file.EndsWith(extension, StringComparison.Ordinal))];
        string[] PublishAfresh(params string[] options)
        {
            Directory.Delete(bench.Folder[$"{app}-published"], recursive: true);
            bench.Publish(app, options);
            return Published();
        }

        Assert.Matches(@"IconBlazor: shipped 2 of 4 icons, [\d,]+ bytes\.", bench.Publish(app).Output);
        var first = Published();
        Assert.Matches($@"^other\.\w{{10}}\.{extension} social\.\w{{10}}\.{extension}$", string.Join(' ', first));
        Assert.All(bench.Folder.Files($"{app}-published"), file =>
            Assert.DoesNotContain(
                "twitter",
                bench.Folder.Read($"{app}-published/{file}").Replace("\0", ""),
                StringComparison.OrdinalIgnoreCase
            )
        );
        using (var server = await bench.RunPublishedAsync(app))
        {
            await using var tab = await Tab.OpenAsync(server.Url);
            await tab.ExpectAsync("#facebook", "#000000", 0.15);
            await tab.ExpectAsync("#facebook", "#ffffff", 0.5, 0.7);
            var headers = await tab.Responses.First(response => response.Url.Contains(first[1])).AllHeadersAsync();
            Assert.Contains("immutable", headers["cache-control"]);
            Assert.True(bench.UsesFonts || headers["content-encoding"] == "br");
            Assert.All(
                bench.Folder.Files($"{app}-published/wwwroot/_icons").Where(file => file.EndsWith(".js", StringComparison.Ordinal)),
                script => Assert.InRange(bench.Folder.Read($"{app}-published/wwwroot/_icons/{script}").Length, 1, 1000)
            );
        }

        Assert.Equal(first, PublishAfresh("--no-build"));
        Assert.Equal(first, PublishAfresh("--artifacts-path", bench.Folder["elsewhere"]));
        bench.WriteSquare($"{app}/Icons/other/square.svg", "blue");
        Assert.Equal([first[1]], PublishAfresh().Intersect(first));
    }

    [Fact]
    public void The_compiler_runs_only_when_needed_and_its_diagnostics_are_ordinary_ones()
    {
        using var bench = new Workbench();
        var app = bench.CreateApp("""<Icon Name="@IconNames.Box" /> <Icon Name="bx" />""");
        var icon = bench.Folder[$"{app}/Icons/box.svg"];
        bench.WriteSquare(icon, "red");
        Outcome Build(params string[] options) =>
            bench.Dotnet(app, ["build", "--no-restore", "-v:n", "-p:TreatWarningsAsErrors=false", .. options]);

        var design = bench
            .Dotnet(
                app,
                "msbuild",
                "-restore",
                "-t:Compile",
                "-p:DesignTimeBuild=true",
                "-p:SkipCompilerExecution=true",
                "-getItem:Compile"
            )
            .Succeeded();
        Assert.Contains("IconNames.g.cs", design.Output);
        Assert.Contains("const string Box", bench.Folder.Read($"{app}/obj/Debug/net10.0/iconblazor/AllIconNames.g.cs"));

        var first = Build().Succeeded().Output;
        Assert.Contains(Starting, first);
        Assert.Matches(@"Home\.razor\(\d+,\d+[,\d]*\): warning IB0012: There is no icon 'bx'\. Did you mean 'box'\?", first);
        Assert.DoesNotContain(Starting, Build().Succeeded().Output);

        // An older file in its place, as a checkout or a move leaves.
        File.WriteAllText(icon, "<svg");
        File.SetLastWriteTimeUtc(icon, new DateTime(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc));
        var failed = Build();
        Assert.Contains("box.svg(1,1): error IB0001", failed.Output);
        Assert.DoesNotMatch(new Regex(@"^\s+at ", RegexOptions.Multiline), failed.Output);
        Assert.NotEqual(0, Build().ExitCode);

        bench.WriteSquare(icon, "red");
        Assert.Contains("0 Warning(s)", Build("-p:NoWarn=IB0012").Succeeded().Output);
        File.WriteAllText(bench.Folder[$"{app}/obj/Debug/net10.0/iconblazor/assets/_.svg"], "cut short");
        Assert.Contains(Starting, Build("-p:NoWarn=IB0012").Succeeded().Output);

        // Edits of code alone: two that say something new about icons, and between them one that does not.
        var (page, catalog) = ($"{app}/Components/Pages/Home.razor", bench.Folder[$"{app}/obj/Debug/net10.0/iconblazor/IconCatalog.g.cs"]);
        bench.Folder.Edit(page, "\"bx\"", "\"box\"");
        Build("-p:NoWarn=IB0012").Succeeded();
        bench.Folder.Edit(page, "Hello", "Welcome");
        Assert.Contains("shipped 1 of 1", Build("-p:NoWarn=IB0012").Succeeded().Output);
        Assert.True(File.Exists(catalog));
        bench.Folder.Edit(page, "IconNames.Box", "IconNames.Box\" Loading=\"Lazy");
        Build("-p:NoWarn=IB0012").Succeeded();
        Assert.Contains("loader", File.ReadAllText(catalog));

        bench.Dotnet(app, "clean").Succeeded();
        Assert.DoesNotContain(bench.Folder.Files(app), file =>
            file.Contains("iconblazor/assets/")
            || file.EndsWith("IconCatalog.g.cs", StringComparison.Ordinal)
            || file.EndsWith(".iconblazor", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("Sprite")]
    [InlineData("Font")]
    public async Task Assets_on_another_origin_are_fetched_once_and_found_again_after_a_deployment(string mode)
    {
        using var bench = new Workbench(mode);
        var app = bench.CreateApp("""<Icon id="a" Name="a" /> <Icon id="b" Name="b" /> <a href="?again">Again</a>""");
        bench.WriteSquare($"{app}/Icons/a.svg", "#ff0000");
        bench.WriteSquare($"{app}/Icons/b.svg", "#0000ff");
        bench.Folder.Edit(
            $"{app}/Program.cs",
            "app.UseAntiforgery();",
            """
            app.UseAntiforgery();
            app.Use((context, next) => { context.Response.Headers.ContentSecurityPolicy = context.Request.Query["policy"]; return next(); });
            """
        );
        await using var cdn = await LocalSite.ServeFilesAsync(bench.Folder[$"{app}-published/wwwroot"]);
        bench.Folder.Edit(
            $"{app}/{app}.csproj",
            "</TargetFramework>",
            $"</TargetFramework><IconBlazorBaseUrl>{cdn.Urls.Single()}</IconBlazorBaseUrl>"
        );
        bench.Publish(app);
        using var server = await bench.RunPublishedAsync(app);

        await using var tab = await Tab.OpenAsync(server.Url);
        await tab.ExpectAsync("#a", "#ff0000");
        await tab.Page.RunAndWaitForResponseAsync(
            () => tab.Page.ClickAsync("text=Again"),
            response => response.Url.EndsWith("again", StringComparison.Ordinal)
        );
        await tab.Page.WaitForLoadStateAsync(Microsoft.Playwright.LoadState.NetworkIdle);
        await tab.ExpectAsync("#b", "#0000ff");

        Assert.StartsWith(cdn.Urls.Single(), Assert.Single(tab.Responses, response => Tab.IsIconFile(response.Url)).Url);
        Assert.Empty(tab.Problems);

        await (bench.UsesFonts ? Task.CompletedTask : ExpectLoaderUnderPoliciesAsync(server.Url));

        // A deployment takes the file that the running server still names off the CDN.
        bench.WriteSquare($"{app}/Icons/a.svg", "#00a000");
        bench.Dotnet(app, "publish", "--output", bench.Folder["Next"]).Succeeded();
        var (old, next) = ($"{app}-published/wwwroot/_icons", "Next/wwwroot/_icons");
        bench
            .Folder.Files(old)
            .Where(file => Tab.IsIconFile("/_icons/" + file))
            .ToList()
            .ForEach(file => File.Delete(bench.Folder[$"{old}/{file}"]));
        bench
            .Folder.Files(next)
            .ToList()
            .ForEach(file => File.Copy(bench.Folder[$"{next}/{file}"], bench.Folder[$"{old}/{file}"], overwrite: true));
        await using var stale = await Tab.OpenAsync(server.Url);
        await stale.ExpectAsync("#b", "#0000ff");
    }

    private static async Task ExpectLoaderUnderPoliciesAsync(string url)
    {
        Task<Tab> OpenAsync(string policy) => Tab.OpenAsync($"{url}?policy={policy}");
        await using Tab trusted = await OpenAsync("require-trusted-types-for 'script'"),
            closed = await OpenAsync("connect-src 'self'");
        await trusted.ExpectAsync("#a", "#ff0000");
        for (
            var tries = 0;
            tries < 300 && !closed.Problems.Any(problem => problem.StartsWith("IconBlazor", StringComparison.Ordinal));
            tries++
        )
        {
            await Task.Delay(100);
        }

        Assert.Contains(
            "must list that server in connect-src",
            Assert.Single(closed.Problems, problem => problem.StartsWith("IconBlazor", StringComparison.Ordinal))
        );
    }
}
