using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace IconBlazor.Tests;

public class RepeatedIconTests
{
    [Theory]
    [InlineData(typeof(Icon), "Name=home;Size=20;class=a \"b\"")]
    [InlineData(typeof(Icon), "Name=red;Title=<é>;Color=blue;data-x=&")]
    [InlineData(typeof(Icon), "Name=font:home;size=20")]
    [InlineData(typeof(Icon), "Name=moon;Size=20")]
    [InlineData(typeof(IconWithLabel), "Name=font:home;Label=_ib_ <b>;class=a")]
    public async Task An_icon_that_comes_again_is_written_as_it_was_the_first_time(Type component, string parameters)
    {
        var values = parameters.Split(';').Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], object (pair) => pair[1]);
        await using var services = new ServiceCollection().BuildServiceProvider();
        await using var renderer = new HtmlRenderer(services, new RecordingLog());
        Task<string> RenderAsync() =>
            renderer.Dispatcher.InvokeAsync(async () => (await renderer.RenderComponentAsync(component, ParameterView.FromDictionary(values))).ToHtmlString());

        string[] pages = [await RenderAsync(), await RenderAsync(), await RenderAsync(), await RenderAsync()];

        Assert.Single(pages.Select(page => Regex.Replace(page, "ib[0-9a-f]+_[0-9a-f]+_", "id")).Distinct());
        Assert.Equal(parameters.Contains("moon") || parameters.Contains("font:") ? 4 : 1, pages.Distinct().Count());
        values["Name"] = "wide";
        Assert.Contains("#wide", await RenderAsync());
    }

    [Theory]
    [InlineData(typeof(Icon), "home")]
    [InlineData(typeof(Icon), "sun")]
    [InlineData(typeof(IconWithLabel), "wide")]
    public async Task In_an_interactive_page_it_has_the_same_elements_and_a_new_class_changes_them_in_place(Type component, string name)
    {
        await using var services = new ServiceCollection().BuildServiceProvider();
        await using var renderer = new RecordingRenderer(services);
        ParameterView With(string css) => ParameterView.FromDictionary(new Dictionary<string, object> { ["Name"] = name, ["Title"] = "Again", ["class"] = css });
        var icons = Enumerable.Range(0, 4).Select(_ => renderer.Add(component)).ToList();

        foreach (var icon in icons)
        {
            await renderer.RenderAsync(icon, With("closed"));
        }

        Assert.Single(icons.Select(renderer.Describe).Distinct());
        Assert.Equal(["SetAttribute"], (await renderer.RenderAsync(icons[^1], With("open"))).Except(["StepIn", "StepOut"]));
    }

    [Fact]
    public async Task Every_app_in_a_process_is_told_of_a_wrong_value()
    {
        foreach (var log in Enumerable.Range(0, 4).Select(_ => new RecordingLog()))
        {
            await using var services = new ServiceCollection().AddSingleton<ILoggerFactory>(log).BuildServiceProvider();
            await using var renderer = new RecordingRenderer(services);

            await renderer.RenderAsync(renderer.Add(typeof(Icon)), ParameterView.FromDictionary(new Dictionary<string, object> { ["Name"] = "home", ["Flip"] = "Up" }));

            Assert.Contains("Flip", Assert.Single(log.Warnings));
        }
    }
}
