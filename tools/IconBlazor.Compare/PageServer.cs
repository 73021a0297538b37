using System.Diagnostics;
using IconBlazor.Compiler.Bundling;
using Microsoft.AspNetCore.Components.Web;

namespace IconBlazor.Compare;

/// <summary>Serves pages, sources and assets on the loopback address.</summary>
internal static class PageServer
{
    private static readonly TimeSpan Settled = TimeSpan.FromSeconds(1.5);

    public static Task<WebApplication> StartAsync(List<Subject> subjects, List<Asset> assets, Func<string, string, string> page) =>
        LocalSite.StartAsync(app =>
        {
            var head = RenderHeadAsync(app.Services).GetAwaiter().GetResult();
            var (sources, files) = (subjects.ToDictionary(subject => subject.Source.Name), assets.ToDictionary(asset => asset.HashedName));
            var quiet = Stopwatch.StartNew();
            app.Use(
                (context, next) =>
                {
                    quiet = Stopwatch.StartNew();
                    return next(context);
                }
            );
            app.MapGet("/pages/{name}", (string name) => Results.Text(page(name, head), "text/html"));
            app.MapGet("/sources/{name}", (string name) => Results.Bytes(sources[name].ReadSource(), "image/svg+xml"));
            app.MapGet("/assets/{name}", (string name) => Results.Bytes(
                    files[name].Content,
                    files[name].Extension switch
                    {
                        ".svg" => "image/svg+xml",
                        ".css" => "text/css",
                        _ => "font/woff2",
                    }
                ));
            app.MapGet("/_content/IconBlazor/{name}", (string name) =>
                Results.File(Repository.PathOf($"src/IconBlazor/wwwroot/{name}"), "text/css")
            );
            app.MapGet("/settled", async () =>
            {
                while (quiet.Elapsed < Settled)
                {
                    await Task.Delay(50);
                }
            });
        });

    private static async Task<string> RenderHeadAsync(IServiceProvider services)
    {
        await using var renderer = new HtmlRenderer(services, services.GetRequiredService<ILoggerFactory>());
        return await renderer.Dispatcher.InvokeAsync(async () => (await renderer.RenderComponentAsync<IconHead>()).ToHtmlString());
    }
}
