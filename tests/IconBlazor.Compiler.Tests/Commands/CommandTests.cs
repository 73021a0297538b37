using System.Diagnostics;
using System.Text.Json.Nodes;

namespace IconBlazor.Compiler.Tests.Commands;

public sealed class CommandTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public CommandTests()
    {
        _folder.Write("in/arrow-left.svg", Sample.Svg());
        _folder.Write("in/home.svg", Sample.Svg("<text>&lt;b&gt;</text>"));
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("init")]
    [InlineData("add")]
    [InlineData("import")]
    [InlineData("list")]
    [InlineData("check")]
    [InlineData("preview")]
    [InlineData("export")]
    public void Help_has_examples(string command) =>
        Assert.Contains($"iconblazor {command}", Command.Run(command, "--help").Succeeded().Output.Split("Examples:")[1]);

    [Theory]
    [InlineData("frobnicate")]
    [InlineData("export in --out out")]
    [InlineData("export in --out out --format gif")]
    [InlineData("export in --out in --format svg")]
    [InlineData("export in --out out --format svg --size 16")]
    [InlineData("export in --out out --format svg --prefix ../")]
    [InlineData("export in --out out --format svg --case title")]
    [InlineData("export in --out out --format png --size 0")]
    [InlineData("export in --out out --format png --color nope")]
    [InlineData("export in --out out --format font --units-per-em 1")]
    [InlineData("check --budget lots")]
    [InlineData("add ../mdi")]
    public void Bad_usage_exits_with_2(string arguments)
    {
        var outcome = Command.Run(arguments.Split(' '));

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("--help", outcome.Output);
    }

    [Fact]
    public void A_missing_source_is_bad_input() =>
        Assert.All<string[]>(
            [
                ["check", _folder["none"]],
                ["list", _folder["none"]],
                ["preview", _folder["none"], "--out", _folder["a.html"]],
                ["import", _folder["none"], "--out", _folder["out"]],
                ["init", _folder["none"]],
            ],
            arguments => Assert.Equal(1, Command.Run(arguments).ExitCode)
        );

    [Fact]
    public void List_searches_and_prints_json()
    {
        var icon = Assert.Single(
            JsonNode.Parse(Command.Run("list", _folder["in"], "LEFT", "--json").Succeeded().Output)["icons"].AsArray()
        );

        Assert.Equal(("arrow-left", "sprite"), ((string)icon["name"], (string)icon["delivery"]));
        Assert.Matches(@"home\s+inline\s+\d+ B", Command.Run("list", _folder["in"]).Output);
    }

    [Fact]
    public void Check_fails_on_a_bad_file_or_an_exceeded_budget()
    {
        Command.Run("check", _folder["in"], "--budget", "1kB").Succeeded();
        Assert.Contains("error IB0020", Command.Run("check", _folder["in"], "--budget", "100B").Output);

        _folder.Write("in/bad.svg", "");
        Assert.Equal(1, Command.Run("check", _folder["in"]).ExitCode);
    }

    [Fact]
    public void Preview_writes_one_page_in_which_text_stays_text_and_spares_other_files()
    {
        Command.Run("preview", _folder["in"], "--out", _folder["a.html"]).Succeeded();
        Command.Run("preview", _folder["in"], "--out", _folder["a.html"]).Succeeded();
        Command.Run("preview", _folder["in"], "--out", _folder["site"]).Succeeded();

        Assert.Equal(["icons.html"], _folder.Files("site"));
        Assert.Contains("<button value=\"arrow-left\" data-words=", _folder.Read("a.html"));
        Assert.Contains("&lt;b&gt;", _folder.Read("a.html"));
        Assert.Equal(1, Command.Run("preview", _folder["in"], "--out", _folder.Write("mine.html", "mine")).ExitCode);
        Assert.Equal("mine", _folder.Read("mine.html"));
    }

    [Theory]
    [InlineData("export in --format svg --out out --watch")]
    [InlineData("export --watch")]
    public async Task Watch_exports_again_and_outlives_a_bad_file_and_is_plain_when_piped(string arguments)
    {
        _folder.Write("other/one.svg", Sample.Svg());
        _folder.Write(
            "iconblazor.json",
            """
            { "format": 1, "exports": [{ "source": "other", "format": "svg", "out": "first" }, { "source": "in", "format": "svg", "out": "out" }] }
            """
        );
        using var watch = Process.Start(Command.Prepare(_folder.Root, arguments.Split(' ')));
        async Task Expect(StreamReader stream, string text)
        {
            using var timeout = new CancellationTokenSource(TimeSpan.FromMinutes(1));
            for (var line = ""; !line.Contains(text); )
            {
                line = await stream.ReadLineAsync(timeout.Token);
                Assert.DoesNotContain('\u001b', line);
            }
        }

        try
        {
            await Expect(watch.StandardOutput, "2 written");
            _folder.Write("in/new.svg", "<svg");
            await Expect(watch.StandardError, "IB0001");
            _folder.Write("in/new.svg", Sample.Svg());
            await Expect(watch.StandardOutput, "1 written");
            Assert.True(File.Exists(_folder["out/new.svg"]));

            _folder.Write("next/only.svg", Sample.Svg());
            Directory.Move(_folder["in"], _folder["old"]);
            Directory.Move(_folder["next"], _folder["in"]);
            await Expect(watch.StandardOutput, "3 removed");
            _folder.Write("in/later.svg", Sample.Svg());
            await Expect(watch.StandardOutput, "1 written, 1 unchanged");
        }
        finally
        {
            watch.Kill();
            await watch.WaitForExitAsync();
        }
    }
}
