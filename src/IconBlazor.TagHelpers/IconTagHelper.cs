using Microsoft.AspNetCore.Razor.TagHelpers;

namespace IconBlazor.TagHelpers;

/// <summary>Draws an icon by name, as <see cref="Icon"/> does.</summary>
[HtmlTargetElement(nameof(Icon))]
public sealed class IconTagHelper() : IconTagHelperBase(typeof(Icon));
