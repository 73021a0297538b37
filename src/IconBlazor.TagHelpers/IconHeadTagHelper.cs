using Microsoft.AspNetCore.Razor.TagHelpers;

namespace IconBlazor.TagHelpers;

/// <summary>Links the style sheets, as <see cref="IconHead"/> does.</summary>
[HtmlTargetElement(nameof(IconHead))]
public sealed class IconHeadTagHelper() : ComponentTagHelper(typeof(IconHead))
{
    /// <inheritdoc cref="IconHead.Preload" />
    public string? Preload { get; set; }
}
