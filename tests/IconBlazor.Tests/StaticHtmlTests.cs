using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;

namespace IconBlazor.Tests;

public class StaticHtmlTests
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
        Assert.Equal(parameters.Contains("moon") ? 4 : 1, pages.Distinct().Count());
        values["Name"] = "wide";
        Assert.Contains("#wide", await RenderAsync());
    }
}
