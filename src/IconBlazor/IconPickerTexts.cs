namespace IconBlazor;

/// <summary>The texts of an <see cref="IconPicker"/>. Set them to translate it.</summary>
public sealed class IconPickerTexts
{
    /// <summary>Shown while no icon is chosen.</summary>
    public string Placeholder { get; init; } = "Choose an icon";

    /// <summary>The name and placeholder of the search box.</summary>
    public string Search { get; init; } = "Search icons";

    /// <summary>The name of the grid, for screen readers.</summary>
    public string Icons { get; init; } = "Icons";

    /// <summary>The name of the button that clears the value.</summary>
    public string Clear { get; init; } = "Clear the icon";

    /// <summary>Says how many icons match.</summary>
    public Func<int, string> Count { get; init; } =
        count =>
            count switch
            {
                0 => "No icon matches.",
                1 => "1 icon",
                _ => $"{count:N0} icons",
            };
}
