using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Fonts.Cutting;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Tests.Building;

/// <summary>Every icon class is drawn, or the build says why not.</summary>
public sealed class IconClassTests : IDisposable
{
    private static readonly IconSet FontAwesome4 = new(Repository.NodeModule("font-awesome/fonts/fontawesome-webfont.svg"), "fa", new())
    {
        Names = Repository.NodeModule("font-awesome/css/font-awesome.min.css"),
    };

    private readonly TestProject _project = new TestProject().WithIcons(
        "fa7-solid/star",
        "fa7-solid/circle-h",
        "fa7-solid/house",
        "fa7-solid/arrow-right",
        "fa7-regular/star",
        "fa7-brands/angular",
        "fa7-brands/github"
    );

    private string Styles => _project.Folder.Read("obj/assets/_styles.css");

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData("""<i class="fa fa-star-o"></i>""", "'fa-star-o' draws nothing")]
    [InlineData("""<i class='me-2 fa-circle-o'></i>""", "'fa-circle-o' draws nothing")]
    [InlineData("""<i class="@(on ? "fa-star" : "fa-gone")"></i>""", "'fa-gone' draws nothing")]
    [InlineData("""<Button IconClass="fa-houses" />""", "'fa-houses' draws nothing")]
    [InlineData("""@code { string icon = "fas fa-gone"; }""", "'fa-gone' draws nothing")]
    [InlineData("""<i class="fa-arow-right"></i>""", "Did you mean 'fa-arrow-right'?")]
    [InlineData("""<i class="fa-light fa-star"></i>""", "light style")]
    public void A_class_that_draws_nothing_is_a_warning_whose_advice_keeps_the_picture(string page, string message)
    {
        var warning = Assert.Single(Build($"""<i class="fa-star"></i>{"\n"}{page}""", new("fa7", "fa-", "")).Diagnostics);

        Assert.Equal(("IB0031", false, 3), (warning.Id, warning.IsError, warning.Line));
        Assert.Contains(message, warning.Message);
    }

    [Theory]
    [InlineData("""<i class="fa-solid fa-star fa-mine"></i> <i class="far fa-star"></i> <i class="fa-brands fa-github"></i>""")]
    [InlineData("""<i class="fa-star" id="x"></i> <p lang="fa-IR">fa-gone</p> @code { string culture = "fa-IR"; }""")]
    [InlineData("""<style>.fa-big { font-size: 2em }</style> <i class="fa-star fa-big"></i>""")]
    [InlineData("""@code { string icon = "fa fa-arrow" + way; string other = "fa-star"; }""")]
    public void A_word_that_is_drawn_or_defined_or_no_class_is_no_warning(string page)
    {
        _project.Folder.Write("site.css", ".fa-mine { color: red }");

        Assert.Empty(Build(page, new("fa7", "fa-", "")).Diagnostics);
    }

    [Fact]
    public void The_old_fonts_sheet_defines_its_classes_only_while_it_is_linked()
    {
        _project.Folder.Write("old.css", File.ReadAllText(Repository.NodeModule("font-awesome/css/font-awesome.css")));
        const string Page = """<i class="fa-star fa-glass"></i>""";

        Assert.Single(Build(Page, new("fa7", "fa-", "")).Diagnostics);
        Assert.Empty(Build(Page + """<link rel="stylesheet" href="old.css">""", new("fa7", "fa-", "")).Diagnostics);
    }

    [Fact]
    public void A_packages_sheet_defines_its_classes_only_while_it_is_linked()
    {
        var sheet = _project.Folder.Write("package/kit.css", ".fa-boxed { border: 1px solid }");
        const string Page = """<i class="fa-star fa-boxed"></i>""";
        const string Link = """<link rel="stylesheet" href="_content/Kit/kit.css">""";
        BuildResult BuildWithHostPage(string html) =>
            Build(Page, new("fa7", "fa-", ""), sheet, _project.Folder.Write("wwwroot/index.html", html));

        Assert.Contains("'fa-boxed' draws nothing", Assert.Single(BuildWithHostPage($"<!-- {Link} -->").Diagnostics).Message);
        Assert.Empty(BuildWithHostPage(Link).Diagnostics);
        Assert.Empty(Build(Page + Link, new("fa7", "fa-", ""), sheet).Diagnostics);
    }

    [Fact]
    public void A_class_in_the_host_page_is_drawn_or_told_and_its_other_words_keep_nothing()
    {
        var host = _project.Folder.Write(
            "wwwroot/index.html",
            """
            <i class="fa-house" title="fa7-brands:github"></i> <!-- <i class="fa-old"></i> -->
            <i class="fa-gone"></i>
            """
        );

        var warning = Assert.Single(Build("", new("fa7", "fa-", ""), host).Diagnostics);

        Assert.Equal(("IB0031", host, 2), (warning.Id, warning.Path, warning.Line));
        Assert.Contains(".fa-house", Styles);
        Assert.DoesNotContain("fa7-brands:github", _project.Shipped);
    }

    [Theory]
    [InlineData("far fa-star")]
    [InlineData("fa-star fa-regular")]
    [InlineData("fab fa-star")]
    public void An_item_for_one_style_warns_of_the_other_styles(string classes)
    {
        var warning = Assert.Single(Build($"""<i class="{classes}"></i>""", new("fa7-solid", "fa-", "")).Diagnostics);

        Assert.Contains("which no IconClasses item covers", warning.Message);
    }

    [Fact]
    public void Font_Awesomes_helper_classes_ship_when_they_are_used()
    {
        Assert.Empty(Build("""<i class="fa-star fa-spin fa-2x fa-fw"></i>""", new("fa7", "fa-", "")).Diagnostics);

        Assert.All([".fa-spin{animation", "@keyframes fa-spin", ".fa-2x{font-size: 2em", ".fa-fw"], rule => Assert.Contains(rule, Styles));
        Assert.DoesNotContain("fa-beat", Styles);
    }

    [Theory]
    [InlineData(""".x:before{content:"\f004"} .x{font-family:x} .x-a:before{content:"\f005"}""", ".x{font-family:x}", "f004 f005")]
    [InlineData(
        """.glyph{font-family:x} .big{font-size:2em} .tiny{font-size:1px} .x-a:before{content:"\f005"}""",
        ".glyph{font-family:x}",
        "f005"
    )]
    [InlineData("""@import "base.css"; .x-a:before{content:"\f005"}""", ".base{font-family:x}", "f005")]
    [InlineData(""":root{--face:x;--a:"\f005"} .i{font-family:var(--face)} .x-a:before{content:var(--a)}""", ":root{--face:x", "f005")]
    [InlineData(
        """.x-a:before{content:"\f005"} @media print{.x-a:before{content:"\f004"}}""",
        "@media print{.x-a:before{content:revert-layer",
        "f004 f005"
    )]
    [InlineData(""".x-a:before{content:"\f005\f004"}""", ".x-a:before{content", "f004 f005")]
    [InlineData(".x-a:before{content:\"\uf005\"}", ".x-a:before{content", "f005")]
    [InlineData("""@layer icons{.x-a:before{content:"\f005"}}""", "@layer icons{.x-a:before", "f005")]
    [InlineData(""".x-a{color:red;&::before{content:"\f005"}}""", ".x-a{color:red;&::before{content", "f005")]
    [InlineData("""@import "base.css" layer(icons) print; .x-a:before{content:"\f005"}""", "@media print{@layer icons{.base{", "f005")]
    [InlineData(
        """@import url(base.css) supports(display:grid); .x-a:before{content:"\f005"}""",
        "@supports (display:grid){.base{",
        "f005"
    )]
    [InlineData(""".x-a:before{content:"\f005"} .x-list li:before{content:"\f00c"}""", ".x-list li:before{content", "f005 f00c")]
    [InlineData(""".x-a:before{content:"\f005"} [data-g=m]:before{content:"\f004"}""", "[data-g=m]:before{content", "f004 f005")]
    [InlineData(""".x-a:before{content:"\f005"} :is(.x-m,.x-n):before{content:"\f004"}""", ":is(.x-m,.x-n):before{content", "f004 f005")]
    [InlineData("""@font-face{font-family:x;size-adjust:150%} .x-a:before{content:"\f005"}""", "size-adjust:150%", "f005")]
    [InlineData(
        """body{margin:0} p{top:0} b{top:0} i{top:0} u{top:0} .glyph{font-family:x} .x-a:before{content:"\f005"}""",
        ".glyph{font-family:x}",
        "f005"
    )]
    public void A_sheet_is_copied_whole_but_for_the_glyph_rules_that_are_not_needed(string rules, string copied, string glyphs)
    {
        _project.Folder.Write("Fonts/base.css", ".base{font-family:x}");
        var sheet = _project.Folder.Write(
            "Fonts/x.css",
            rules + """ @font-face{font-family:x;src:url(x.woff)} .x-b:before{content:"\f006"} .x-c:before{content:"\f007"}"""
        );

        var result = _project
            .WithPage("""<i class="x-a"></i>""")
            .Build(request => request with { Sets = [FontAwesome4 with { Name = "x", Names = sheet }], Classes = [new("x", "x-", "")] });

        Assert.Empty(result.Diagnostics);
        Assert.Contains(copied, Styles);
        Assert.DoesNotContain("x-b", Styles);
        Assert.Equal(glyphs, ShippedCharacters());
    }

    [Fact]
    public void A_character_in_the_apps_code_ships_although_no_class_names_it()
    {
        var sheet = _project.Folder.Write("Fonts/x.css", """@font-face{font-family:x} .x-a:before{content:"\f005"}""");

        _project
            .WithPage("""<i class="x-a">&#xf002;</i>""")
            .Build(request => request with { Sets = [FontAwesome4 with { Name = "x", Names = sheet }], Classes = [new("x", "x-", "")] });

        Assert.Equal("f002 f005", ShippedCharacters());
    }

    [Fact]
    public void Keyrunes_base_class_keeps_its_rule_and_its_glyph()
    {
        var set = new IconSet(Repository.NodeModule("keyrune/fonts/keyrune.svg"), "ss", new())
        {
            Names = Repository.NodeModule("keyrune/css/keyrune.css"),
        };

        Assert.Empty(
            _project
                .WithPage("""<i class="ss ss-lea"></i>""")
                .Build(request => request with { Sets = [set], Classes = [new("ss", "ss-", "")] })
                .Diagnostics
        );

        Assert.Contains("14px/1 Keyrune", Styles);
        Assert.All(["e600", "e684"], glyph => Assert.Contains(glyph, ShippedCharacters()));
    }

    [Fact]
    public void The_script_of_iconfont_cn_takes_its_characters_from_its_style_sheet()
    {
        var script = _project.Folder.Write(
            "Fonts/iconfont.js",
            """svg='<svg><symbol id="icon-home" viewBox="0 0 1024 1024"><path d="M0 0h900v900z"/></symbol></svg>'"""
        );
        var sheet = _project.Folder.Write(
            "Fonts/iconfont.css",
            """@font-face{font-family:iconfont;src:url(a.woff2)} .iconfont{font-family:iconfont} .icon-home:before{content:"\e600"}"""
        );

        var result = _project
            .WithPage("""<i class="iconfont icon-home"></i>""")
            .Build(request => request with { Sets = [new(script, "cn", new()) { Names = sheet }], Classes = [new("cn", "icon-", "")] });

        Assert.Empty(result.Diagnostics);
        Assert.Equal("e600", ShippedCharacters());
    }

    [Fact]
    public void One_item_covers_solid_regular_and_brands()
    {
        Assert.Empty(Build("""<i class="far fa-star"></i> <i class="fa fa-github"></i>""", new("fa7", "fa-", "")).Diagnostics);

        Assert.All(["}.fa-star::before{content", ":is(.far,.fa-regular).fa-star::before{content", "}.fa-github::before{content"], rule =>
            Assert.Contains(rule, Styles)
        );
    }

    [Fact]
    public void A_fonts_sheet_names_its_glyphs_and_only_the_used_rules_and_the_helpers_ship()
    {
        var css = _project.Folder.Write("site.css", """.liked::after { font-family: FontAwesome; content: "\f004" }""");

        var result = _project
            .WithPage("""<i class="fa fa-gear fa-spin fa-2x"></i> <i class="fa fa-cog"></i>""")
            .Build(request => request with { Sets = [FontAwesome4], ValueFiles = [css], Classes = [new("fa", "fa-", "")] });

        Assert.Empty(result.Diagnostics);
        Assert.Contains("shipped 3 of 786 icons", result.Summary[0]);
        Assert.All([".fa-gear:before,.fa-cog:before{content", ".fa-heart:before{content", ".fa-spin{", "@keyframes fa-spin"], rule =>
            Assert.Contains(rule, Styles)
        );
        Assert.DoesNotContain("fa-glass", Styles);
        Assert.StartsWith("/*!\n *  Font Awesome 4.7.0 by @davegandy", Styles);
        Assert.True(System.Text.Ascii.IsValid(Styles), "The style sheet must not depend on the page's encoding.");
    }

    [Theory]
    [InlineData("""<input class="fa" placeholder="&#xF002; Search" />""", "")]
    [InlineData("""<i class="fa">&#61442;</i>""", "")]
    [InlineData("<i class=\"fa\">\uf002</i>", "")]
    [InlineData("""@code { string search = "\uf002"; }""", "")]
    [InlineData("""<style>.find::before { content: "\f002" }</style>""", "")]
    [InlineData("", """string Search() => "\uf002";""")]
    public void A_character_of_the_apps_font_ships_without_its_class(string page, string referencedCode)
    {
        _project.Folder.Write("Code.dll", TestAssembly.Of(referencedCode));

        var result = _project.WithPage(page).Build(request => request with { Sets = [FontAwesome4], Classes = [new("fa", "fa-", "")] });

        Assert.Empty(result.Diagnostics);
        Assert.Contains("shipped 1 of 786 icons", result.Summary[0]);
        Assert.Contains(".fa-search:before{content", Styles);
    }

    [Fact]
    public void Two_fonts_in_one_namespace_each_keep_their_face()
    {
        IconSet Font(string name, string rules) =>
            new(_project.Folder.Write($"Fonts/{name}/font.svg", File.ReadAllText(FontAwesome4.Path)), "x", new())
            {
                Names = _project.Folder.Write(
                    $"Fonts/{name}/font.css",
                    $"@font-face {{ font-family: {name}; src: url(font.woff) }} {rules}"
                ),
            };
        IconSet[] fonts = [Font("one", """.x-star:before { content: "\f005" }"""), Font("two", """.x-home:before { content: "\f015" }""")];

        var result = _project
            .WithPage("""<i class="x-star"></i> <i class="x-home"></i>""")
            .Build(request => request with { Sets = fonts, Classes = [new("x", "x-", "")] });

        Assert.Empty(result.Diagnostics);
        Assert.All(["font-family: one", "font-family: two"], face => Assert.Contains(face, Styles));
        Assert.Equal(2, Directory.GetFiles(_project.Folder["obj/assets"], "*.woff2").Length);
    }

    [Fact]
    public void A_blank_class_in_a_referenced_project_is_a_warning()
    {
        var assembly = _project.Folder.Write("Menu.dll", TestAssembly.Of("""string[] Icons() => ["fas fa-house", "fas fa-gone"];"""));

        var warning = Assert.Single(Build("", new("fa7", "fa-", "")).Diagnostics);

        Assert.Equal(("IB0031", assembly), (warning.Id, warning.Path));
        Assert.Contains("'fa-gone' draws nothing", warning.Message);
        Assert.Contains(".fa-house::before{content", Styles);
    }

    [Theory]
    [InlineData("font-awesome/fonts/fontawesome-webfont.svg", "open-iconic/font/css/open-iconic.css", "It names no glyph")]
    [InlineData("bootstrap-icons/icons/house.svg", "font-awesome/css/font-awesome.css", "it is not an SVG font")]
    [InlineData("font-awesome/fonts/fontawesome-webfont.svg", "font-awesome/none.css", "none.css")]
    public void Names_that_do_not_fit_the_set_are_an_error(string font, string names, string message)
    {
        var set = new IconSet(Repository.NodeModule(font), "x", new()) { Names = Repository.NodeModule(names) };

        var error = Assert.Single(_project.Build(request => request with { Sets = [set] }).Diagnostics);

        Assert.True(error.IsError);
        Assert.Contains(message, error.ToString());
    }

    [Fact]
    public void An_IcoMoon_project_gives_its_named_icons()
    {
        _project.Folder.Write(
            "Icons/moon.json",
            """
            { "iconSets": [{ "height": 32, "selection": [{ "id": 7, "name": "bar" }, { "id": 3, "order": 0 }],
              "icons": [{ "id": 3, "paths": ["M0 0h9v9z"] }, { "id": 7, "width": 64, "paths": ["M0 0h64v8H0z"] }] }] }
            """
        );

        Assert.Empty(_project.WithPage("""<Icon Name="moon:bar" />""").Build().Diagnostics);
        Assert.Equal(["moon:bar"], _project.Names.Names.Where(name => name.StartsWith("moon", StringComparison.Ordinal)));
        Assert.Contains("0 0 64 32", _project.Catalog);
    }

    private string ShippedCharacters()
    {
        using var font = new FontCutter(FontFile.Read(Directory.GetFiles(_project.Folder["obj/assets"], "_subset*").Single()));
        return string.Join(' ', font.CodePoints.Where(value => value is > 0xff and < 0xffff).Select(value => $"{value:x}"));
    }

    private BuildResult Build(string page, ClassesItem item, params string[] classFiles)
    {
        var sheets = Directory.GetFiles(_project.Folder.Root, "*.css");
        return _project
            .WithPage(page)
            .Build(request =>
                request with
                {
                    Classes = [item],
                    ValueFiles = sheets,
                    ClassFiles = classFiles,
                    Scanned = [.. request.Scanned, .. classFiles],
                }
            );
    }
}
