using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.WebView;
using Microsoft.Extensions.FileProviders;

namespace Hybrid;

internal sealed class HeadlessWebView(IServiceProvider services)
    : WebViewManager(services, Dispatcher.CreateDefault(), Origin, OpenWebRoot(), new(), "index.html")
{
    public static Uri Origin { get; } = new("app://localhost/");

    public (int Status, string Text) Fetch(Uri url)
    {
        TryGetResponseContent(url.AbsoluteUri, false, out var status, out _, out var content, out _);
        using var reader = new StreamReader(content);
        return (status, reader.ReadToEnd());
    }

    protected override void NavigateCore(Uri absoluteUri) { }

    protected override void SendMessage(string message) { }

    private static IFileProvider OpenWebRoot() =>
        Path.Combine(AppContext.BaseDirectory, "wwwroot") is var root && Directory.Exists(root)
            ? new PhysicalFileProvider(root)
            : new NullFileProvider();
}
