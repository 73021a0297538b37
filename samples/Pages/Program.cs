var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorPages().AddViewLocalization();

var app = builder.Build();
app.UsePathBase("/site");
app.UseExceptionHandler("/a/deep/habits");
app.UseRouting();
app.MapStaticAssets();
app.MapRazorPages();
app.Run();
