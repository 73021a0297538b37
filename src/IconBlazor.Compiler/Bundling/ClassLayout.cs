namespace IconBlazor.Compiler.Bundling;

/// <summary>Where a class's icon stands in its line, so that it takes the place of its set's own font.</summary>
/// <param name="Height">The height of the viewBox, in the element's em.</param>
/// <param name="OnElement">What the font's style sheet sets on the element itself, if anything.</param>
internal sealed record ClassLayout(double Height, string? OnElement)
{
    /// <summary>Bootstrap's, which most icon fonts share: one em high, and an eighth below the baseline.</summary>
    public static readonly ClassLayout Usual = new(1, null);

    private const string Boxed = "display:inline-block;line-height:1";

    /// <summary>How far the viewBox reaches below the baseline, in the element's em. It is centred on the usual one.</summary>
    public double Drop => 0.125 + ((Height - 1) / 2);

    // Font Awesome 7 draws an em of 512 units in the middle of a viewBox of 640.
    public static ClassLayout Of(string icon, Box viewBox) =>
        IconName.NamespaceOf(icon).Split('-')[0] switch
        {
            "fa7" when viewBox.Height == 640 => new(1.25, Boxed + ";text-align:center"),
            "fa" or "fa6" or "fa7" => new(1, Boxed),
            _ => Usual,
        };
}
