using IconBlazor;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorComponents();
builder.Services.AddAuthentication().AddCookie();
builder.Services.AddAuthorizationBuilder().AddFallbackPolicy("SignedIn", policy => policy.RequireAuthenticatedUser());

var app = builder.Build();
app.UseAntiforgery();
app.MapStaticAssets().AllowAnonymous();
app.MapGet("/file/{name}", (string name) => Results.Content(IconCatalog.GetSvg(name), "image/svg+xml")).AllowAnonymous();
app.MapRazorComponents<Adopted.App>().AllowAnonymous();
app.Run();
