var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorPages();

var app = builder.Build();
app.UsePathBase("/site");
app.UseRouting();
app.MapStaticAssets();
app.MapRazorPages();
app.Run();
