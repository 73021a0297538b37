using Microsoft.AspNetCore.Razor.TagHelpers;

namespace IconBlazor.TagHelpers;

/// <summary>Links the style sheets, as <see cref="IconHead"/> does.</summary>
[HtmlTargetElement(nameof(IconHead))]
[HtmlTargetElement("icon-head")]
public sealed class IconHeadTagHelper() : ComponentTagHelper(typeof(IconHead))
{
    /// <inheritdoc cref="IconHead.Preload" />
    public string? Preload { get; set; }
}
