using System.Text.Json.Nodes;
using IconBlazor.Compiler.Bundling;
using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Fonts;
using IconBlazor.Compiler.Fonts.Formats;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Tests.Fonts;

public class FontFileTests
{
    [Theory]
    [InlineData("lucide-static/icons")]
    [InlineData("bootstrap-icons/icons")]
    [InlineData("flag-icons/flags/4x3")]
    [InlineData("@twemoji/svg")]
    public void Fonts_of_real_icons_pass_the_sanitizer_and_are_the_same_on_every_run(string set)
    {
        var sources = new SourceFinder(_ => false, []).Find([new(Repository.NodeModule(set), null, new())])[..120];
        FontPart Build() => Assert.Single(FontPart.Build(new IconCompiler(IconMode.Font, new()).Compile(sources, []), new(), []));
        var font = Build();

        Assert.Equal(font.Font.Glyphs.Count, (int)ReadBack(font)["glyphs"]);
        Assert.Equal(font.Woff2.Content, Build().Woff2.Content);
    }

    [Fact]
    public void One_character_draws_a_colour_icon_and_equal_layers_share_a_glyph()
    {
        const string Dot = "<circle cx='12' cy='12' r='5' fill='currentColor'/>";
        CompiledIcon[] icons =
        [
            Sample.Compile(Dot, IconMode.Font, "a"),
            Sample.Compile("<path d='M0 0h24v24H0z' fill='red' opacity='.4'/>" + Dot, IconMode.Font, "b"),
        ];

        var font = ReadBack(FontPart.Build(icons, new(), [])[0]);

        Assert.Equal("""{"E001":"#FF000066 text"}""", font["colors"].ToJsonString());
        Assert.Equal(4, (int)font["glyphs"]);
    }

    [Fact]
    public void Settings_reach_the_font_and_a_wide_icon_keeps_its_shape()
    {
        var settings = new FontSettings
        {
            Family = "Boutique Café",
            UnitsPerEm = 2048,
            RequestedAscent = 1900,
            RequestedDescent = 500,
            FirstCodePoint = 0xf000,
        };
        var icon = DeliveryChooser.Choose(
            "ui:wide",
            Sample.Clean(Sample.Svg("<path d='M0 0h72v24z'/>", "viewBox='0 0 72 24'")),
            IconMode.Font,
            settings
        );

        var font = ReadBack(FontPart.Build([icon], settings, [])[0]);

        Assert.Equal(
            ("Boutique Café-ui", "[2048,1900,-500]", 6144),
            ((string)font["family"], font["metrics"].ToJsonString(), (int)font["advances"]["F000"])
        );
        Assert.Equal((0, -324, 6144, 1724), icon.Layers[0].Glyph.Bounds);
    }

    [Fact]
    public void Code_points_go_on_past_the_basic_plane()
    {
        var advances = ReadBack(Assert.Single(FontPart.Build(Triangles(6500, 1), new(), [])))["advances"].AsObject();

        Assert.Equal(["F8FF", "F0000", "F0063"], ((string[])["F8FF", "F900", "F0000", "F0063", "F0064"]).Where(advances.ContainsKey));
    }

    [Fact]
    public void A_namespace_past_the_glyph_limit_is_split()
    {
        var fonts = FontPart.Build(Triangles(1400, 50), new() { CompressesFully = false }, []);

        Assert.Equal((2, 1400), (fonts.Count, fonts.Sum(font => font.Icons.Count)));
        Assert.All(fonts, font => Assert.InRange((int)ReadBack(font)["glyphs"], 20_000, 65_535));
        Assert.Contains("unicode-range:U+E000-", fonts[0].WriteFace("a.woff2", isSplit: true));
    }

    private static List<CompiledIcon> Triangles(int icons, int layers) =>
        [
            .. Enumerable
                .Range(0, icons)
                .Select(icon => new CompiledIcon($"i{icon:00000}", new(0, 0, 1, 1), ["currentColor"], DeliveryKind.Font, "")
                {
                    Layers =
                    [
                        .. Enumerable
                            .Range(0, layers)
                            .Select(layer => new GlyphLayer(
                                new([new(0, 0, true), new((short)(icon + 1), 0, true), new(0, (short)(layer + 1), true, true)], 960),
                                0,
                                1
                            )),
                    ],
                }),
        ];

    private static JsonNode ReadBack(FontPart font)
    {
        using var folder = new TempFolder();
        string[] files = [folder.Write("font.ttf", TrueTypeWriter.Write(font.Font)), folder.Write("font.woff2", font.Woff2.Content)];
        Assert.All(files, file => Assert.DoesNotContain("WARNING", Shell.Run(folder.Root, "ots-sanitize", file).Succeeded().Output));
        var python = File.Exists("/usr/bin/python3") && OperatingSystem.IsLinux() ? "/usr/bin/python3" : "python3";
        return JsonNode.Parse(
            Shell
                .Run(folder.Root, python, [Repository.PathOf("tests/IconBlazor.Compiler.Tests/Fonts/read_font.py"), .. files])
                .Succeeded()
                .Output
        );
    }
}
