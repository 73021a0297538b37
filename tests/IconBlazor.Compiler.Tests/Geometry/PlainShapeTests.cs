using IconBlazor.Compiler.Cleaning;
using IconBlazor.Compiler.Geometry;

namespace IconBlazor.Compiler.Tests.Geometry;

// A glyph's self-check compares it with these shapes, so a fault in reading them would pass that check.
public class PlainShapeTests
{
    [Theory]
    [InlineData("<path d='M2 2h20v20H2zM7 7h10v10H7z' fill-rule='evenodd' fill='#36c' stroke='#c00'/>")]
    [InlineData("<path d='M4 20 12 4l8 16' fill='none' stroke='#36c' stroke-width='4'/>")]
    [InlineData("<path d='M4 20 12 8l8 12' fill='none' stroke='#36c' stroke-width='4' stroke-miterlimit='1.2' stroke-linecap='square'/>")]
    [InlineData("<path d='M4 20 12 8l8 12' fill='none' stroke='#36c' stroke-width='4' stroke-linejoin='bevel'/>")]
    [InlineData(
        "<path d='M4 20 12 8l8 12M4 4z' fill='none' stroke='#36c' stroke-width='4' stroke-linejoin='round' stroke-linecap='round'/>"
    )]
    [InlineData("<rect x='2' y='6' width='20' height='10' rx='7' fill='#36c'/>")]
    [InlineData("<rect x='2' y='2' width='20' height='20' ry='7' fill='#36c'/>")]
    [InlineData("<rect x='2' y='2' width='20' height='20' rx='3' ry='9' fill='#36c' stroke='#c00' stroke-width='2'/>")]
    [InlineData("<ellipse cx='12' cy='12' rx='10' ry='5' fill='#36c'/><circle cx='20' cy='20' r='8' fill='#c00'/>")]
    [InlineData("<ellipse cx='12' cy='12' ry='5' fill='#36c'/>")]
    public void Plain_shapes_are_drawn_as_Svg_Skia_draws_them(string content)
    {
        var icon = Sample.Clean(Sample.Svg(content));
        using var plain = Scene.Trace((ReducedIcon)icon, 960);

        Assert.NotEmpty(plain.Shapes);
        Assert.InRange(Raster.Draw(plain.Frame, 96, plain.Draw).DifferenceFrom(Sample.Draw(icon)), 0, 0.0003);
    }

    [Theory]
    [InlineData("<path d='M2 2h9v9z' opacity='.5'/>")]
    [InlineData("<path d='M2 2h9v9z' transform='rotate(9)' stroke='#000'/>")]
    [InlineData("<path d='M2 2h9v9z' stroke='#000' stroke-dasharray='2'/>")]
    [InlineData("<path d='M2 2h9v9z' stroke='red' stroke-width='3' paint-order='stroke'/>")]
    public void Anything_more_is_left_to_Svg_Skia(string content) =>
        Assert.Null(PlainShape.TryRead(Sample.Clean(Sample.Svg(content)).Root));
}
