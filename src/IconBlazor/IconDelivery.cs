namespace IconBlazor;

/// <summary>How an icon reaches the browser. The build picks the cheapest way that is right in every browser.</summary>
public enum IconDelivery
{
    /// <summary>As a symbol in its namespace's sprite.</summary>
    Sprite,

    /// <summary>As a file of its own, because it has gradients, masks or filters. It keeps its own colours.</summary>
    Image,

    /// <summary>As markup in the page.</summary>
    Inline,

    /// <summary>As glyphs in its namespace's font.</summary>
    Font,
}
