using System.Globalization;
using IconBlazor.Rendering;

namespace IconBlazor.Tests;

public class IconTests : ComponentTest
{
    [Theory]
    [InlineData("ArrowLeft")]
    [InlineData("arrow_left")]
    [InlineData("back")]
    [InlineData(IconNames.ArrowLeft)]
    public void A_default_icon_is_a_reference_to_its_sprite(string name) =>
        Assert.Matches(
            """^<svg class="ib" width="1em" height="1em" stroke="currentColor" aria-hidden="true"><use href="_icons/_\.\w{10}\.svg#arrow-left"/></svg>$""",
            Show<Icon>(new { Name = name }).Markup
        );

    [Fact]
    public void A_default_icon_is_at_most_200_bytes_however_long_its_name() =>
        Assert.All(
            IconCatalog.Icons.Where(icon => icon.Delivery is IconDelivery.Sprite or IconDelivery.Image && icon.Namespace != "font"),
            icon => Assert.InRange(Show<Icon>(new { icon.Name }).Markup.Length, 1, 200)
        );

    [Theory]
    [InlineData("24", null, null, "36", "24", null)]
    [InlineData("1.5em", null, null, "2.25em", "1.5em", null)]
    [InlineData("24", null, "10px", "15px", "10px", null)]
    [InlineData("24", "", "", "36", "24", null)]
    [InlineData(null, "3rem", null, "3rem", "2rem", null)]
    [InlineData(null, "5", "7", "5", "7", null)]
    [InlineData("50%", null, null, "1.5em", "50%", "width:auto")]
    [InlineData("2x", null, null, "1.5em", "1em", null)]
    [InlineData("2vh", null, null, "1.5em", "1em", "width:3vh;height:2vh")]
    [InlineData("var(--big)", null, null, "1.5em", "1em", "width:auto;height:var(--big)")]
    [InlineData("1,5em", null, null, "1.5em", "1em", null)]
    public void The_box_follows_the_icons_shape_in_both_modes_and_any_culture(
        string size,
        string width,
        string height,
        string expectedWidth,
        string expectedHeight,
        string style
    )
    {
        CultureInfo.CurrentCulture = new("de-DE");

        Assert.All(["wide", "font:wide"], name =>
        {
            var svg = Svg(
                new
                {
                    Name = name,
                    Size = size,
                    Width = width,
                    Height = height,
                }
            );
            Assert.Equal(
                (expectedWidth, expectedHeight, style),
                (svg.GetAttribute("width"), svg.GetAttribute("height"), svg.GetAttribute("style"))
            );
            Assert.True(expectedWidth is not null || svg.HasAttribute("viewBox"));
        });
    }

    [Theory]
    [InlineData("home", null)]
    [InlineData("red", "--icon-color-1:currentColor")]
    [InlineData("font:red", "--icon-color-1:currentColor")]
    [InlineData("target", null)]
    public void Color_sets_the_text_colour_and_recolours_a_one_colour_icon(string name, string style)
    {
        var svg = Svg(new { Name = name, Color = "teal" });

        Assert.Equal(("teal", style), (svg.GetAttribute("color"), svg.GetAttribute("style")));
    }

    [Fact]
    public void Colors_repeats_its_last_entry() =>
        Assert.Equal(
            "--icon-color-1:lime;--icon-color-2:gold;--icon-color-3:gold",
            Svg(new { Name = "target", Colors = new[] { "lime", "gold" } }).GetAttribute("style")
        );

    [Fact]
    public void Turns_flips_and_attributes_add_up()
    {
        CultureInfo.CurrentCulture = new("tr-TR");

        var svg = Svg(
            new
            {
                Name = "arrow-left",
                Rotate = -22.5,
                StrokeWidth = 1.5,
                Flip = "VERTICAL",
                Spin = true,
                @class = "mine",
                style = "margin:0",
                data_id = "7",
            }
        );

        Assert.Equal(
            ("ib ib-flip-y ib-spin mine", "--icon-stroke-width:1.5;margin:0", "7"),
            (svg.GetAttribute("class"), svg.GetAttribute("style"), svg.GetAttribute("data-id"))
        );
    }

    [Fact]
    public void A_title_or_a_label_makes_it_an_image()
    {
        var titled = Svg(
            new
            {
                Name = "home",
                Title = "<b>Home</b>",
                Description = "A \"house\"",
            }
        );
        var labelled = Svg(new { Name = "font:home", aria_label = "Home" });

        Assert.Equal(
            ("img", "<b>Home</b>", "<b>Home</b>", "A \"house\""),
            (
                titled.GetAttribute("role"),
                titled.GetAttribute("aria-label"),
                titled.QuerySelector("title").TextContent,
                titled.QuerySelector("desc").TextContent
            )
        );
        Assert.Equal(("img", "Home"), (labelled.GetAttribute("role"), labelled.GetAttribute("aria-label")));
        Assert.False(titled.HasAttribute("aria-hidden") || labelled.HasAttribute("aria-hidden"));
    }

    [Theory]
    [InlineData("red;position:fixed")]
    [InlineData("url(//a.test/x)")]
    [InlineData("\"><script>")]
    [InlineData("rgb(0 0 0")]
    [InlineData("red/*")]
    public void A_value_that_is_more_than_one_value_is_ignored_with_a_warning(string text)
    {
        var svg = Svg(
            new
            {
                Name = "red",
                Color = text,
                Colors = new[] { text },
                Size = text,
                Flip = text,
            }
        );

        Assert.Equal(Svg(new { Name = "red", Spin = false }).OuterHtml, svg.OuterHtml);
        Assert.Equal(4, Log.Warnings.Count);
    }

    [Fact]
    public void An_unknown_name_draws_the_fallback_and_logs_once()
    {
        Assert.NotNull(Svg(new { Name = "<nope>" }).QuerySelector("path"));
        Assert.EndsWith("#home", Svg(new { Name = "<nope>", Fallback = "home" }).QuerySelector("use").GetAttribute("href"));
        Assert.Contains("<IconKeep Include=\"nope\" />", Assert.Single(Log.Warnings));
        Assert.NotNull(Svg(new { Name = (string)null, Fallback = "nope" }).QuerySelector("path"));
    }

    [Theory]
    [InlineData(null)]
    [InlineData(" ")]
    public void No_name_draws_the_fallback_or_nothing_and_logs_nothing(string name)
    {
        Assert.Equal("", Show<Icon>(new { Name = name, Size = "20" }).Markup + IconCatalog.GetMarkup(name));
        Assert.EndsWith("#home", Svg(new { Name = name, Fallback = "home" }).QuerySelector("use").GetAttribute("href"));
        Assert.Equal(
            "Save",
            Show<IconWithLabel>(
                    new
                    {
                        Name = name,
                        Label = "Save",
                        HideLabel = true,
                    }
                )
                .Find(".ib-unseen")
                .TextContent
        );
        Assert.Empty(Log.Warnings);
    }

    [Fact]
    public void GetMarkup_logs_where_the_components_do()
    {
        Show<Icon>(new { Name = "home" });

        IconCatalog.GetMarkup(string.Concat("no-", "where"));

        Assert.Contains("'no-where'", Assert.Single(Log.Warnings));
    }

    [Fact]
    public void Unknown_names_cannot_flood_the_log()
    {
        for (var i = 0; i < 300; i++)
        {
            Show<Icon>(new { Name = i + new string('x', 1000) });
        }

        Assert.Equal(IconLog.MaxWarnings, Log.Warnings.Count);
        Assert.All(Log.Warnings, warning => Assert.InRange(warning.Length, 1, 500));
    }

    [Fact]
    public void It_renders_again_only_when_a_parameter_changes()
    {
        List<string> colors = ["red"];
        void Parameters(ComponentParameterCollectionBuilder<Icon> parameters) =>
            parameters.Add(icon => icon.Name, "target").Add(icon => icon.Colors, colors).AddUnmatched("class", "a");
        var (plain, full) = (Render<Icon>(parameters => parameters.Add(icon => icon.Name, "home")), Render<Icon>(Parameters));

        plain.Render(parameters => parameters.Add(icon => icon.Name, "home"));
        full.Render(Parameters);
        Assert.Equal((1, 1), (plain.RenderCount, full.RenderCount));

        colors[0] = "blue";
        plain.Render(parameters => parameters.Add(icon => icon.Name, "red"));
        full.Render(Parameters);
        Assert.Contains("#red", plain.Markup);
        Assert.Contains("blue", full.Markup);
    }

    [Fact]
    public void Each_inline_instance_has_its_own_ids()
    {
        var (first, second) = (Svg(new { Name = "moon" }), Svg(new { Name = "moon" }));

        Assert.NotEqual(first.QuerySelector("mask").Id, second.QuerySelector("mask").Id);
        Assert.Equal($"url(#{second.QuerySelector("mask").Id})", second.QuerySelector("[mask]").GetAttribute("mask"));
    }

    [Fact]
    public void A_font_icon_stacks_one_glyph_for_each_layer_and_says_that_strokes_are_fixed()
    {
        var layers = Svg(new { Name = "font/Target", StrokeWidth = 1.0 }).QuerySelectorAll("tspan");

        Assert.Equal(
            ["var(--icon-color-1,#c00)", "var(--icon-color-2,#fff)", "var(--icon-color-3,#00c)"],
            layers.Select(layer => layer.GetAttribute("fill"))
        );
        Assert.StartsWith("StrokeWidth cannot change 'font:target'", Assert.Single(Log.Warnings));
    }

    [Theory]
    [InlineData("home", "[data-ib-href]")]
    [InlineData("sun", "image[data-ib-href]")]
    [InlineData("font:home", "metadata + use[data-ib-href]")]
    public void A_lazy_icon_has_its_box_and_nothing_that_makes_a_request(string name, string waiting)
    {
        var svg = Svg(new { Name = name, Loading = "Lazy" });

        Assert.NotNull(svg.QuerySelector(waiting));
        Assert.Equal(("1em", null), (svg.GetAttribute("width"), svg.QuerySelector("[href]")));
    }

    [Fact]
    public void Event_handlers_work()
    {
        var clicks = 0;

        Svg(new { Name = "home", onclick = (Action)(() => clicks++) }).Click();

        Assert.Equal(1, clicks);
    }
}
