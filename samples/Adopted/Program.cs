using IconBlazor;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorComponents();

var app = builder.Build();
app.UseAntiforgery();
app.MapStaticAssets();
app.MapGet("/file/{name}", (string name) => Results.Content(IconCatalog.GetSvg(name), "image/svg+xml"));
app.MapRazorComponents<Adopted.App>();
app.Run();
