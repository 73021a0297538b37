var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorComponents();

var app = builder.Build();
app.UseStaticFiles(
    new StaticFileOptions
    {
        OnPrepareResponse = file =>
        {
            if (file.Context.Request.Path.Value!.Contains("/_icons/") && !file.File.Name.EndsWith(".js", StringComparison.Ordinal))
            {
                file.Context.Response.Headers.CacheControl = "max-age=31536000, immutable";
            }
        },
    }
);
app.UseAntiforgery();
app.MapRazorComponents<Classic.App>();
app.Run();
