using IconBlazor.Cli.Search;

namespace IconBlazor.Compiler.Tests.Commands;

public class SearchTests
{
    [Theory]
    [InlineData("fox", "twemoji:1f98a", true)]
    [InlineData("germany", "flags:de", true)]
    [InlineData("Germany", "twemoji:1f1e9-1f1ea", true)]
    [InlineData("ArrowRight", "lucide:arrow-right", true)]
    [InlineData("right arrow", "lucide:arrow-right", true)]
    [InlineData("fox", "flags:fo", false)]
    public void An_icon_is_found_by_what_it_shows(string query, string name, bool isFound) =>
        Assert.Equal(isFound, new IconRanking([new(name, [], NameMeanings.Of(name))]).Find(query, _ => true).Any());

    [Fact]
    public void The_command_finds_a_tag_and_says_when_nothing_matches()
    {
        var lucide = Path.Combine(Repository.Root, "node_modules/lucide-static/icons");

        Assert.Contains("house", Command.Run("search", "residence", "--set", lucide).Output.Split('\n'));
        Assert.Contains("None of", Command.Run("search", "qqqq", "--set", lucide).Output);
    }
}
