using IconBlazor.Compiler.Markup.Reading;

namespace IconBlazor.Compiler.Sources.Collections;

/// <summary>Where a glyph stands in its own font, in that font's units.</summary>
/// <param name="Em">The font's units per em.</param>
/// <param name="Ascent">How far the font reaches above the baseline.</param>
/// <param name="Descent">How far the font reaches below the baseline.</param>
/// <param name="Advance">The width that the glyph takes in a line.</param>
/// <param name="ViewBox">The box of the icon that is made of the glyph, measured from the glyph's origin with y pointing down.</param>
internal sealed record GlyphMetrics(double Em, double Ascent, double Descent, double Advance, Box ViewBox)
{
    /// <summary>For an icon that its font tool has scaled to fill one em.</summary>
    public static GlyphMetrics OfSvg(string svg, double em, double descent)
    {
        var width = em * (Box.Parse(SvgReader.Read(svg)["viewBox"]) is { Width: > 0, Height: > 0 } box ? box.AspectRatio : 1);
        return new(em, em - descent, descent, width, new(0, descent - em, width, em));
    }
}

/// <summary>A glyph with the class that its font's style sheet gives it.</summary>
internal sealed record SheetGlyph(FontSheet Sheet, string Class, Func<GlyphMetrics> Measure);
