using IconBlazor.Catalog;
using IconBlazor.Rendering;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace IconBlazor;

/// <summary>The parameters that <see cref="Icon"/> and <see cref="IconWithLabel"/> share.</summary>
public abstract class IconBase : IComponent
{
    private RenderHandle _renderHandle;
    private CatalogSnapshot? _catalog;
    private string? _renderedName;
    private string? _idPrefix;

    private IconOptions _options = IconOptions.None;
    private IconEntry? _firstIcon;
    private bool _hasChanged;

    private protected IconBase() { }

    /// <summary>The icon's name: <c>social:facebook</c> for <c>Icons/social/facebook.svg</c>. Without one, only <see cref="Fallback"/> is drawn.</summary>
    [Parameter]
    [EditorRequired]
    [IconName]
    public string? Name { get; set; }

    /// <summary>The height, in pixels (<c>24</c>) or as a CSS length (<c>1.5em</c>). The default is <c>1em</c>. The width follows the icon's shape.</summary>
    [Parameter]
    public string? Size { get; set; }

    /// <summary>The width. Given alone, the height follows the icon's shape.</summary>
    [Parameter]
    public string? Width { get; set; }

    /// <summary>The height. It takes the place of <see cref="Size"/>.</summary>
    [Parameter]
    public string? Height { get; set; }

    /// <summary>A CSS colour for what follows the text colour, and for all of a one-colour icon.</summary>
    [Parameter]
    public string? Color { get; set; }

    /// <summary>CSS colours that replace the icon's own, in the order that those are first painted. The last one repeats.</summary>
    [Parameter]
    public IReadOnlyList<string>? Colors { get; set; }

    /// <summary>The width of strokes, in the icon's own units. It cannot change an icon that a font draws.</summary>
    [Parameter]
    public double? StrokeWidth { get; set; }

    /// <summary>The accessible name and tooltip. Without it or an <c>aria-label</c>, screen readers skip the icon.</summary>
    [Parameter]
    public string? Title { get; set; }

    /// <summary>A longer description for screen readers.</summary>
    [Parameter]
    public string? Description { get; set; }

    /// <summary>Degrees to turn the icon clockwise.</summary>
    [Parameter]
    public double Rotate { get; set; }

    /// <summary><c>Horizontal</c>, <c>Vertical</c> or <c>Both</c> mirrors the icon. <c>Rtl</c> mirrors it in right-to-left text only.</summary>
    [Parameter]
    public string? Flip { get; set; }

    /// <summary>Whether the icon turns without end.</summary>
    [Parameter]
    public bool Spin { get; set; }

    /// <summary>The icon to draw when <see cref="Name"/> is empty, or is unknown and would draw the built-in question mark.</summary>
    [Parameter]
    [IconName]
    public string? Fallback { get; set; }

    /// <summary><c>Lazy</c> requests the icon's file only when it nears the viewport. The default is <c>Eager</c>.</summary>
    [Parameter]
    public string? Loading { get; set; }

    /// <summary>Whether the icon's markup is in the page, so that it needs no other file, as in an e-mail.</summary>
    [Parameter]
    public bool Inline { get; set; }

    /// <summary>Whether an icon that is taller than its text is centred on that text, and leaves the line's height alone.</summary>
    [Parameter]
    public bool Center { get; set; }

    /// <summary>Other attributes for the outer element. <c>class</c> and <c>style</c> add to its own.</summary>
    [Parameter(CaptureUnmatchedValues = true)]
    public IReadOnlyDictionary<string, object>? AdditionalAttributes { get; set; }

    // The provider rather than a logger, so that a test with no services set up still renders.
    [Inject]
    private IServiceProvider? Services { get; set; }

    void IComponent.Attach(RenderHandle renderHandle)
    {
        _renderHandle = renderHandle;
        IconLog.Remember(Services);
    }

    Task IComponent.SetParametersAsync(ParameterView parameters)
    {
        var catalog = CatalogSnapshot.Current;
        SetParameters(parameters);
        var options = CaptureOptions();
        if (catalog != _catalog || Name != _renderedName || options != _options || options.HasContent)
        {
            (_catalog, _renderedName, _options) = (catalog, Name, options);
            _renderHandle.Render(Render);
        }

        return Task.CompletedTask;
    }

    /// <summary>Sets a parameter that most uses have.</summary>
    private protected virtual bool TrySet(string parameter, string value)
    {
        switch (parameter)
        {
            case nameof(Name):
                Name = value;
                return true;
            case nameof(Size):
                Size = value;
                return true;
            case nameof(Title):
                Title = value;
                return true;
            default:
                return false;
        }
    }

    private protected virtual IconOptions CaptureOptions() =>
        new(
            Size,
            Width,
            Height,
            Color,
            new(Colors),
            StrokeWidth,
            Title,
            Description,
            Rotate,
            Flip,
            Spin,
            Fallback,
            Loading,
            new(AdditionalAttributes)
        )
        {
            Inline = Inline,
            Center = Center,
        };

    private protected abstract void Render(RenderTreeBuilder builder, in IconRenderer icon, IconOptions options);

    private void Render(RenderTreeBuilder builder)
    {
        var log = new IconLog(Services);
        var icon = _catalog!.Resolve(
            new(Name, log)
            {
                Fallback = Fallback,
                IsInline = Inline,
                Component = _renderHandle,
            }
        );
        var idPrefix = icon?.HasIds == true ? _idPrefix ??= IconEntry.NewIdPrefix() : null;
        _firstIcon = icon is null ? null : _firstIcon ?? icon;
        _hasChanged = icon is not null && (_hasChanged || icon != _firstIcon);
        Render(
            builder,
            new(icon, idPrefix, _catalog, Services) { IsWrapped = _firstIcon?.StyleSheet is not null, HasChanged = _hasChanged },
            _options
        );
    }

    /// <summary>Most icons have a name, a size, a title and a class at most, and so skip Blazor's reflection.</summary>
    private void SetParameters(ParameterView parameters)
    {
        Dictionary<string, object>? attributes = null;

        foreach (var parameter in parameters)
        {
            if (parameter.Value is not string value || !(TrySet(parameter.Name, value) || parameter.Name is "class" or "style" or "id"))
            {
                AdditionalAttributes = null;
                parameters.SetParameterProperties(this);
                return;
            }

            if (char.IsLower(parameter.Name[0]))
            {
                (attributes ??= new(StringComparer.OrdinalIgnoreCase))[parameter.Name] = value;
            }
        }

        AdditionalAttributes = attributes;
    }
}
