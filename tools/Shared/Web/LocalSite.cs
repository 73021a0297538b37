#nullable enable
using Microsoft.Extensions.FileProviders;

namespace IconBlazor.Testing;

/// <summary>A web server inside this process, on the loopback address.</summary>
internal static class LocalSite
{
    public static async Task<WebApplication> StartAsync(Action<WebApplication> map)
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        var app = builder.Build();
        app.Urls.Add(Server.AnyPort);
        map(app);
        await app.StartAsync();
        return app;
    }

    /// <summary>Allows any origin and answers a route with index.html, as a CDN or a static host would.</summary>
    public static Task<WebApplication> ServeFilesAsync(string folder, string pathBase = "") =>
        StartAsync(app =>
        {
            app.UsePathBase(pathBase);
            app.Use(
                (context, next) =>
                {
                    context.Request.Path = Path.HasExtension(context.Request.Path) ? context.Request.Path : "/";
                    context.Response.Headers.AccessControlAllowOrigin = "*";
                    return next(context);
                }
            );
            app.UseFileServer(
                new FileServerOptions
                {
                    FileProvider = new PhysicalFileProvider(Directory.CreateDirectory(folder).FullName),
                    StaticFileOptions = { ServeUnknownFileTypes = true },
                }
            );
        });
}
