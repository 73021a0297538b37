using CsCheck;
using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Geometry;
using IconBlazor.Compiler.Markup.Reading;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Tests.Cleaning;

public class CleaningTests
{
    private static readonly string[] Inputs = [.. Directory.GetFiles(Sample.Cases, "*.svg").Order(StringComparer.Ordinal)];

    public static TheoryData<string> Names => [.. Inputs.Select(Path.GetFileNameWithoutExtension)];

    [Theory]
    [MemberData(nameof(Names))]
    public void Input_becomes_its_expected_file_and_then_stays_so(string name)
    {
        var cleaned = Sample.Clean(File.ReadAllText(Path.Combine(Sample.Cases, name + ".svg"))).ToDocument();

        Assert.Equal(File.ReadAllText(Path.Combine(Sample.Cases, name + ".expected")).Replace(">\n<", "><").Trim(), cleaned);
        Assert.Equal(cleaned, Sample.Clean(cleaned).ToDocument());
    }

    [Theory]
    [InlineData("lucide-static/icons")]
    [InlineData("bootstrap-icons/icons")]
    [InlineData("flag-icons/flags/4x3")]
    [InlineData("@twemoji/svg")]
    [InlineData("devicon/icons")]
    public void Cleaning_a_real_icon_twice_equals_cleaning_it_once(string set)
    {
        var files = Directory
            .GetFiles(Repository.NodeModule(set), "*.svg", SearchOption.AllDirectories)
            .Order(StringComparer.Ordinal)
            .ToArray();
        foreach (var file in Gen.OneOf(files).Take(600).Distinct())
        {
            var once = Sample.Clean(File.ReadAllText(file)).ToDocument();
            Assert.Equal(file + once, file + Sample.Clean(once).ToDocument());
        }
    }

    // Not among the cases, whose pictures are compared: WebKit alone ignores a transform on the root.
    [Fact]
    public void The_root_turns_about_its_centre() =>
        Assert.Contains(
            "matrix(1 0 0 -1 0 24)",
            Sample.Clean(Sample.Svg("<circle r='9'/>", "viewBox='0 0 24 24' transform='scale(1 -1)'")).ToDocument()
        );

    [Fact]
    public void Cleaning_leaves_the_picture_of_a_random_file_as_it_is()
    {
        var optimised = 0;
        foreach (var svg in Enumerable.Range(0, 600).Select(seed => RandomSvg.Create(seed, isForSkia: true)))
        {
            var icon = Sample.Clean(svg);
            using var source = new Scene(SvgReader.Read(svg), icon.ViewBox, 960);
            var difference = Sample.Draw(icon).DifferenceFrom(Raster.Draw(source.Frame, 96, source.Draw));

            Assert.True(difference <= 0.005, $"{difference}\n{svg}\n{icon.ToDocument()}");
            optimised += icon.Need is null ? 1 : 0;
        }

        Assert.InRange(optimised, 540, 600);
    }

    [Fact]
    public void A_class_for_each_of_thousands_of_shapes_is_an_ordinary_file()
    {
        var numbers = Enumerable.Range(0, 2250).ToList();
        var rules = string.Concat(
            numbers.Select(n => $".st{n}{{fill-rule:evenodd;clip-rule:evenodd;stroke:#000;stroke-width:2;fill:#{n:x6};}}\n")
        );
        var icon = Sample.Clean(
            Sample.Svg($"<style>{rules}</style>" + string.Concat(numbers.Select(n => $"<circle class='st{n}' r='9'/>")))
        );

        Assert.Equal((null, 2250), (icon.Need, icon.Colors.Count));
    }

    [Theory]
    [InlineData("&#10;")]
    [InlineData("\r\n  ")]
    [InlineData("%0A")]
    public void A_bitmap_with_line_breaks_is_kept(string lineBreak) =>
        Assert.Contains(
            "base64,iVBORw0KGgo=",
            Sample.Clean(Sample.Svg($"<image href='data:image/png;base64,iVBORw{lineBreak}0KGgo={lineBreak}'/>")).ToDocument()
        );

    [Fact]
    public void A_mutated_file_ends_in_an_icon_or_a_diagnostic()
    {
        string[] words =
        [
            "",
            "0",
            "-1",
            "1e38",
            "1e-38",
            "NaN",
            "100%",
            "none",
            "inherit",
            "url(#a)",
            "url(#",
            "#a",
            "var(--a)",
            "var(",
            "rgb(",
            "scale(0)",
            "M0 0A0 0 0 1 1 0 0",
            "{",
            "}",
            "(",
            "'",
            ";",
            "@media",
            ":not(",
            "\\",
            "<g>",
            "</g>",
            "<use href=\"#a\"/>",
            "<svg/>",
            "<defs id=\"a\"/>",
            "<set/>",
            "<style/>",
            "&amp;",
            "&#0;",
            " id=\"a\" ",
            " clip-path=\"url(#a)\" ",
            " transform=\"scale(1e30)\" ",
            " style=\"animation:a\" ",
        ];
        var (icons, refusals) = (0, 0);
        foreach (var mutant in Sample.Mutations([.. Inputs.Select(File.ReadAllText)], words).Take(6000))
        {
            var failure = Record.Exception(() =>
                DeliveryChooser.Choose("icon", Sample.Clean(mutant), icons % 4 == 0 ? IconMode.Font : IconMode.Sprite, new())
            );
            Assert.True(failure is null or InputException, $"{mutant}\n{failure}");
            _ = failure is null ? icons++ : refusals++;
        }

        Assert.True(icons > 1000 && refusals > 1000, $"{icons} icons, {refusals} refusals");
    }
}
