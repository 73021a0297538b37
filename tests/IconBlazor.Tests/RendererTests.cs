using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using IconBlazor.Infrastructure;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace IconBlazor.Tests;

/// <summary>Icons under Blazor's own renderers, which bUnit replaces.</summary>
public class RendererTests
{
    [Fact]
    public async Task One_visitors_culture_does_not_reach_the_next()
    {
        await using var services = new ServiceCollection().BuildServiceProvider();
        foreach (var (culture, expected) in new[] { ("sv-SE", "0,5"), ("sv-SE", "0,5"), ("sv-SE", "0,5"), ("en-US", "0.5") })
        {
            CultureInfo.CurrentCulture = new(culture);
            Assert.Contains($"opacity=\"{expected}\"", await RenderAsync<Icon>(services, ("Name", "home"), ("opacity", 0.5)));
        }
    }

    [Fact]
    public async Task The_apps_HtmlEncoder_writes_every_title()
    {
        await using var services = new ServiceCollection().AddSingleton(HtmlEncoder.Create(UnicodeRanges.All)).BuildServiceProvider();
        for (var i = 0; i < 4; i++)
        {
            Assert.Contains("<title>Café</title>", await RenderAsync<Icon>(services, ("Name", "home"), ("Title", "Café")));
        }
    }

    [Fact]
    public async Task Only_the_first_icon_of_a_font_in_each_page_asks_for_the_font()
    {
        await using var services = new ServiceCollection().BuildServiceProvider();
        for (var page = 0; page < 2; page++)
        {
            await using var scope = services.CreateAsyncScope();
            await RenderAsync<IconHead>(scope.ServiceProvider);

            Assert.DoesNotContain("preload", await RenderAsync<Icon>(scope.ServiceProvider, ("Name", "font:home"), ("Loading", "Lazy")));
            Assert.Matches(
                "<link rel=\"preload\" as=\"font\" [^>]+></g>$",
                await RenderAsync<Icon>(scope.ServiceProvider, ("Name", "font:home"))
            );
            Assert.DoesNotContain("preload", await RenderAsync<Icon>(scope.ServiceProvider, ("Name", "font:red"), ("Size", "20")));
        }
    }

    [Fact]
    public async Task A_head_that_renders_after_the_icons_asks_for_their_font()
    {
        await using var services = new ServiceCollection().BuildServiceProvider();

        Assert.DoesNotContain("preload", await RenderAsync<Icon>(services, ("Name", "font:home")));
        Assert.Matches("<link rel=\"preload\" as=\"font\" href=\"_icons/font\\.", await RenderAsync<IconHead>(services));
        Assert.DoesNotContain("preload", await RenderAsync<Icon>(services, ("Name", "font:red")));
    }

    [Fact]
    public async Task A_views_path_base_starts_each_url_and_stays_with_its_request()
    {
        await using var services = new ServiceCollection().BuildServiceProvider();
        async Task<string> UrlsAsync(string pathBase)
        {
            if (pathBase is not null)
            {
                IconRegistry.EnterView(pathBase, null);
            }

            var html = await RenderAsync<Icon>(services, ("Name", "home")) + IconCatalog.GetMarkup("sun");
            return string.Join(' ', Regex.Matches(html, "href=\"(.*?)_icons").Select(match => match.Groups[1].Value));
        }

        Assert.Equal(["/a/ /a/", "/ /", " "], [await UrlsAsync("/a"), await UrlsAsync(""), await UrlsAsync(null)]);
    }

    [Theory]
    [InlineData(typeof(Icon), "home")]
    [InlineData(typeof(Icon), "sun")]
    [InlineData(typeof(IconWithLabel), "wide")]
    public async Task In_an_interactive_page_a_new_class_changes_the_element_in_place(Type component, string name)
    {
        await using var services = new ServiceCollection().BuildServiceProvider();
        await using var renderer = new RecordingRenderer(services);
        ParameterView With(string css) =>
            ParameterView.FromDictionary(
                new Dictionary<string, object>
                {
                    ["Name"] = name,
                    ["Title"] = "Again",
                    ["class"] = css,
                }
            );
        var icon = renderer.Add(component);
        await renderer.RenderAsync(icon, With("closed"));

        Assert.Equal(["SetAttribute"], (await renderer.RenderAsync(icon, With("open"))).Except(["StepIn", "StepOut"]));
    }

    [Fact]
    public async Task Every_app_in_a_process_is_told_of_a_wrong_value()
    {
        foreach (var log in Enumerable.Range(0, 4).Select(_ => new RecordingLog()))
        {
            await using var services = new ServiceCollection().AddSingleton<ILoggerFactory>(log).BuildServiceProvider();
            await using var renderer = new RecordingRenderer(services);

            await renderer.RenderAsync(
                renderer.Add(typeof(Icon)),
                ParameterView.FromDictionary(new Dictionary<string, object> { ["Name"] = "home", ["Flip"] = "Up" })
            );

            Assert.Contains("Flip", Assert.Single(log.Warnings));
        }
    }

    private static async Task<string> RenderAsync<T>(IServiceProvider services, params (string Name, object Value)[] parameters)
        where T : IComponent
    {
        await using var renderer = new HtmlRenderer(services, new RecordingLog());
        var view = ParameterView.FromDictionary(parameters.ToDictionary());
        return await renderer.Dispatcher.InvokeAsync(async () => (await renderer.RenderComponentAsync<T>(view)).ToHtmlString());
    }
}
