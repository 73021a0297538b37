using SkiaSharp;

namespace IconBlazor.EndToEnd.Tests.Pages;

/// <summary>An icon of any delivery costs its page no click, no layout and no markup.</summary>
public class InAppTests(InAppFixture app) : IClassFixture<InAppFixture>
{
    public static TheoryData<string> Modes => [.. PageFixture.Modes];

    [Theory]
    [InlineData("sprite:plain", "sprite:two")]
    [InlineData("sprite:shaded", "font:two")]
    [InlineData("font:plain", "inline:two")]
    [InlineData("inline:two", "inline:growing")]
    [InlineData("inline:growing", "font:plain")]
    public async Task A_click_arrives_although_the_icon_changes_between_press_and_release(string up, string down)
    {
        await using var tab = await Tab.OpenAsync($"{app.Url}/click?up={up}&down={down}");
        await tab.Page.WaitForSelectorAsync("#ready");

        foreach (
            var (target, count) in (
                (string[])["#button svg", "#labelled svg", "#own", "#placed > rect", "#grouped > rect", "#markup", "#slot", "#under"]
            ).Select((target, index) => (target, index + 1))
        )
        {
            var box = await tab.Page.Locator(target).First.BoundingBoxAsync();
            await tab.Page.Mouse.MoveAsync(box.X + (box.Width / 3), box.Y + (box.Height / 2));
            await tab.Page.Mouse.DownAsync();
            await tab.Page.WaitForSelectorAsync("#ready.down");
            await tab.Page.Mouse.UpAsync();
            await tab.Page.WaitForSelectorAsync($"#ready.up:text-is('{count}')");
        }

        Assert.Empty(tab.Problems);
    }

    [Fact]
    public async Task An_animation_starts_when_its_name_is_set()
    {
        await using var tab = await Tab.OpenAsync($"{app.Url}/click?up=inline:two&down=inline:growing");
        await tab.Page.WaitForSelectorAsync("#ready");
        await tab.Page.EvaluateAsync("own.setCurrentTime(1000)");

        await tab.Page.DispatchEventAsync("#own", "mousedown");

        await tab.ExpectAsync("#own", "#00cc00", 0.25);
        await tab.ExpectAsync("#own", "#ffffff", 0.75);
    }

    [Theory, MemberData(nameof(Modes))]
    public async Task An_icon_fits_an_option_a_scrolling_box_and_a_cut_off_label_and_is_never_huge(string mode)
    {
        await using var tab = await Tab.OpenAsync($"{app.Url}/fit?mode={mode}");
        await tab.WaitUntilLoadedAsync();

        Assert.Equal(
            "Stop Stop|0 0|true|true true|16 16 16|16x16 48x48",
            await tab.Page.EvaluateAsync<string>(
                """
                () => {
                  const all = selector => [...document.querySelectorAll(selector)], box = element => element.getBoundingClientRect();
                  return [
                    all('option').map(option => option.text + ' ' + option.value),
                    all('[hidden]').map(element => box(element).width),
                    [document.documentElement.scrollHeight <= innerHeight],
                    all('.cut').map(button => box(button.querySelector('svg')).width == 16 && box(button.querySelector('.ib-labelled')).right <= box(button).right),
                    all('.odd').map(icon => box(icon).height),
                    all('.open').map(icon => box(icon).width + 'x' + box(icon).height),
                  ].map(row => row.join(' ')).join('|');
                }
                """
            )
        );
    }

    // Each icon is red on the left and blue on the right. A row has them flipped, rotated, spun half a turn, and plain.
    // WebKit's minimum font size is twice the icons' height.
    [Fact]
    public async Task In_a_chart_and_under_a_strict_policy_every_engine_turns_an_icon_in_its_own_box()
    {
        foreach (var engine in Enum.GetValues<Engine>().Where(Browsers.IsInstalled))
        {
            var path = app.Bench.Folder[$"{engine}.png"];
            await Browsers.ShootAsync(engine, app.Url + "/strict", path, 500, 400, webKitMinimumFontSize: 80);

            using var picture = SKBitmap.Decode(path);
            string At(int x, int y) =>
                picture.GetPixel(x, y) switch
                {
                    { Red: > 150, Green: < 80, Blue: < 80 } => "r",
                    { Red: < 80, Green: < 80, Blue: > 150 } => "b",
                    { Red: < 80, Green: > 150, Blue: < 80 } => "g",
                    _ => "-",
                };
            string Row(int y, int count) =>
                string.Join(' ', Enumerable.Range(0, count).Select(i => At((i * 50) + 10, y + 10) + At((i * 50) + 30, y + 30)));
            Assert.Equal(
                $"{engine}: br rb br rb gg|br rb br rb gg|br rb br rb gg|br rb gg gg",
                $"{engine}: {Row(0, 5)}|{Row(50, 5)}|{Row(100, 5)}|{Row(150, 4)}"
            );
        }
    }

    [Fact]
    public async Task Rotate_adds_to_a_transform_of_the_pages_own()
    {
        await using var tab = await Tab.OpenAsync($"{app.Url}/fit?mode=sprite");

        await tab.ExpectAsync("#moved", "#0000cc", 0.25);
    }

    [Fact]
    public async Task The_first_icon_of_a_font_asks_for_that_font_once()
    {
        using var client = new HttpClient();

        Assert.Equal(1, (await client.GetStringAsync($"{app.Url}/fit?mode=font")).Split("as=\"font\"").Length - 1);
    }

    [Fact]
    public void The_build_warns_of_values_that_are_ignored_and_of_what_a_declared_policy_blocks()
    {
        var warnings = System
            .Text.RegularExpressions.Regex.Matches(app.StrictBuild, @"Warned\.razor\((\d+),[\d,]+\): warning (IB003[67])")
            .Select(match => $"{match.Groups[1]}:{match.Groups[2]}");

        Assert.Equal(
            "1:IB0036 2:IB0036 3:IB0036 4:IB0036 5:IB0037 6:IB0037 7:IB0037 8:IB0037 9:IB0036",
            string.Join(' ', warnings.Distinct().Order())
        );
        Assert.Contains("Add cdn.example.com to the policy's connect-src", app.StrictBuild);
    }
}
