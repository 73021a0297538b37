using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Microsoft.Extensions.DependencyInjection;

namespace IconBlazor.TagHelpers;

/// <summary>An icon and its label, as <see cref="IconWithLabel"/> draws them. The tag's content takes the place of <see cref="Label"/>.</summary>
[HtmlTargetElement(nameof(IconWithLabel))]
[HtmlTargetElement("icon-with-label")]
public sealed class IconWithLabelTagHelper() : IconTagHelperBase(typeof(IconWithLabel))
{
    /// <inheritdoc cref="IconWithLabel.Label" />
    [HtmlAttributeNotBound]
    public string? Label { get; set; }

    /// <inheritdoc cref="IconWithLabel.Position" />
    public string? Position { get; set; }

    /// <inheritdoc cref="IconWithLabel.HideLabel" />
    [HtmlAttributeName(nameof(HideLabel))]
    public bool HideLabel { get; set; }

    private protected override async Task AddParametersAsync(TagHelperOutput output, Dictionary<string, object?> parameters)
    {
        parameters[nameof(Label)] = Label;
        await base.AddParametersAsync(output, parameters);
        if (parameters.Remove("hide-label", out var hide))
        {
            parameters[nameof(HideLabel)] = !bool.TryParse($"{hide}", out var isHidden) || isHidden;
        }

        if (await output.GetChildContentAsync() is { IsEmptyOrWhiteSpace: false } content)
        {
            var html = content.GetContent(Services.GetService<HtmlEncoder>() ?? HtmlEncoder.Default);
            parameters[nameof(IconWithLabel.ChildContent)] = (RenderFragment)(builder => builder.AddMarkupContent(0, html));
        }
    }
}
