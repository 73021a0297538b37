namespace IconBlazor.Compiler.Delivery;

/// <summary>An icon as a symbol with no id. It gets one in its sprite.</summary>
internal static class SymbolMarkup
{
    // WebKit draws an embedded SVG's masks at the symbol's own size, so that is made large.
    private const double ImageHeight = 1024;

    public static string Write(SvgElement root)
    {
        var symbol = root.CloneWithoutChildren();
        (symbol.Name, symbol.Children) = ("symbol", root.Children);
        return SvgWriter.Write(symbol);
    }

    /// <summary>A symbol that shows a whole SVG file, with any effect, from a <c>data:</c> URL.</summary>
    public static string ForImage(Box viewBox, string url)
    {
        var frame = new Box(0, 0, ImageHeight * viewBox.AspectRatio, ImageHeight);
        var image = new SvgElement("image")
        {
            ["width"] = Numbers.Format(frame.Width),
            ["height"] = Numbers.Format(frame.Height),
            ["href"] = url,
        };
        return Write(new("svg") { ["viewBox"] = frame.ToString(), Children = [image] });
    }
}
