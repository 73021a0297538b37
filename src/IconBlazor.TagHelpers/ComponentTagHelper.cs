using System.Net;
using System.Reflection;
using System.Text.Encodings.Web;
using IconBlazor.Infrastructure;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace IconBlazor.TagHelpers;

/// <summary>Replaces its tag with the markup of the component that has the same name, so that a view and a component cannot differ.</summary>
public abstract class ComponentTagHelper : TagHelper
{
    private readonly Type _component;

    private protected ComponentTagHelper(Type component) => _component = component;

    /// <summary>The view, which MVC sets.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    private protected IServiceProvider Services => ViewContext.HttpContext.RequestServices;

    /// <inheritdoc />
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        var parameters = ReadProperties(context, output);
        await AddParametersAsync(output, parameters);

        IconRegistry.EnterView(ViewContext.HttpContext.Request.PathBase.ToUriComponent(), FindViewAssembly);
        await using var renderer = new HtmlRenderer(Services, Services.GetRequiredService<ILoggerFactory>());
        var html = await renderer.Dispatcher.InvokeAsync(async () =>
            (await renderer.RenderComponentAsync(_component, ParameterView.FromDictionary(parameters))).ToHtmlString()
        );

        output.TagName = null;
        output.Content.SetHtmlContent(html);
    }

    /// <summary>Razor hands over the value of an unbound attribute as HTML, and the component takes text.</summary>
    private protected static object? ValueOf(TagHelperAttribute attribute)
    {
        if (attribute.ValueStyle == HtmlAttributeValueStyle.Minimized)
        {
            return true;
        }

        if (attribute.Value is not IHtmlContent html)
        {
            return attribute.Value is null or bool ? attribute.Value : attribute.Value.ToString();
        }

        using var writer = new StringWriter();
        html.WriteTo(writer, HtmlEncoder.Default);
        return WebUtility.HtmlDecode(writer.ToString());
    }

    /// <summary>Adds what the tag says beyond its bound properties.</summary>
    private protected virtual Task AddParametersAsync(TagHelperOutput output, Dictionary<string, object?> parameters) => Task.CompletedTask;

    // The context lists every attribute of the tag. The output lists those that no property took.
    private Dictionary<string, object?> ReadProperties(TagHelperContext context, TagHelperOutput output) =>
        GetType()
            .GetProperties()
            .Where(property => context.AllAttributes.ContainsName(property.Name) && !output.Attributes.ContainsName(property.Name))
            .ToDictionary(property => property.Name, property => property.GetValue(this), StringComparer.OrdinalIgnoreCase);

    private Assembly? FindViewAssembly() =>
        ViewContext.ExecutingFilePath is { } path
            ? Services.GetService<IRazorPageFactoryProvider>()?.CreateFactory(path).ViewDescriptor?.Type?.Assembly
            : null;
}
