using CsCheck;
using IconBlazor.Compiler.Markup;
using IconBlazor.Compiler.Markup.Paths;
using SkiaSharp;

namespace IconBlazor.Compiler.Tests.Markup.Paths;

public class PathTests
{
    [Theory]
    [InlineData("M 1.0,2.0 L 3.0,2.0 L 3.0,5.5 Z", "M1 2h2v3.5z")]
    [InlineData("m1 1 .5.5-.25.5", "M1 1l.5.5-.25.5")]
    [InlineData("M0 0C0 1 1 2 2 2C3 2 4 1 4 0", "M0 0c0 1 1 2 2 2s2-1 2-2")]
    [InlineData("M2 2a5 5 0 1010 0", "M2 2a5 5 0 1 0 10 0")]
    [InlineData("M2 2h4v4za1 1 0 0 1 2 0", "M2 2h4v4zM2 2a1 1 0 0 1 2 0")]
    [InlineData("M20 20h2M23 21h1M2 2h1", "M20 20h2m1 1h1M2 2h1")]
    [InlineData("M1e1 1E-1h0M5 5z", "M10 .1h0M5 5z")]
    [InlineData("M1.004 1l1.004 0 1.004 0 1.004 0", "M1 1h1.01 1 1.01")]
    [InlineData("M12 2a10 10 0 1 1-.001 0", "M12 2a10 10 0 1 1-.001 0")]
    public void Path_data_is_minified(string source, string expected) => Assert.Equal(expected, Minify(source));

    // Skia reads both texts, so a fault that the parser and the writer share cannot hide.
    [Fact]
    public void Minifying_never_changes_the_geometry()
    {
        var number = Gen.Int[-12_000, 12_000].Select(n => Numbers.Format(n / 1000.0));
        var segment = Gen.Select(Gen.Char["LlHhVvCcSsQqAa"], number.Array[6], Gen.Int[0, 3], (command, n, flags) => command
            + (
                char.ToLowerInvariant(command) switch
                {
                    'h' or 'v' => n[0],
                    'l' => $"{n[0]},{n[1]}",
                    's' or 'q' => string.Join(' ', n[..4]),
                    'c' => string.Join(' ', n),
                    _ => $"{3 + flags} {3 + flags} 0 {flags / 2} {flags % 2} {n[0]} {n[1]}",
                }
            ));
        foreach (var source in segment.Array[1, 8].Select(segments => "M3.333 4.444" + string.Concat(segments)).Take(1500))
        {
            var minified = Minify(source);
            using SKPathMeasure before = new(SKPath.ParseSvgPathData(source), resScale: 100),
                after = new(SKPath.ParseSvgPathData(minified), resScale: 100);
            for (var step = 0; step <= 10 && before.Length > 0.1; step++)
            {
                Assert.True(
                    SKPoint.Distance(before.GetPosition(before.Length * step / 10), after.GetPosition(after.Length * step / 10)) < 0.1,
                    $"{source} became {minified}"
                );
            }

            Assert.Equal(minified, Minify(minified));
        }
    }

    private static string Minify(string data) => PathWriter.Write(PathRounding.Round(PathParser.Parse(data, out _), 2));
}
