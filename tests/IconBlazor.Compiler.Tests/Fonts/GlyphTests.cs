using CsCheck;
using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Fonts;
using IconBlazor.Compiler.Geometry;
using IconBlazor.Compiler.Sources;
using SkiaSharp;

namespace IconBlazor.Compiler.Tests.Fonts;

public class GlyphTests
{
    [Theory]
    [InlineData("<path d='M2 2h20v20H2zM7 7h10v10H7z' fill-rule='evenodd'/>", 300)]
    [InlineData("<path d='M2 2h20v20H2zM7 7h10v10H7z'/>", 400)]
    [InlineData("<path d='M2 2h10v10H2z'/><path d='M7 7v10h10V7z' fill='#000'/>", 175)]
    [InlineData("<path d='M4 12h16' stroke='#000' stroke-width='4' stroke-linecap='square'/>", 80)]
    [InlineData("<path d='M12 12z' stroke='#000' stroke-width='10' stroke-linecap='round'/>", 78.54)]
    [InlineData("<path d='M2 12h20' stroke='#000' stroke-width='4' stroke-dasharray='5'/>", 40)]
    [InlineData("<path d='M2 2v10' stroke='#000' stroke-width='2' transform='scale(3 1)'/>", 60)]
    [InlineData("<path d='M-10-10h22v22h-22z'/>", 144)]
    [InlineData("<clipPath id='c'><path d='M0 0h24L0 24z'/></clipPath><path d='M0 0h24v24H0z' clip-path='url(#c)'/>", 288)]
    [InlineData("<g opacity='.5'><path d='M2 2h10v10H2z'/><path d='M7 7h10v10H7z'/></g>", 87.5)]
    [InlineData("<path d='M2 2h10v10H2z' opacity='.5'/><path d='M7 7h10v10H7z' opacity='.5'/>", 93.75)]
    public void Glyphs_cover_the_area_that_geometry_gives(string content, double area) =>
        Assert.InRange(Ink(DrawGlyphs(Sample.Compile(content, IconMode.Font))), area * 0.99, area * 1.01);

    [Fact]
    public void Dashes_along_a_path_length_stay_SVG() =>
        Assert.Contains(
            "pathLength",
            Sample
                .Compile("<path d='M2 12h20' stroke='#000' stroke-width='4' pathLength='4' stroke-dasharray='1'/>", IconMode.Font)
                .FallbackReason
        );

    [Fact]
    public void Glyphs_of_generated_shapes_cover_the_same_area_as_the_source()
    {
        var shape = Gen.Select(Gen.Int[0, 4], Gen.Int[2, 22].Array[10], Gen.Int[0, 5], Gen.Int[0, 359], (kind, n, paint, angle) => "<"
            + kind switch
            {
                0 => $"ellipse cx='{n[0]}' cy='{n[1]}' rx='{(n[2] / 2) + 1}' ry='{(n[3] / 2) + 1}'",
                1 => $"rect x='{n[0] / 2}' y='{n[1] / 2}' width='{n[2]}' height='{n[3]}' rx='{n[4] / 5}'",
                2 => $"polygon points='{string.Join(' ', n)}'",
                3 => $"path d='M{n[0]} {n[1]}C{string.Join(' ', n[2..8])}L{n[8]} {n[9]}'",
                _ => $"path d='M{n[0]} {n[1]}Q{string.Join(' ', n[2..6])}A{n[6]} {n[7]} 0 0 1 {n[8]} {n[9]}z'",
            }
            + $" transform='rotate({angle} 12 12)' "
            + paint switch
            {
                0 => "",
                1 => "fill-rule='evenodd'",
                2 => "fill='none' stroke='#000' stroke-width='2' stroke-linecap='round' stroke-linejoin='round'",
                3 => "fill='none' stroke='#000' stroke-width='1.5'",
                4 => "fill='none' stroke='#000' stroke-width='2' stroke-dasharray='4 2'",
                _ => "fill-opacity='.5'",
            }
            + "/>");
        var fallbacks = 0;
        foreach (var content in shape.Array[1, 3].Select(shapes => string.Concat(shapes)).Take(400))
        {
            var icon = Sample.Compile(content, IconMode.Font);
            var expected = Ink(Sample.Draw(Sample.Clean(Sample.Svg(content)), 240));
            fallbacks += icon.Kind == DeliveryKind.Font ? 0 : 1;
            Assert.True(icon.Kind != DeliveryKind.Font || Math.Abs(Ink(DrawGlyphs(icon)) - expected) <= 0.5 + (expected * 0.01), content);
        }

        Assert.InRange(fallbacks, 0, 12);
    }

    [Fact]
    public void There_is_one_layer_for_each_run_of_a_colour()
    {
        var icon = Sample.Compile(
            "<circle r='20' fill='red'/><circle cx='24' r='9' fill='red'/><circle r='12' fill='currentColor'/><circle r='6' fill='red'/>",
            IconMode.Font
        );

        Assert.Equal(["#f00", "currentColor", "#f00"], icon.Layers.Select(layer => icon.Colors[layer.Color]));
    }

    [Theory]
    [InlineData("0.6667", "its detail is too fine to be drawn as text")]
    [InlineData("3", null)]
    public void A_black_outline_around_a_colour_falls_back_if_text_would_thin_it(string width, string reason) =>
        Assert.Equal(
            reason,
            Sample.Compile($"<path d='M4 4h16v16H4z' fill='#e72' stroke='#000' stroke-width='{width}'/>", IconMode.Font).FallbackReason
        );

    [Fact]
    public void A_level_hairline_that_would_snap_to_twice_its_weight_falls_back()
    {
        var framed =
            "<path d='M3 3h18v18H3z' fill='green'/><path d='M.12.12h23.76v23.76H.12z' fill='none' stroke='#000' stroke-width='.12'/>";

        Assert.Equal("its detail is too fine to be drawn as text", Sample.Compile(framed, IconMode.Font).FallbackReason);
    }

    [Fact]
    public void An_icon_that_glyphs_cannot_match_falls_back_with_the_reason()
    {
        var stripes = string.Concat(Enumerable.Range(0, 70).Select(n => $"<circle r='{70 - n}' fill='{(n % 2 == 0 ? "red" : "blue")}'/>"));
        var hairlines = string.Concat(Enumerable.Range(0, 16).Select(n => $"<path d='M{n * 15}e-1 0h.2v24h-.2z'/>"));
        var seeThrough = "<g opacity='.5'><circle r='20' fill='red'/><circle r='20' fill='blue' opacity='.8'/></g>";

        Assert.Equal("it draws nothing", Sample.Compile("", IconMode.Font).FallbackReason);
        Assert.Equal("it needs 70 layers, and the limit is 64", Sample.Compile(stripes, IconMode.Font).FallbackReason);
        Assert.Equal("its detail is too fine to be drawn as text", Sample.Compile(hairlines, IconMode.Font).FallbackReason);
        Assert.Equal("its glyphs do not look like the source", Sample.Compile(seeThrough, IconMode.Font).FallbackReason);
    }

    [Theory]
    [InlineData("lucide-static/icons", 1.0)]
    [InlineData("bootstrap-icons/icons", 1.0)]
    [InlineData("@twemoji/svg", 0.98)]
    public void Real_sets_are_drawn_by_glyphs(string set, double share)
    {
        var sources = new SourceFinder(_ => false, []).Find([new(Repository.NodeModule(set), null, new())]);

        var icons = new IconCompiler(IconMode.Font, new()).Compile(sources, []);

        Assert.True(
            icons.Count(icon => icon.Kind == DeliveryKind.Font) >= share * sources.Count,
            string.Join('\n', icons.Where(icon => icon.Kind != DeliveryKind.Font).Select(icon => $"{icon.Name}: {icon.FallbackReason}"))
        );
    }

    private static Raster DrawGlyphs(CompiledIcon icon) => Raster.Draw(new(0, 0, 960, 960), 240, canvas =>
        {
            foreach (var layer in icon.Layers)
            {
                using var paint = new SKPaint
                {
                    IsAntialias = true,
                    Color = SKColors.Black.WithAlpha((byte)Math.Round(layer.Opacity * 255)),
                };
                canvas.DrawPath(layer.Glyph.ToPath(new FontSettings().Top), paint);
            }
        });

    // In the square units of a 24-unit icon.
    private static double Ink(Raster raster) => raster.Pixels.Where((_, index) => index % 4 == 3).Sum(alpha => alpha / 255.0) / 100;
}
