using System.Globalization;
using IconBlazor.Compiler.Common.Naming;

namespace IconBlazor.Compiler.Tests.Common.Naming;

public class NamingTests
{
    [Theory]
    [InlineData("ArrowLeft", "arrow-left")]
    [InlineData("arrow_left", "arrow-left")]
    [InlineData(" Arrow  Left ", "arrow-left")]
    [InlineData("Social/FACEBOOK", "social:facebook")]
    [InlineData("a\\b/_c_", "a:b:c")]
    [InlineData("HTMLFile2Up", "html-file2-up")]
    [InlineData("1F600-200D", "1f600-200d")]
    [InlineData("INFO", "info")]
    [InlineData("Cafe\u0301 Привет 家", "café-привет-家")]
    [InlineData("C++", "c++")]
    public void Names_are_normalised_alike_under_any_culture(string spelling, string name)
    {
        CultureInfo.CurrentCulture = new("tr-TR");

        Assert.Equal(name, IconName.Normalize(spelling));
        Assert.Equal(name, IconName.Normalize(name));
    }

    [Fact]
    public void Constants_are_valid_and_distinct()
    {
        var tree = ConstantTree.Of(["social", "social:social", "a1", "a-1", "1f600", "icon-names", "to-string", "c#"]);

        Assert.Equal(
            ["A1", "A1_", "CSharp", "IconNames_", "Social_", "ToString_", "_1f600"],
            tree.Constants.Keys.Order(StringComparer.Ordinal)
        );
        Assert.Equal("a1", tree.Constants["A1"]);
        Assert.Equal(["social:social"], tree.Resolve(["Social", "Social_"]));
    }

    [Theory]
    [InlineData("social:facebok", "social:facebook")]
    [InlineData("facebook", "social:facebook")]
    [InlineData("hme", "home")]
    [InlineData("hmoe", "home")]
    [InlineData("user", null)]
    [InlineData("y", null)]
    [InlineData("bi:hose", null)]
    public void The_nearest_name_is_suggested(string wrong, string nearest) =>
        Assert.Equal(nearest, NearestName.Find(wrong, ["notebook", "home", "social:facebook", "social:x"]));
}
