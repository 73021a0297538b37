using System.Text.Json.Nodes;
using IconBlazor.Compiler.Common.Files;
using SkiaSharp;

namespace IconBlazor.Compiler.Tests.Exports;

public sealed class ExportTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public ExportTests()
    {
        _folder.Write("in/ArrowLeft.svg", Sample.Svg("<path d='M6 6h12v6H6z'/>"));
        _folder.Write("in/brand/dot.svg", Sample.Svg());
    }

    private string[] Written => [.. _folder.Files("out").Where(file => file[0] != '.')];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("svg", "arrow-left.svg brand/dot.svg")]
    [InlineData("svg --case pascal --prefix my --suffix 24", "Brand/MyDot24.svg MyArrowLeft24.svg")]
    [InlineData("svg --case snake --only arrow-*", "arrow_left.svg")]
    [InlineData("png --size 16,32 --only brand:*", "brand/dot-16.png brand/dot-32.png icons.png.json")]
    [InlineData("webp --density 1,1.5 --color dark=white --only brand:*", "brand/dot-dark.webp brand/dot-dark@1.5x.webp icons.webp.json")]
    [InlineData("sprite --inline", "icons.d.ts icons.sprite.json icons.svg")]
    [InlineData("font --name ui", "brand.ttf brand.woff2 ui.css ui.font.json ui.ttf ui.woff2")]
    [InlineData("vue", "ArrowLeftIcon.vue BrandDotIcon.vue index.ts")]
    [InlineData(
        "element --case kebab",
        "arrow-left.js brand-dot.js classes/arrow-left.js classes/brand-dot.js define-all.js index.js index.pure.js"
    )]
    [InlineData("svg --case upper", "ARROW_LEFT.svg BRAND/DOT.svg")]
    [InlineData(
        "ts --per-icon --javascript --only arrow-*",
        "icons.d.ts icons.js icons/arrow-left.d.ts icons/arrow-left.js icons/index.d.ts icons/index.js"
    )]
    public void Files_are_named_as_asked(string arguments, string files)
    {
        Export(arguments).Succeeded();

        Assert.Equal(files, string.Join(' ', Written));
    }

    [Theory]
    [InlineData("", "viewBox=\"0 0 24 24\" fill=\"currentColor\"")]
    [InlineData("--colors keep", "fill=\"#000\"")]
    [InlineData("--replace-color black=teal", "fill=\"#008080\"")]
    [InlineData("--crop", "viewBox=\"6 6 12 6\"")]
    public void Colours_and_frames_change_as_asked(string arguments, string expected)
    {
        Export("svg " + arguments).Succeeded();

        Assert.Contains(expected, _folder.Read("out/arrow-left.svg"));
    }

    [Theory]
    [InlineData("png")]
    [InlineData("webp")]
    public void A_picture_has_the_size_and_colour_asked_for(string format)
    {
        Export($"{format} --size 24 --density 2 --color red").Succeeded();

        using SKBitmap arrow = SKBitmap.Decode(_folder[$"out/arrow-left-red@2x.{format}"]),
            dot = SKBitmap.Decode(_folder[$"out/brand/dot-red@2x.{format}"]);
        Assert.Equal((48, 48, SKColors.Red, (byte)0), (arrow.Width, arrow.Height, arrow.GetPixel(24, 18), arrow.GetPixel(24, 30).Alpha));
        Assert.Equal(SKColor.Parse("#fe0"), dot.GetPixel(24, 24));
    }

    [Theory]
    [InlineData("<text y='20'>A</text>", "text")]
    [InlineData("<path id='p' d='M0 9h24'/><text><textPath href='#p'>A</textPath></text>", "text")]
    [InlineData(
        "<image width='24' height='24' href='data:image/svg+xml,%3Csvg viewBox=\"0 0 9 9\"%3E%3Ctext y=\"9\"%3EA%3C/text%3E%3C/svg%3E'/>",
        "an embedded SVG"
    )]
    [InlineData("<filter id='f'><feOffset dx='2'/></filter><circle r='9' filter='url(#f)'/>", "a filter")]
    [InlineData("<circle r='9' style='rotate:9deg;transform-origin:center'/>", "a CSS transform")]
    [InlineData("<circle r='0'><set attributeName='r' to='9'/></circle>", "animation")]
    public void A_picture_that_may_differ_from_a_browsers_is_written_with_a_warning(string content, string need)
    {
        _folder.Write("in/odd.svg", Sample.Svg(content));

        // In a process of its own, which has only the native libraries that the package has.
        var tool = Repository.PathOf(
            $"src/IconBlazor.Cli/bin/{new DirectoryInfo(AppContext.BaseDirectory).Parent.Name}/net8.0/IconBlazor.Cli.dll"
        );
        var outcome = Shell.Run(_folder.Root, "dotnet", tool, "export", "in", "--format", "png", "--out", "out").Succeeded();

        Assert.Matches($"IB0022: 'odd' needs [^,]*{need}", outcome.Output);
        Assert.Contains("odd.png", Written);
    }

    [Theory]
    [InlineData("element", true)]
    [InlineData("react", false)]
    public void A_font_inside_an_icon_is_of_no_use_to_a_custom_element(string format, bool warns)
    {
        _folder.Write(
            "in/word.svg",
            Sample.Svg("<style>@font-face{font-family:f;src:url(data:font/woff2;base64,d09GMg==)}</style><text font-family='f'>A</text>")
        );

        Assert.Equal(warns, Export(format).Succeeded().Output.Contains("IB0022: 'word' brings a font"));
    }

    [Fact]
    public void A_gradient_in_user_space_spans_the_viewBox_in_a_picture()
    {
        const string Gradient =
            "<linearGradient id='g' gradientUnits='userSpaceOnUse'><stop offset='.5' stop-color='red'/><stop offset='.5' stop-color='blue'/></linearGradient>";
        _folder.Write("in/halves.svg", Sample.Svg(Gradient + "<path d='M0 0h24v24H0z' fill='url(#g)'/>"));

        Assert.DoesNotContain("warning", Export("png --only halves").Succeeded().Output);

        using var picture = SKBitmap.Decode(_folder["out/halves.png"]);
        Assert.Equal((SKColors.Red, SKColors.Blue), (picture.GetPixel(10, 9), picture.GetPixel(14, 9)));
    }

    // Glyphs are made from the same picture.
    [Theory]
    [InlineData("rx='4'", 8)]
    [InlineData("ry='4'", 8)]
    [InlineData("rx='30' ry='4'", 13)]
    public void The_dashes_of_a_rounded_rectangle_start_at_its_top_edge(string corners, int x)
    {
        _folder.Write(
            "in/frame.svg",
            Sample.Svg(
                $"<rect x='2' y='2' width='20' height='20' {corners} fill='none' stroke='red' stroke-width='4' stroke-dasharray='5 99'/>"
            )
        );

        Export("png --only frame").Succeeded();

        using var picture = SKBitmap.Decode(_folder["out/frame.png"]);
        Assert.Equal((SKColors.Red, (byte)0), (picture.GetPixel(x, 2), picture.GetPixel(2, 15).Alpha));
    }

    [Fact]
    public void Sprite_metadata_leads_to_each_symbol()
    {
        _folder.Write(
            "in/brand/fade.svg",
            Sample.Svg("<linearGradient id='g'><stop stop-color='red'/><stop offset='1'/></linearGradient><circle r='9' fill='url(#g)'/>")
        );
        Export("sprite").Succeeded();

        var icons = JsonNode.Parse(_folder.Read("out/icons.sprite.json"))["icons"].AsObject();

        Assert.Equal(["arrow-left", "brand:dot", "brand:fade"], icons.Select(icon => icon.Key));
        Assert.All(icons, icon => Assert.Contains($"<symbol id=\"{icon.Value["id"]}\"", _folder.Read($"out/{icon.Value["file"]}")));
        Assert.Matches(@"^brand\.\w{10}\.svg$", (string)icons["brand:fade"]["file"]);
        Assert.Contains("<image ", _folder.Read($"out/{icons["brand:fade"]["file"]}"));
    }

    [Fact]
    public void A_font_comes_with_classes_and_a_map_and_says_what_it_could_not_draw()
    {
        _folder.Write("in/text.svg", Sample.Svg("<text>A</text>"));

        var outcome = Export("font --base64 --name a\"</style>").Succeeded();

        var css = _folder.Read("out/" + Written.Single(file => file.EndsWith(".css", StringComparison.Ordinal)));
        var map = JsonNode.Parse(_folder.Read("out/" + Written.Single(file => file.EndsWith(".json", StringComparison.Ordinal))));
        Assert.Contains("warning IB0022: 'text' is not in the font", outcome.Output);
        Assert.Contains(".icon-brand-dot::before{content:\"\\e000\"}", css);
        Assert.Contains("url(data:font/woff2;base64,d09GMg", css);
        Assert.Contains(".icon-text::before{content:\"\";", css);
        Assert.DoesNotContain("</style>", css);
        Assert.Equal(["#36c", "#fe0"], map["icons"]["brand:dot"]["layers"].AsArray().Select(layer => (string)layer["color"]));
    }

    [Fact]
    public void A_users_own_template_is_used_and_a_faulty_one_is_named()
    {
        Export("react", "--template", _folder.Write("good.liquid", "{{ component }} {{ name | js }} {{ viewBox }}")).Succeeded();
        Assert.Equal("BrandDotIcon \"brand:dot\" 0 0 24 24", _folder.Read("out/BrandDotIcon.tsx"));

        Assert.StartsWith(
            _folder["bad.liquid"] + ": error IB0015",
            Export("react", "--template", _folder.Write("bad.liquid", "{% if %}")).Output
        );
    }

    [Fact]
    public void Only_changed_files_are_rewritten_and_only_our_own_stale_files_removed()
    {
        _folder.Write("in/edited.svg", Sample.Svg());
        Export("svg").Succeeded();
        Assert.Contains("is up to date", Export("svg").Output);
        var written = File.GetLastWriteTimeUtc(_folder["out/arrow-left.svg"]);
        _folder.Write("out/mine.svg", "mine");
        _folder.Write("out/edited.svg", "mine now");
        File.Delete(_folder["in/edited.svg"]);
        File.Move(_folder["in/brand/dot.svg"], _folder["in/spot.svg"]);

        Assert.Contains($"would remove {Path.Combine(_folder["out"], "brand/dot.svg")}", Export("svg --dry-run").Output);
        Assert.DoesNotContain("spot.svg", Written);
        Assert.Contains("1 written, 1 unchanged, 1 removed", Export("svg").Output);
        Assert.Equal(["arrow-left.svg", "edited.svg", "mine.svg", "spot.svg"], Written);
        Assert.Equal(written, File.GetLastWriteTimeUtc(_folder["out/arrow-left.svg"]));
    }

    [Theory]
    [InlineData("in/*.svg", "arrow-left.svg")]
    [InlineData("in/**/d*.svg", "brand/dot.svg")]
    [InlineData("in/b*", "brand/dot.svg")]
    public void A_source_may_be_a_glob(string glob, string files)
    {
        Command.RunIn(_folder, $"export {glob} -f svg -o out").Succeeded();

        Assert.Equal(files, string.Join(' ', Written));
    }

    [Fact]
    public void A_users_file_is_overwritten_only_by_force()
    {
        _folder.Write("out/arrow-left.svg", "mine");

        var outcome = Export("svg");
        Assert.Equal((1, "mine"), (outcome.ExitCode, _folder.Read("out/arrow-left.svg")));
        Assert.Contains("IB0021", outcome.Output);

        Export("svg --force").Succeeded();
        Assert.StartsWith("<svg", _folder.Read("out/arrow-left.svg"));
    }

    [Fact]
    public void Neither_a_name_nor_a_record_reaches_outside_the_output_folder()
    {
        var set = _folder.Write(
            "set.json",
            """{ "icons": { "../../up": { "body": "" }, "/root": { "body": "" }, "c:\\con": { "body": "" }, "con": { "body": "" } } }"""
        );
        var victim = _folder.Write("victim.txt", "x");
        _folder.Write(
            "out/.iconblazor.json",
            $$"""{ "format": 1, "exports": { "svg set.json": { "../victim.txt": "{{Hash.Of("x"u8):x16}}" } } }"""
        );

        Command.Run("import", set, "--out", _folder["out"]).Succeeded();

        Assert.Equal(["c-con.svg", "con_.svg", "root.svg", "up.svg"], Written);
        Assert.True(File.Exists(victim));
    }

    [Fact]
    public void A_bad_icon_stops_the_export_before_anything_changes_unless_it_is_skipped()
    {
        Export("svg").Succeeded();
        _folder.Write("in/brand/dot.svg", "<svg");

        Assert.Equal(1, Export("svg").ExitCode);
        Assert.Equal(["arrow-left.svg", "brand/dot.svg"], Written);
        Assert.Contains("warning IB0001", Export("svg --skip-invalid").Succeeded().Output);
    }

    [Fact]
    public void A_file_that_cannot_be_written_takes_back_the_others()
    {
        Export("svg").Succeeded();
        string Snapshot() => string.Join('\n', _folder.Files("out").Select(file => file + _folder.Read("out/" + file)));
        _folder.Write("out/blocked.svg/mine.txt", "mine");
        var before = Snapshot();
        File.Move(_folder["in/brand/dot.svg"], _folder["in/blocked.svg"]);
        _folder.Write("in/ArrowLeft.svg", Sample.Svg());
        _folder.Write("in/new/dot.svg", Sample.Svg());

        var outcome = Export("svg");

        Assert.Equal((1, before, false), (outcome.ExitCode, Snapshot(), Directory.Exists(_folder["out/new"])));
        Assert.Contains("blocked.svg", outcome.Output);
    }

    private Outcome Export(string arguments, params string[] more) =>
        Command.Run([
            "export",
            _folder["in"],
            "--out",
            _folder["out"],
            "--format",
            .. arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries),
            .. more,
        ]);
}
