using Microsoft.FluentUI.AspNetCore.Components;
using MudBlazor.Services;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorComponents();
builder.Services.AddMudServices();
builder.Services.AddFluentUIComponents();

var app = builder.Build();
app.UseAntiforgery();
app.MapStaticAssets();
app.MapRazorComponents<Toolkits.App>();
app.Run();
