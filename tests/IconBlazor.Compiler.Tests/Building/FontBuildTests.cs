using System.Security.Cryptography;
using System.Text.RegularExpressions;
using IconBlazor.Compiler.Building.Fonts;
using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Fonts.Cutting;

namespace IconBlazor.Compiler.Tests.Building;

public sealed class FontBuildTests : IDisposable
{
    private const string Sheet = "lib/fa/css/all.css";
    private const string Font = "lib/fa/webfonts/fa-solid-900.woff2";

    private readonly TestProject _project = new();

    public FontBuildTests()
    {
        _project.Folder.Write("wwwroot/" + Font, File.ReadAllBytes(Repository.NodeModule("fontawesome-6/webfonts/fa-solid-900.woff2")));
        _project.Folder.Write("wwwroot/" + Sheet, File.ReadAllBytes(Repository.NodeModule("fontawesome-6/css/all.min.css")));
    }

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData("""string A() => "<i class='fa fa-house fa-spin'>";""", "fa-house")]
    [InlineData(
        """string A(string name) => "fa fa-" + name; string B() => "cog"; string C() => "The user has a car"; enum D { CircleCheck }""",
        "fa-circle-check fa-cog"
    )]
    [InlineData("""string A(bool on) => "fa-bell" + (on ? "-slash" : "");""", "fa-bell fa-bell-slash")]
    [InlineData("""string A() => "&#xf002;";""", "U+F002")]
    public void A_font_keeps_exactly_the_classes_that_the_code_has(string code, string kept)
    {
        Assert.Empty(Cut(code).Diagnostics);

        Assert.Equal(kept, string.Join(' ', FontReport.Read(_project.Request).Single().Reasons.Keys));
    }

    [Theory]
    [InlineData("\ufeff/* é */\r\n", "src:url(../webfonts/fa-solid-900.woff2?v=1#x)", "a 20 e4 f015", "41 f014 f016 10ffff")]
    [InlineData("@layer a{", "unicode-range:u+f0??;src:local(x),URL( '/lib/fa/webfonts/fa-solid-900.woff2' );", "f015", "f014 f016")]
    public void A_face_becomes_two_and_every_other_byte_stays(string before, string descriptors, string inCut, string inWhole)
    {
        const string After = """ .fa-house::before { content: "\f015" } /* end */""";
        _project.Folder.Write("wwwroot/" + Sheet, before + "@font-face{font-family:x;" + descriptors + "}" + After);

        Assert.Empty(Cut("""string A() => "fa-house";""").Diagnostics);

        var css = System.Text.Encoding.UTF8.GetString(File.ReadAllBytes(_project.Folder["obj/fonts/" + Sheet]));
        Assert.StartsWith(before + "@font-face{font-family:x;", css, StringComparison.Ordinal);
        Assert.EndsWith("}" + After, css);
        Assert.Equal([inCut, inWhole], Regex.Matches(css, "unicode-range:([^;}]*)").Select(range => SamplesIn(range.Groups[1].Value)));
        Assert.Matches(@"webfonts/fa-solid-900\.cut\.\w{10}\.woff2\) format\(""woff2""\),(?i:url)\(", css);
    }

    [Fact]
    public void A_sheet_that_a_link_has_the_hash_of_stays_as_it_is()
    {
        var hash = Convert.ToBase64String(SHA384.HashData(File.ReadAllBytes(_project.Folder["wwwroot/" + Sheet])));
        _project.Folder.Write("wwwroot/index.html", $"""<link href="{Sheet}" integrity="sha384-{hash}">""");

        var result = Cut("");

        Assert.Contains("index.html holds a hash of it", Assert.Single(result.Diagnostics).Message);
        Assert.DoesNotContain(result.Assets, asset => asset.HashedName == Sheet);
    }

    [Fact]
    public void A_font_that_cannot_be_cut_stays_whole_and_a_damaged_one_is_an_error()
    {
        var font = FontFile.Read(_project.Folder["wwwroot/" + Font]);
        font.Tables["SVG "] = [0, 0];
        _project.Folder.Write("wwwroot/" + Font, font.ToPlain());
        var whole = Cut("");
        _project.Folder.Write("wwwroot/" + Font, "wOF2 and no more");

        Assert.Equal(("IB0035", false, 0), (Assert.Single(whole.Diagnostics).Id, whole.Failed, whole.Assets.Count));
        Assert.Equal("IB0034", Assert.Single(Cut("").Diagnostics).Id);
    }

    [Fact]
    public void A_large_font_that_no_item_names_gets_a_message_and_a_wrong_item_a_warning()
    {
        var result = Cut("", "wwwroot/typo/*.woff2");

        Assert.Contains($"""add <IconFont Include="wwwroot/{Font}" /> to""", Assert.Single(result.Summary));
        Assert.Contains("'wwwroot/typo/*.woff2' cuts nothing", Assert.Single(result.Diagnostics).Message);
    }

    // The samples are a line break, a space, a letter that the font has, one that it lacks, three icons, and the last character.
    private static string SamplesIn(string range)
    {
        var runs = range.Split(',').Select(run => run[2..].Split('-').Select(end => Convert.ToInt32(end, 16)).ToArray()).ToList();
        int[] samples = [0xa, 0x20, 0x41, 0xe4, 0xf014, 0xf015, 0xf016, 0x10ffff];
        return string.Join(
            ' ',
            samples.Where(sample => runs.Exists(run => run[0] <= sample && sample <= run[^1])).Select(sample => $"{sample:x}")
        );
    }

    private BuildResult Cut(string code, string item = "wwwroot/lib/fa/webfonts/*.woff2")
    {
        var result = new BuildResult();
        var request = _project.Request with
        {
            Fonts = [new(Path.Combine(_project.Folder.Root, item), item, Ligatures: false)],
            Assemblies = [new("", _project.Folder.Write("obj/App.dll", TestAssembly.Of(code)), "")],
            WebAssets = [.. _project.Folder.Files("wwwroot").Select(file => new WebAsset(file, _project.Folder["wwwroot/" + file], ""))],
        };
        FontBuild.Run(request, result);
        return result;
    }
}
