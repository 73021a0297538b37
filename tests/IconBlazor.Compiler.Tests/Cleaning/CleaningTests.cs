using CsCheck;
using IconBlazor.Compiler.Delivery;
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
        var files = Directory.GetFiles(Repository.NodeModule(set), "*.svg", SearchOption.AllDirectories).Order(StringComparer.Ordinal).ToArray();
        foreach (var file in Gen.OneOf(files).Take(600).Distinct())
        {
            var once = Sample.Clean(File.ReadAllText(file)).ToDocument();
            Assert.Equal(file + once, file + Sample.Clean(once).ToDocument());
        }
    }

    // Not among the cases, whose pictures are compared: WebKit alone ignores a transform on the root.
    [Fact]
    public void The_root_turns_about_its_centre() =>
        Assert.Contains("matrix(1 0 0 -1 0 24)", Sample.Clean(Sample.Svg("<circle r='9'/>", "viewBox='0 0 24 24' transform='scale(1 -1)'")).ToDocument());

    // Nor this one, which Firefox draws unlike the other two.
    [Fact]
    public void A_group_adds_nothing_to_a_clip() =>
        Assert.DoesNotContain("r=\"3\"", Sample.Clean(Sample.Svg("<clipPath id='c'><circle r='9'/><g><circle r='3'/></g></clipPath><circle r='20' clip-path='url(#c)'/>")).ToDocument());

    [Fact]
    public void A_mutated_file_ends_in_an_icon_or_a_diagnostic()
    {
        string[] words =
        [
            "", "0", "-1", "1e38", "1e-38", "NaN", "100%", "none", "inherit", "url(#a)", "url(#", "#a", "var(--a)", "var(", "rgb(", "scale(0)", "M0 0A0 0 0 1 1 0 0", "{", "}", "(", "'", ";", "@media", ":not(", "\\",
            "<g>", "</g>", "<use href=\"#a\"/>", "<svg/>", "<defs id=\"a\"/>", "<set/>", "<style/>", "&amp;", "&#0;", " id=\"a\" ", " clip-path=\"url(#a)\" ", " transform=\"scale(1e30)\" ", " style=\"animation:a\" ",
        ];
        var (icons, refusals) = (0, 0);
        foreach (var mutant in Sample.Mutations([.. Inputs.Select(File.ReadAllText)], words).Take(6000))
        {
            var failure = Record.Exception(() => DeliveryChooser.Choose("icon", Sample.Clean(mutant), icons % 4 == 0 ? IconMode.Font : IconMode.Sprite, new()));
            Assert.True(failure is null or InputException, $"{mutant}\n{failure}");
            _ = failure is null ? icons++ : refusals++;
        }

        Assert.True(icons > 1000 && refusals > 1000, $"{icons} icons, {refusals} refusals");
    }
}
