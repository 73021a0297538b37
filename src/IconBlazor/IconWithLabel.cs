using IconBlazor.Rendering;
using IconBlazor.Shared;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace IconBlazor;

/// <summary>An icon and a label that never wrap apart. The label alone is what screen readers announce.</summary>
/// <example><code>&lt;button&gt;&lt;IconWithLabel Name="trash" Label="Delete" /&gt;&lt;/button&gt;</code></example>
public sealed class IconWithLabel : IconBase
{
    /// <summary>The label's text.</summary>
    [Parameter]
    public string? Label { get; set; }

    /// <summary>The label as markup, in place of <see cref="Label"/>.</summary>
    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    /// <summary>Where the icon stands: at the label's <c>Start</c> (the default), <c>End</c>, <c>Top</c> or <c>Bottom</c>.</summary>
    [Parameter]
    public string? Position { get; set; }

    /// <summary>Whether only the icon shows. Screen readers still get the label.</summary>
    [Parameter]
    public bool HideLabel { get; set; }

    private protected override IconOptions CaptureOptions() =>
        base.CaptureOptions() with
        {
            Label = Label,
            Position = Position,
            HideLabel = HideLabel,
            HasContent = ChildContent is not null,
        };

    private protected override bool TrySet(string parameter, string value)
    {
        Label = parameter == nameof(Label) ? value : Label;
        return parameter == nameof(Label) || base.TrySet(parameter, value);
    }

    private protected override void Render(RenderTreeBuilder builder, in IconRenderer icon, IconOptions options)
    {
        var position = icon.Log.Choose(nameof(Position), Position, IconValues.Positions);
        var isLabelFirst = position is "End" or "Bottom";

        // As an attribute, a hidden label stays hidden even where our CSS is not linked.
        var isLabelInIcon = HideLabel && ChildContent is null && !icon.IsEmpty;
        builder.OpenElement(0, "span");
        builder.AddMultipleAttributes(1, options.Attributes.Items);
        builder.AddAttribute(
            2,
            "class",
            options.Attributes.Append("class", position is "Top" or "Bottom" ? "ib-labelled ib-stacked" : "ib-labelled", " ")
        );
        if (isLabelFirst && !isLabelInIcon)
        {
            builder.AddContent(3, RenderLabel);
        }

        var naming = isLabelInIcon && !string.IsNullOrEmpty(Label) ? new Dictionary<string, object> { ["aria-label"] = Label } : null;
        builder.OpenRegion(4);
        icon.Render(builder, options with { Attributes = new(naming), IsDecoration = naming is null });
        builder.CloseRegion();
        if (!isLabelFirst && !isLabelInIcon)
        {
            builder.AddContent(5, RenderLabel);
        }

        builder.CloseElement();
    }

    private void RenderLabel(RenderTreeBuilder builder)
    {
        builder.OpenElement(0, "span");
        builder.AddAttribute(1, "class", HideLabel ? "ib-unseen" : "ib-label");
        builder.AddContent(2, ChildContent);
        builder.AddContent(3, ChildContent is null ? Label : null);
        builder.CloseElement();
    }
}
