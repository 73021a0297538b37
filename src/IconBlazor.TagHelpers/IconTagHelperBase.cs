using System.Globalization;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace IconBlazor.TagHelpers;

/// <summary>The parameters of <see cref="IconBase"/>. Other attributes go on the outer element.</summary>
public abstract class IconTagHelperBase : ComponentTagHelper
{
    private protected IconTagHelperBase(Type component)
        : base(component) { }

    /// <inheritdoc cref="IconBase.Name" />
    [IconName]
    public string? Name { get; set; }

    /// <inheritdoc cref="IconBase.Size" />
    public string? Size { get; set; }

    /// <inheritdoc cref="IconBase.Width" />
    public string? Width { get; set; }

    /// <inheritdoc cref="IconBase.Height" />
    public string? Height { get; set; }

    /// <inheritdoc cref="IconBase.Color" />
    public string? Color { get; set; }

    /// <inheritdoc cref="IconBase.Colors" />
    public IReadOnlyList<string>? Colors { get; set; }

    /// <inheritdoc cref="IconBase.StrokeWidth" />
    [HtmlAttributeName(nameof(StrokeWidth))]
    public double? StrokeWidth { get; set; }

    /// <inheritdoc cref="IconBase.Title" />
    [HtmlAttributeNotBound]
    public string? Title { get; set; }

    /// <inheritdoc cref="IconBase.Description" />
    [HtmlAttributeNotBound]
    public string? Description { get; set; }

    /// <inheritdoc cref="IconBase.Rotate" />
    public double Rotate { get; set; }

    /// <inheritdoc cref="IconBase.Flip" />
    public string? Flip { get; set; }

    /// <inheritdoc cref="IconBase.Spin" />
    public bool Spin { get; set; }

    /// <inheritdoc cref="IconBase.Fallback" />
    [IconName]
    public string? Fallback { get; set; }

    /// <inheritdoc cref="IconBase.Loading" />
    public string? Loading { get; set; }

    /// <inheritdoc cref="IconBase.Inline" />
    public bool Inline { get; set; }

    /// <inheritdoc cref="IconBase.Center" />
    public bool Center { get; set; }

    // Text is read from the attribute and not bound, because Razor gives a string property entities and localised HTML as they stand.
    private protected override Task AddParametersAsync(TagHelperOutput output, Dictionary<string, object?> parameters)
    {
        parameters[nameof(Title)] = Title;
        parameters[nameof(Description)] = Description;
        foreach (var attribute in output.Attributes)
        {
            parameters[attribute.Name] = ValueOf(attribute);
        }

        if (double.TryParse(parameters.GetValueOrDefault("stroke-width") as string, CultureInfo.InvariantCulture, out var width))
        {
            parameters.Remove("stroke-width");
            parameters[nameof(StrokeWidth)] = width;
        }

        return Task.CompletedTask;
    }
}
