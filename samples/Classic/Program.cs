var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorComponents();

var app = builder.Build();
app.UseStaticFiles(
    new StaticFileOptions
    {
        OnPrepareResponse = file =>
        {
            if (file.Context.Request.Path.Value!.Contains("/_icons/") && Path.GetExtension(file.File.Name) is ".svg" or ".woff2" or ".css")
            {
                file.Context.Response.Headers.CacheControl = "max-age=31536000, immutable";
            }
        },
    }
);
app.UseAntiforgery();
app.MapRazorComponents<Classic.App>();
app.Run();
