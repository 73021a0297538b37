using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace IconBlazor.TagHelpers;

/// <summary>An icon and its label, as <see cref="IconWithLabel"/> draws them. The tag's content takes the place of <see cref="Label"/>.</summary>
[HtmlTargetElement(nameof(IconWithLabel))]
public sealed class IconWithLabelTagHelper() : IconTagHelperBase(typeof(IconWithLabel))
{
    // The content is put in afterwards, so that its own URLs stay as they are.
    private const string Slot = "<ib-content>";

    /// <inheritdoc cref="IconWithLabel.Label" />
    public string? Label { get; set; }

    /// <inheritdoc cref="IconWithLabel.Position" />
    public string? Position { get; set; }

    /// <inheritdoc cref="IconWithLabel.HideLabel" />
    [HtmlAttributeName(nameof(HideLabel))]
    public bool HideLabel { get; set; }

    private protected override async Task<string> RenderAsync(TagHelperContext context, TagHelperOutput output, Dictionary<string, object?> parameters)
    {
        var content = await output.GetChildContentAsync();
        if (!content.IsEmptyOrWhiteSpace)
        {
            parameters[nameof(IconWithLabel.ChildContent)] = (RenderFragment)(builder => builder.AddMarkupContent(0, Slot));
        }

        var html = await base.RenderAsync(context, output, parameters);
        return html.Replace(Slot, content.GetContent());
    }
}
