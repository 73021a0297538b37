namespace IconBlazor.Compiler.Tests.Commands;

public class RankingTests
{
    private static readonly SearchEntry[] Icons =
    [
        new("a:box-x", [], ""),
        new("a:category", [], ""),
        new("a:cat", [], "pet"),
        new("a:house", ["a:home"], "building"),
        new("a:log-out", [], "sign out"),
        new("a:settings", [], "cog gear"),
        new("a:spray-can", [], ""),
        new("a:trash", [], "bin"),
        new("a:x", [], "close notification"),
    ];

    [Theory]
    [InlineData("x", "a:x a:box-x")]
    [InlineData("CAT", "a:cat a:category")]
    [InlineData("a:cat", "a:cat a:category")]
    [InlineData("home", "a:house")]
    [InlineData("gear", "a:settings")]
    [InlineData("logout", "a:log-out")]
    [InlineData("signout", "a:log-out")]
    [InlineData("setitngs", "a:settings")]
    [InlineData("hose", "a:house")]
    [InlineData("trash can", "a:trash a:spray-can")]
    [InlineData("zebra", "")]
    [InlineData("<>\0", "")]
    public void The_best_match_comes_first_and_an_alias_is_no_second_result(string query, string expected) =>
        Assert.Equal(expected, string.Join(' ', new IconRanking(Icons).Find(query, _ => true).Select(index => Icons[index].Name)));

    [Fact]
    public void A_tag_counts_more_for_an_icon_with_a_short_name_and_few_tags() =>
        Assert.Equal(
            [2, 1, 0],
            new IconRanking([
                new("eye-cog", [], "gear view"),
                new("toolbox", [], "gear tool kit fix repair garage case"),
                new("settings", [], "cog gear"),
            ]).Find("gear", _ => true)
        );

    [Fact]
    public void Only_the_start_of_a_long_query_counts() =>
        Assert.Equal([5], new IconRanking(Icons).Find("gear" + new string(' ', 100) + new string('z', 1_000_000), _ => true));
}
