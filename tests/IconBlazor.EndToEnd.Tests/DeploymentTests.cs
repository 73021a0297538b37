using System.Diagnostics;
using SkiaSharp;

namespace IconBlazor.EndToEnd.Tests;

/// <summary>A standalone WebAssembly app on a static host, whose files are replaced while a tab is open.</summary>
public class DeploymentTests
{
    private const string Blue = "#1060d0";

    private const string Page = """
        @page "/"
        @using IconBlazor
        <IconHead />
        <button @onclick="() => _isShown = true">Show</button>
        @if (_isShown)
        {
            <div id="row" style="position:absolute;inset:0;display:flex;font-size:40px;line-height:1;color:#1060d0;background:white">
                <Icon Name="sprite:box" /><Icon Name="sprite:shaded" /><Icon Name="font:box" /><Icon Name="font:two" /><Icon Name="font:edited" />
                <i class="css-box"></i>
            </div>
        }
        @code { private bool _isShown; }
        """;

    private const string Items = """
        <ItemGroup>
          <IconSet Include="Icons/font" Mode="Font" /><IconClasses Include="css" Prefix="css-" /><IconKeep Include="sprite:*;font:*;css:*" />
        </ItemGroup>
        """;

    private const string TwoLayers = $"<path fill='red' d='M0 0h24v24H0z'/><path fill='{Blue}' d='M4 4h16v16H4z'/>";

    [Fact]
    public async Task An_open_tab_draws_every_delivery_after_a_deployment_and_after_the_network_is_back()
    {
        using var bench = new Workbench();
        CreateApp(bench);
        Deploy(bench);
        await using var host = await LocalSite.ServeFilesAsync(bench.Folder["Host"]);
        await using Tab open = await Tab.OpenAsync(host.Urls.Single()),
            shown = await Tab.OpenAsync(host.Urls.Single());
        await open.Page.WaitForSelectorAsync("button");
        await shown.Page.ClickAsync("button");
        var oldPage = await FreezeAsync(shown, bench);

        // The new icons come first, so every glyph gets another code point.
        Array.ForEach(["sprite", "font", "css"], set => Draw(bench, $"{set}/added", "<path d='M0 0h2v2H0z'/>"));
        Draw(bench, "font/edited", TwoLayers);
        Draw(bench, "sprite/shaded", Shaded("#1060d2"));
        Deploy(bench);
        await open.Page.ClickAsync("button");

        foreach (var icon in Enumerable.Range(1, 6))
        {
            await open.ExpectAsync("#row", Blue, ((icon * 40) - 20) / 1280.0, 20 / 720.0);
        }

        foreach (var engine in Enum.GetValues<Engine>().Where(Browsers.IsInstalled))
        {
            Assert.Equal(
                $"{engine}: {string.Join(' ', Enumerable.Repeat(true, 6))}",
                $"{engine}: {await ReplayAsync(engine, oldPage, bench)}"
            );
        }
    }

    private static string Shaded(string end) =>
        $"<linearGradient id='g'><stop stop-color='{Blue}'/><stop offset='1' stop-color='{end}'/></linearGradient><path d='M0 0h24v24H0z' fill='url(#g)'/>";

    private static void Draw(Workbench bench, string icon, string content) =>
        bench.Folder.Write($"Site/Icons/{icon}.svg", $"<svg viewBox='0 0 24 24'>{content}</svg>");

    private static void CreateApp(Workbench bench)
    {
        bench.Dotnet(".", "new", "blazorwasm", "--empty", "--no-restore", "--name", "Site").Succeeded();
        bench.AddPackage("Site", "IconBlazor");
        bench.Folder.Edit("Site/Site.csproj", "</Project>", Items + "</Project>");
        bench.Folder.Write("Site/Pages/Home.razor", Page);
        Array.ForEach(["sprite/box", "font/box", "font/edited", "css/box"], icon => Draw(bench, icon, "<path d='M1 1h22v22H1z'/>"));
        Draw(bench, "font/two", TwoLayers);
        Draw(bench, "sprite/shaded", Shaded("#1060d1"));
    }

    // As the guide says: the new wwwroot takes the place of the old one.
    private static void Deploy(Workbench bench)
    {
        bench.Publish("Site", "-p:PublishTrimmed=false");
        Directory.CreateDirectory(bench.Folder["Host"]).Delete(recursive: true);
        Directory.Move(bench.Folder["Site-published/wwwroot"], bench.Folder["Host"]);
    }

    /// <summary>The tab's icons as a page for any engine, with the style sheets and the script that such a tab has loaded.</summary>
    private static async Task<Dictionary<string, string>> FreezeAsync(Tab tab, Workbench bench)
    {
        const string Script = "_icons/c/Site.lib.module.js";
        var icons = await tab.Page.Locator("#row").EvaluateAsync<string>("row => row.outerHTML");
        var sheets = bench
            .Folder.Files("Host/_icons/c")
            .Where(file => file.EndsWith(".css", StringComparison.Ordinal))
            .Select(file => "_icons/c/" + file)
            .ToList();
        var files = sheets.Append(Script).ToDictionary(file => "/" + file, file => bench.Folder.Read("Host/" + file));
        var links = string.Concat(sheets.Select(sheet => $"""<link rel="stylesheet" href="{sheet}">"""));

        // The icons come after the script, as they do in a tab. The slow picture delays the screenshot.
        files["/"] = $"""
            <!DOCTYPE html><meta charset="utf-8">{links}<template>{icons}</template><img src="slow" hidden>
            <script type="module">import "./{Script}"; document.body.append(document.querySelector("template").content)</script>
            """;
        return files;
    }

    /// <returns>Whether each icon is drawn. The network is down for the first second.</returns>
    private static async Task<string> ReplayAsync(Engine engine, Dictionary<string, string> oldPage, Workbench bench)
    {
        var sinceFirstRequest = new Lazy<Stopwatch>(Stopwatch.StartNew);
        await using var host = await LocalSite.StartAsync(site =>
        {
            site.Use(
                async (context, next) =>
                {
                    var path = context.Request.Path.Value;
                    if (oldPage.TryGetValue(path, out var cached) && !context.Request.QueryString.HasValue)
                    {
                        context.Response.ContentType =
                            path == "/" ? "text/html"
                            : path.EndsWith(".css", StringComparison.Ordinal) ? "text/css"
                            : "text/javascript";
                        await context.Response.Body.WriteAsync(System.Text.Encoding.UTF8.GetBytes(cached));
                    }
                    else if (path == "/slow")
                    {
                        await Task.Delay(TimeSpan.FromSeconds(6));
                    }
                    else if (sinceFirstRequest.Value.Elapsed < TimeSpan.FromSeconds(1))
                    {
                        context.Abort();
                    }
                    else
                    {
                        await next(context);
                    }
                }
            );
            site.UseStaticFiles(
                new StaticFileOptions { FileProvider = new Microsoft.Extensions.FileProviders.PhysicalFileProvider(bench.Folder["Host"]) }
            );
        });
        await Browsers.ShootAsync(engine, host.Urls.Single(), bench.Folder["shot.png"], 500, 200);
        using var picture = SKBitmap.Decode(bench.Folder["shot.png"]);
        return string.Join(
            ' ',
            Enumerable.Range(0, 6).Select(icon => picture.GetPixel((icon * 40) + 20, 20) is { Red: < 40, Blue: > 190 })
        );
    }
}
