using System.Text.Json;
using IconBlazor.Compiler.Cleaning;
using IconBlazor.Compiler.Markup.Reading;
using IconBlazor.Compiler.Sources;
using IconBlazor.Compiler.Sources.Collections;

namespace IconBlazor.Compiler.Tests.Sources;

public sealed class CollectionTests : IDisposable
{
    private const string Corner = "<path d='M0 0h8v4H0z'/>";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("a", "0 0 24 16", "M0 0h8v4H0z")]
    [InlineData("mirrored", "0 0 24 16", "M16 0h8v4h-8z")]
    [InlineData("mirrored-back", "0 0 12 16", "M0 0h8v4H0z")]
    [InlineData("turned", "0 0 16 24", "M12 0h4v8h-4z")]
    [InlineData("both", "0 0 16 24", "M12 16h4v8h-4z")]
    public void Iconify_aliases_flip_turn_and_inherit_sizes(string name, string viewBox, string path)
    {
        var icons = Read(
            "set.json",
            $$"""
            { "prefix": "p", "width": 24, "iconblazor": { "format": 1 }, "icons": { "a": { "body": "{{Corner}}" } }, "aliases": {
              "mirrored": { "parent": "a", "hFlip": true }, "mirrored-back": { "parent": "mirrored", "hFlip": true, "width": 12 },
              "turned": { "parent": "a", "rotate": 1 }, "both": { "parent": "mirrored", "rotate": 1 } } }
            """
        );

        AssertLooksLike($"<svg viewBox='{viewBox}'><path d='{path}'/></svg>", icons["p:" + name]);
    }

    [Theory]
    [InlineData(
        "set.svg",
        "<svg style='display:none'><style>.k{fill:#000}</style><defs><path id='p' class='k' d='M0 0h8v4H0z'/></defs><symbol id='One' viewBox='0 0 16 16' fill='red'><use href='#p'/></symbol><symbol id='two' viewBox='0 0 1 1'/></svg>"
    )]
    [InlineData(
        "set.svg",
        "<svg viewBox='0 0 32 16'><view id='two' viewBox='0 0 16 16'/><svg width='16' height='16'><circle r='9' fill='red'/></svg><view id='one' viewBox='16 0 16 16'/><svg x='16' width='16' height='16'>"
            + Corner
            + "</svg></svg>"
    )]
    [InlineData(
        "set.svg",
        "<svg><style>:root>svg{display:none}:root>svg:target{display:block}</style><svg id='one' viewBox='0 0 16 16'>"
            + Corner
            + "</svg><svg id='two' viewBox='0 0 1 1'/></svg>"
    )]
    [InlineData(
        "set.svg",
        "<svg><defs><font horiz-adv-x='16'><font-face units-per-em='16' ascent='14' descent='-2'/><glyph unicode=' '/><glyph glyph-name='one' d='M0 14h8v-4H0z'/><glyph unicode='two' d='M0 0h1v1z'/></font></defs></svg>"
    )]
    [InlineData(
        "set.js",
        "throw 1;window._s='<svg><symbol id=\"one\" viewBox=\"0 0 16 16\">'+\n'<path d=\\'M0 0h8v4H0z\\'/></symbol><symbol id=\"two\" viewBox=\"0 0 1 1\"><\\/symbol></svg>',function(){'<svg>'}"
    )]
    public void Each_kind_of_sheet_gives_its_icons(string file, string text)
    {
        var icons = Read(file, text);

        Assert.Equal(["set:one", "set:two"], icons.Keys);
        Assert.Equal(["currentColor"], icons["set:one"].Colors);
        AssertLooksLike($"<svg viewBox='0 0 16 16'>{Corner}</svg>", icons["set:one"]);
    }

    [Fact]
    public void An_icon_that_uses_its_own_symbol_is_no_sheet() =>
        Assert.Null(
            CollectionReader.TryRead(
                _folder.Write("a.svg", Sample.Svg($"<symbol id='s'>{Corner}</symbol><use href='#s'/>")),
                isCertain: true,
                out _
            )
        );

    [Fact]
    public void A_sheet_in_the_icons_folder_is_a_namespace_in_a_pruned_build()
    {
        using var project = new TestProject().WithPage(
            """<Icon Name="sheet:a" /> <Icon Name="@IconNames.Other.B" /> <Icon Name="json:c" />"""
        );
        project.Folder.Write("Icons/sheet.svg", "<svg><symbol id='a' viewBox='0 0 1 1'/><symbol id='unused' viewBox='0 0 1 1'/></svg>");
        project.Folder.Write("Icons/other.svg", "<svg><symbol id='b' viewBox='0 0 1 1'/></svg>");
        project.Folder.Write("Icons/json.json", """{ "prefix": "x", "icons": { "c": { "body": "" } } }""");

        Assert.Empty(project.Build().Diagnostics);
        Assert.Equal(["json:c", "other:b", "sheet:a"], project.Shipped);
    }

    [Theory]
    [InlineData("a.json", "{ \"prefix\": \"a\",\n \"icons\": {", "a.json(2,1): error IB0006: The file is not valid JSON")]
    [InlineData("a.json", "[]", "not an Iconify set")]
    [InlineData("a.json", """{ "icons": { "x": { "body": 1 } } }""", "In 'x': An icon needs a \"body\" string")]
    [InlineData("a.json", """{ "icons": {}, "aliases": { "x": { "parent": "x" } } }""", "part of a cycle")]
    [InlineData("a.json", """{ "iconblazor": { "format": 2 }, "icons": {} }""", "Update IconBlazor")]
    [InlineData("a.js", "'<svg><symbol id=\"a\">", "cut short")]
    [InlineData("a.txt", "hello", "not a set of icons")]
    public void Malformed_input_names_its_file_and_cause(string file, string text, string cause)
    {
        var outcome = Command.Run("import", _folder.Write(file, text), "--out", _folder["out"]);

        Assert.Equal(1, outcome.ExitCode);
        Assert.StartsWith(_folder[file], outcome.Output);
        Assert.Contains(cause, outcome.Output);
    }

    [Fact]
    public void Bootstraps_sheet_imports_whole_and_matches_its_files()
    {
        var imported = Import("bootstrap-icons/bootstrap-icons.svg");

        Assert.Equal(2078, imported.Length);
        Assert.All(imported, file =>
            AssertLooksLike(File.ReadAllText(Repository.NodeModule("bootstrap-icons/icons/" + file)), Sample.Clean(_folder.Read(file)))
        );
    }

    [Fact]
    public void The_material_set_imports_whole_and_matches_what_Iconify_draws()
    {
        var imported = Import("@iconify-json/mdi/icons.json");
        var script = Repository.PathOf("tests/IconBlazor.Compiler.Tests/Sources/draw-iconify.mjs");
        var expected = JsonSerializer.Deserialize<Dictionary<string, string>>(
            Shell.Run(Repository.Root, "node", script).Succeeded().Output
        );

        Assert.Equal(expected.Keys.Select(name => name + ".svg").Order(StringComparer.Ordinal), imported);
        Assert.All(expected.Where((_, index) => index % 10 == 0), icon =>
            AssertLooksLike(icon.Value, Sample.Clean(_folder.Read(icon.Key + ".svg")))
        );
    }

    [Fact]
    public void Font_Awesomes_svg_font_imports_whole_and_matches_its_truetype_font()
    {
        var imported = Import("font-awesome/fonts/fontawesome-webfont.svg");
        var glyphs = SvgReader
            .Read(File.ReadAllText(Repository.NodeModule("font-awesome/fonts/fontawesome-webfont.svg")))
            .All()
            .FindAll(element => element.Name == "glyph" && element["d"] is not null);
        using var font = new SkiaSharp.SKFont(
            SkiaSharp.SKTypeface.FromFile(Repository.NodeModule("font-awesome/fonts/fontawesome-webfont.ttf")),
            1792
        );

        Assert.Equal(glyphs.Count, imported.Length);
        Assert.All(
            glyphs
                .GroupBy(glyph => Shared.IconName.Normalize(glyph["glyph-name"]))
                .Where(group => group.Count() == 1 && group.Key != "notdef"),
            group =>
            {
                var icon = Sample.Clean(_folder.Read(group.Key + ".svg"));
                var outline = font.GetGlyphPath(font.GetGlyph(group.Single()["unicode"][0]));
                AssertLooksLike($"<svg viewBox='{icon.ViewBox}'><path d='{outline.ToSvgPathData()}'/></svg>", icon);
                Assert.True(
                    icon.ViewBox.Inflate(20)
                        .Contains(
                            new(outline.TightBounds.Left, outline.TightBounds.Top, outline.TightBounds.Width, outline.TightBounds.Height)
                        ),
                    group.Key
                );
            }
        );
    }

    private static void AssertLooksLike(string expected, CleanIcon actual)
    {
        var (mine, theirs) = (Sample.Draw(actual, 60), Sample.Draw(Sample.Clean(expected), 60));
        Assert.Equal(theirs.Width, mine.Width);
        Assert.True(mine.DifferenceFrom(theirs) <= 0.005, $"{expected}\n{actual.ToDocument()}");
    }

    private string[] Import(string module)
    {
        Command.Run("import", Repository.NodeModule(module), "--out", _folder.Root).Succeeded();
        return [.. _folder.Files().Where(file => file.EndsWith(".svg", StringComparison.Ordinal))];
    }

    private Dictionary<string, CleanIcon> Read(string file, string text) =>
        new SourceFinder(_ => true, [])
            .Find([new(_folder.Write(file, text), null, new())])
            .ToDictionary(source => source.Name, source => SvgCleaner.Clean(source, []));
}
