using Microsoft.AspNetCore.Components;

namespace IconBlazor.Rendering;

/// <summary>A copy of an icon's parameters. Two that are equal render the same.</summary>
internal sealed record IconOptions(
    string? Size,
    string? Width,
    string? Height,
    string? Color,
    ColorList Colors,
    double? StrokeWidth,
    string? Title,
    string? Description,
    double Rotate,
    string? Flip,
    bool Spin,
    string? Fallback,
    string? Loading,
    AttributeList Attributes
)
{
    /// <summary>Those of an icon that has only a name.</summary>
    public static IconOptions None { get; } =
        new(null, null, null, null, new(null), null, null, null, 0, null, false, null, null, new(null));

    /// <summary>Whether the element has no size of its own, so that it fills the <c>svg</c> of another library.</summary>
    public bool FillsSlot { get; init; }

    public string? Label { get; init; }

    public string? Position { get; init; }

    public bool HideLabel { get; init; }

    public bool Inline { get; init; }

    public bool Center { get; init; }

    /// <summary>Child content can change with no change to any parameter.</summary>
    public bool HasContent { get; init; }

    /// <summary>Whether screen readers skip the icon even if it has a title.</summary>
    public bool IsDecoration { get; init; }
}

/// <summary>Copies the list, as its owner may change it in place.</summary>
internal readonly struct ColorList(IReadOnlyList<string>? colors) : IEquatable<ColorList>
{
    public string[] Items { get; } = colors is null ? [] : [.. colors];

    public bool Equals(ColorList other) => Items.AsSpan().SequenceEqual(other.Items);

    public override bool Equals(object? obj) => obj is ColorList other && Equals(other);

    public override int GetHashCode() => Items.Length;
}

internal readonly struct AttributeList(IReadOnlyDictionary<string, object>? attributes) : IEquatable<AttributeList>
{
    public KeyValuePair<string, object>[] Items { get; } = attributes is null ? [] : [.. attributes];

    public string? Find(string name)
    {
        foreach (var (key, value) in Items)
        {
            if (key.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                return value?.ToString() is { Length: > 0 } text ? text : null;
            }
        }

        return null;
    }

    /// <summary>Whether Blazor would write the attribute.</summary>
    public bool Has(string name)
    {
        foreach (var (key, value) in Items)
        {
            if (key.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                return value is not (null or false);
            }
        }

        return false;
    }

    /// <summary>Our own value of an attribute, followed by the user's.</summary>
    public string? Append(string name, string? own, string separator) =>
        Find(name) is { } given
            ? own is null
                ? given
                : own + separator + given
            : own;

    public bool Equals(AttributeList other)
    {
        var isSame = Items.Length == other.Items.Length;
        for (var i = 0; isSame && i < Items.Length; i++)
        {
            isSame = Items[i].Key == other.Items[i].Key && IsSame(Items[i].Value, other.Items[i].Value);
        }

        return isSame;
    }

    public override bool Equals(object? obj) => obj is AttributeList other && Equals(other);

    public override int GetHashCode() => Items.Length;

    // Any other object may have changed inside.
    private static bool IsSame(object? a, object? b) => a is null or string or ValueType or Delegate or EventCallback && Equals(a, b);
}
