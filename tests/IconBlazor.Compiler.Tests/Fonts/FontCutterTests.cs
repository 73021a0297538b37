using IconBlazor.Compiler.Fonts.Cutting;

namespace IconBlazor.Compiler.Tests.Fonts;

public class FontCutterTests
{
    private const string DejaVu = "/usr/share/fonts/truetype/dejavu/DejaVuSerif.ttf";

    private static readonly string HintedFont = File.Exists(DejaVu)
        ? DejaVu
        : Repository.NodeModule("font-awesome/fonts/fontawesome-webfont.ttf");

    private const string Solid = "fontawesome-6/webfonts/fa-solid-900.woff2";

    [Theory]
    [InlineData(Solid, 0xf015)]
    [InlineData("fontawesome-6/webfonts/fa-solid-900.ttf", 0xf015)]
    [InlineData("bootstrap-icons/font/fonts/bootstrap-icons.woff", 0xf425)]
    [InlineData("font-awesome/fonts/FontAwesome.otf", 0xf015)]
    [InlineData("@fortawesome/fontawesome-free/webfonts/fa-solid-900.woff2", 0xf015)]
    public void Each_format_is_cut_to_a_font_that_a_browser_accepts_with_its_names(string path, int codePoint)
    {
        using var folder = new TempFolder();
        var whole = FontFile.Read(Repository.NodeModule(path));
        using var cutter = new FontCutter(whole);

        var woff2 = cutter.Cut([codePoint], null);

        Shell.Run(folder.Root, "ots-sanitize", folder.Write("cut.woff2", woff2)).Succeeded();
        using var cut = new FontCutter(FontFile.Read(woff2));
        Assert.Contains(codePoint, cut.CodePoints);
        Assert.InRange(cut.CodePoints.Count, 1, 5);
        Assert.InRange(woff2.Length, 300, 5000);
        Assert.Equal(whole.Tables["name"][2..4], FontFile.Read(woff2).Tables["name"][2..4]);
    }

    // fontTools writes the WOFF2 file, with every transform, of a font that has composite glyphs and instructions.
    [Fact]
    public void A_WOFF2_file_reads_as_the_font_that_it_was_made_from()
    {
        using var folder = new TempFolder();
        var path = HintedFont;
        Shell.Run(folder.Root, "fonttools", "ttLib.woff2", "compress", "--hmtx-transform", "-o", "packed.woff2", path).Succeeded();

        using LoadedFont expected = new(FontFile.Read(path)),
            actual = new(FontFile.Read(folder["packed.woff2"]));

        var text = string.Concat(expected.Glyphs.Keys.Select(char.ConvertFromUtf32));
        Assert.Equal(expected.Measure(text, []), actual.Measure(text, []));
        Assert.Equal(expected.File.Tables["hmtx"], actual.File.Tables["hmtx"]);
        Shell.Run(folder.Root, "ots-sanitize", folder.Write("read.ttf", actual.File.ToPlain())).Succeeded();
    }

    [Fact]
    public void FontTools_reads_the_same_outlines_composites_and_instructions_from_a_written_WOFF2_file()
    {
        using var folder = new TempFolder();
        using var whole = new LoadedFont(FontFile.Read(HintedFont));
        var font = whole.Cut([.. whole.Glyphs.Keys.Take(300)], null, []);
        string GlyphsOf(string name, byte[] file) =>
            Shell.Run(folder.Root, "fonttools", "ttx", "-q", "-t", "glyf", "-o", "-", folder.Write(name, file)).Succeeded().Output;

        var expected = GlyphsOf("plain.ttf", font.ToPlain());

        Assert.Contains("<contour>", expected);
        Assert.Equal(expected, GlyphsOf("packed.woff2", font.ToWoff2()));
    }

    [Fact]
    public void Ligatures_keep_their_axes_and_only_the_chosen_words()
    {
        using var cutter = new FontCutter(FontFile.Read(Repository.NodeModule("material-symbols/material-symbols-sharp.woff2")));

        var file = FontFile.Read(cutter.Cut("abcdefghijklmnopqrstuvwxyz_".Select(letter => (int)letter), ["home", "arrow_back"]));

        using var cut = new FontCutter(file);
        using var loaded = new LoadedFont(file);
        Assert.Superset(new HashSet<string> { "home", "arrow_back" }, cut.Ligatures.Keys.ToHashSet());
        Assert.DoesNotContain("star", cut.Ligatures.Keys);
        Assert.Equal(4, loaded.AxisCount);
    }

    [Fact]
    public void A_colour_font_keeps_its_layers()
    {
        using var folder = new TempFolder();
        folder.Write("in/flag.svg", Sample.Svg("<path fill='red' d='M0 0h24v9H0z'/><path fill='blue' d='M0 12h24v9H0z'/>"));
        Command.RunIn(folder, "export in -f font -o out").Succeeded();
        using var cutter = new FontCutter(FontFile.Read(Directory.GetFiles(folder["out"], "*.woff2").Single()));

        Assert.Superset(new HashSet<string> { "COLR", "CPAL" }, FontFile.Read(cutter.Cut([0xe000], null)).Tables.Keys.ToHashSet());
    }

    [Theory]
    [InlineData("woff2")]
    [InlineData("ttf")]
    [InlineData("woff")]
    [InlineData("glyf")]
    public void A_mutated_font_is_cut_or_refused(string form)
    {
        var (random, refused) = (new Random(1), 0);
        var original =
            form == "glyf"
                ? TransformedGlyphs()
                : File.ReadAllBytes(
                    Repository.NodeModule(
                        form == "woff" ? "open-iconic/font/fonts/open-iconic.woff" : $"fontawesome-6/webfonts/fa-v4compatibility.{form}"
                    )
                );
        for (var run = 0; run < 400; run++)
        {
            var bytes = Mutate(original, random);
            refused += InputException.Guard("font", [], () =>
            {
                if (form == "glyf")
                {
                    Woff2Transforms.Undo(new() { ["glyf"] = bytes, ["head"] = new byte[54] }, ["glyf"]);
                    return bytes;
                }

                using var cutter = new FontCutter(FontFile.Read(bytes));
                return cutter.Cut(cutter.CodePoints.Take(2), null);
            }) is null ? 1 : 0;
        }

        Assert.InRange(refused, 20, 399);
    }

    [Fact]
    public void A_mutated_table_of_ligatures_is_read_or_refused()
    {
        using var cutter = new FontCutter(FontFile.Read(Repository.NodeModule("material-symbols/material-symbols-sharp.woff2")));
        var (font, random) = (FontFile.Read(cutter.Cut(Enumerable.Range('0', 75), [.. cutter.Ligatures.Keys.Take(20)])), new Random(2));
        var table = font.Tables["GSUB"];

        var refused = Enumerable
            .Range(0, 2000)
            .Count(_ =>
                InputException.Guard("font", [], () => new Substitutions(font with { Tables = new() { ["GSUB"] = Mutate(table, random) } }))
                    is null
            );

        Assert.InRange(refused, 20, 1999);
    }

    [Fact]
    public void A_font_that_claims_to_be_huge_is_refused_before_it_is_unpacked()
    {
        var bytes = File.ReadAllBytes(Repository.NodeModule("open-iconic/font/fonts/open-iconic.woff"));
        bytes[44 + 12] = 0x7f;

        Assert.Contains("past the limit", Assert.Throws<InputException>(() => FontFile.Read(bytes)).Message);
    }

    private static byte[] Mutate(byte[] original, Random random)
    {
        var bytes = original[..(random.Next(10) == 0 ? random.Next(1, original.Length) : original.Length)];
        for (var count = random.Next(1, 4); count > 0; count--)
        {
            bytes[random.Next(random.Next(2) == 0 ? Math.Min(bytes.Length, 300) : bytes.Length)] = (byte)random.Next(256);
        }

        return bytes;
    }

    // Brotli would catch nearly every change to a whole file, so the table inside it is changed by itself.
    private static byte[] TransformedGlyphs()
    {
        byte[][] streams =
        [
            [0, 1, 0xff, 0xff],
            [3],
            [1, 11, 85],
            [9, 9, 9, 9, 0],
            [0, 0, 0, 0, 1, 1],
            [0x40, 0, 0, 0, 0, 0, 0, 0, 0, 9, 0, 9],
            [],
        ];
        return
        [
            0,
            0,
            0,
            0,
            0,
            2,
            0,
            0,
            .. streams.SelectMany(stream => new byte[] { 0, 0, 0, (byte)stream.Length }),
            .. streams.SelectMany(stream => stream),
        ];
    }
}
