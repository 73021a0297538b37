using System.Net;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace IconBlazor.TagHelpers;

/// <summary>Replaces its tag with the markup of the component that has the same name.</summary>
public abstract class ComponentTagHelper : TagHelper
{
    private readonly Type _component;

    private protected ComponentTagHelper(Type component) => _component = component;

    /// <summary>The view, which MVC sets.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    /// <inheritdoc />
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        var html = await RenderAsync(context, output, []);
        output.TagName = null;
        output.Content.SetHtmlContent(html);
    }

    private protected virtual Task<string> RenderAsync(TagHelperContext context, TagHelperOutput output, Dictionary<string, object?> parameters)
    {
        // Razor lists each attribute with the value that it gave to a property; the output has those that no property took.
        foreach (var attribute in context.AllAttributes.Where(attribute => !output.Attributes.ContainsName(attribute.Name)))
        {
            var property = GetType().GetProperties().FirstOrDefault(property => property.Name.Equals(attribute.Name, StringComparison.OrdinalIgnoreCase));
            if (property is not null)
            {
                parameters[property.Name] = property.GetValue(this);
            }
        }

        foreach (var attribute in _component == typeof(IconHead) ? [] : output.Attributes)
        {
            parameters[attribute.Name] = attribute.ValueStyle == HtmlAttributeValueStyle.Minimized ? true : AsText(attribute.Value);
        }

        return ComponentHost.Of(ViewContext.HttpContext).RenderAsync(_component, parameters);
    }

    // Razor hands over such values as HTML, and the renderer encodes them again.
    private static object? AsText(object? value)
    {
        if (value is not IHtmlContent html)
        {
            return value is null or bool ? value : value.ToString();
        }

        using var writer = new StringWriter();
        html.WriteTo(writer, HtmlEncoder.Default);
        return WebUtility.HtmlDecode(writer.ToString());
    }
}
