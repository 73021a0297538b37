using Shop.Components;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorComponents().AddInteractiveServerComponents().AddInteractiveWebAssemblyComponents();

var app = builder.Build();
app.UsePathBase("/shop");
app.UseRequestLocalization("en-US", "de-DE", "tr-TR");
app.UseWhen(
    context => context.Request.Path == "/strict",
    strict =>
        strict.Use(
            (context, next) =>
            {
                context.Response.Headers.ContentSecurityPolicy = "default-src 'self'";
                return next(context);
            }
        )
);
app.UseRouting();
app.UseAntiforgery();
app.MapStaticAssets();
app.MapRazorComponents<App>()
    .AddInteractiveServerRenderMode()
    .AddInteractiveWebAssemblyRenderMode()
    .AddAdditionalAssemblies(typeof(Shop.Client.Island).Assembly);
app.Run();
