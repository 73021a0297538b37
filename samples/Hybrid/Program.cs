// A Blazor Hybrid host with no window. It prints each URL that its page would ask for, with the answer.
using System.Text.RegularExpressions;
using Hybrid;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

await using var services = new ServiceCollection().AddBlazorWebView().BuildServiceProvider();
await using var view = new HeadlessWebView(services);
await using var renderer = new HtmlRenderer(services, services.GetRequiredService<ILoggerFactory>());
var html = await renderer.Dispatcher.InvokeAsync(async () => (await renderer.RenderComponentAsync<Main>()).ToHtmlString());

var urls = new Queue<Uri>(Regex.Matches(html, "href=\"([^\"#]+)").Select(link => new Uri(HeadlessWebView.Origin, link.Groups[1].Value)));
while (urls.TryDequeue(out var url))
{
    var (status, text) = view.Fetch(url);
    Console.WriteLine($"{status} {url.AbsolutePath}");
    foreach (var font in Regex.Matches(text, @"url\(([^)]+\.woff2)\)").Select(source => source.Groups[1].Value).Distinct())
    {
        urls.Enqueue(new(url, font));
    }
}
