namespace IconBlazor.Compiler.Geometry;

internal static class UserSpace
{
    /// <summary>A percentage in user space is of the viewBox. This makes it a length, which holds in any other frame.</summary>
    public static void PinPercentages(SvgElement root, Box box)
    {
        static bool IsInUserSpace(SvgElement element) =>
            (element["gradientUnits"] ?? element["maskUnits"] ?? element["filterUnits"]) == "userSpaceOnUse";

        foreach (var element in root.All().Where(IsInUserSpace))
        {
            (string Name, string? Default)[] lengths = element.Name switch
            {
                "linearGradient" => [("x1", "0"), ("y1", "0"), ("x2", "100%"), ("y2", "0")],
                "radialGradient" => [("cx", "50%"), ("cy", "50%"), ("r", "50%"), ("fx", null), ("fy", null), ("fr", null)],
                _ => [("x", "-10%"), ("y", "-10%"), ("width", "120%"), ("height", "120%")],
            };
            foreach (var (name, fallback) in lengths)
            {
                var whole =
                    name.EndsWith('r') ? box.Diagonal
                    : name.Contains('y') || name == "height" ? box.Height
                    : box.Width;
                var value = element[name] ?? (element["href"] is null ? fallback : null);
                element[name] = value is not null && Numbers.ParseLength(value, whole) is { } length ? Numbers.Format(length) : value;
            }
        }
    }
}
