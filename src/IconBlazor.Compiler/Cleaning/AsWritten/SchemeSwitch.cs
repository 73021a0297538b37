using IconBlazor.Compiler.Cleaning.Model;
using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Cleaning.AsWritten;

/// <summary>
/// A dark-mode rule follows the system, and the page may have chosen otherwise. Only <c>light-dark()</c> knows the page's scheme, so the
/// file is drawn once for each scheme, behind masks in that colour.
/// </summary>
internal static class SchemeSwitch
{
    public static List<SvgElement> Create(SvgElement root, Box viewBox, Func<SvgElement, IdNames, SvgElement> draw)
    {
        var (names, content) = (new IdNames(), new List<SvgElement>());
        foreach (var (scheme, shown) in (ReadOnlySpan<(Schemes, string)>)[(Schemes.Light, "#fff,#000"), (Schemes.Dark, "#000,#fff")])
        {
            var variant = root.Clone();
            ColorScheme.SettleRules(variant, scheme);
            if (!ColorScheme.IsSetInside(variant))
            {
                ColorScheme.SettleColors(variant, scheme);
            }

            var (id, area, mask) = (
                names.For($"mask {scheme}"),
                viewBox.Inflate(viewBox.Height).ToRect(),
                viewBox.Inflate(viewBox.Height).ToRect()
            );
            area["fill"] = $"light-dark({shown})";
            (mask.Name, mask["id"], mask["maskUnits"], mask.Children) = ("mask", id, "userSpaceOnUse", [area]);
            content.AddRange([mask, new("g") { ["mask"] = Reference.To(id), Children = [draw(variant, names)] }]);
        }

        return content;
    }
}
