using IconBlazor.Compiler.Building;
using IconBlazor.Compiler.Building.Requests;

namespace IconBlazor.Compiler.Tests.Building;

public sealed class AdoptionTests : IDisposable
{
    private readonly TestProject _project = new TestProject().WithIcons("bi/house", "bi/arrow-up", "bi/arrow-down", "bi/gear", "logo");

    private string Styles => _project.Folder.Read("obj/assets/_styles.css");

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData("""<i class="bi bi-house me-2"></i> <i class="my-bi-gear"></i> @* bi-gear *@""", "house")]
    [InlineData("""<i class="bi bi-arrow-@way"></i>""", "arrow-down arrow-up")]
    [InlineData("""<i class="bi bi-arrow@(up ? "-up" : "-down")"></i>""", "arrow-down arrow-up")]
    [InlineData("""@("bi bi-" + name)""", "arrow-down arrow-up gear house")]
    public void A_class_in_the_code_gets_a_rule_and_no_symbol(string page, string icons)
    {
        var result = Build(page);

        Assert.Empty(result.Diagnostics);
        Assert.Contains($"shipped {icons.Split(' ').Length} of 5 icons", Assert.Single(result.Summary));
        var rules = System
            .Text.RegularExpressions.Regex.Matches(Styles, @"\.bi-([\w-]+)::before\{content:'")
            .Select(rule => rule.Groups[1].Value);
        Assert.Equal(icons, string.Join(' ', rules.Order(StringComparer.Ordinal)));
        Assert.Empty(_project.Shipped);
    }

    [Theory]
    [InlineData("""<i class="bi-huose bi-gear"></i>""", "bi", "bi-", "IB0031", "Did you mean 'bi-house'?")]
    [InlineData("""<i class="bi-house" style="mask:var(--ib-bi-gaer)"></i>""", "bi", "bi-", "IB0031", "Did you mean '--ib-bi-gear'?")]
    [InlineData("""<i class="bi-house"></i>""", "bii", "bi-", "IB0013", "Did you mean 'bi'?")]
    [InlineData("""<i class="bi-house"></i>""", "bi", "ib-", "IB0013", "no class in the code is 'ib-'")]
    public void Bad_input_is_told(string page, string set, string prefix, string id, string advice)
    {
        var diagnostic = Assert.Single(Build(page, new(set, prefix, "")).Diagnostics);

        Assert.Equal(id, diagnostic.Id);
        Assert.Contains(advice, diagnostic.Message);
    }

    [Fact]
    public void Classes_need_no_prefix()
    {
        Assert.Empty(Build("""<i class="me-2 house"></i> gear""", new("bi", "", "")).Diagnostics);

        Assert.Equal((true, false), (Styles.Contains(".house::before"), Styles.Contains(".gear")));
    }

    [Fact]
    public void A_prefix_stays_text_in_CSS()
    {
        Build("""<i class="a{}house"></i>""", new("bi", "a{}", "x} y"));

        Assert.Contains(@":is(.x\7d ,.y).a\7b \7d house::before", Styles);
    }

    [Theory]
    [InlineData("""<Icon Name="logo" Inline /> <Icon Name="bi:gear" /> <Icon Name="bi:house" Inline="false" />""", "logo")]
    [InlineData(
        """@IconCatalog.GetSvg(IconNames.Bi.Gear) @IconCatalog.GetDataUri(name) @code { const string name = "logo"; } @("bi:house")""",
        "bi:gear logo"
    )]
    [InlineData("""<Icon Name="@($"bi:arrow-{way}")" Inline />""", "bi:arrow-down bi:arrow-up")]
    public void Only_icons_that_are_used_inline_carry_their_markup(string page, string icons)
    {
        _project.WithPage(page).Build();

        Assert.Equal(icons, string.Join(' ', Compiler.Sources.Libraries.LibraryFile.Read(_project.LibraryFile).Inlined));
    }

    [Theory]
    [InlineData("namespace Other; class IconSvg { } class IconNames { }", "IconNames IconSvg_")]
    [InlineData("namespace App; static class IconNames { }", "IconNames_ IconSvg")]
    public void Generated_classes_step_aside_for_the_users_own(string code, string classes)
    {
        _project.WithPage("@IconSvg.Logo").Folder.Write("Own.cs", code);

        _project.Build();

        Assert.All(classes.Split(' '), name =>
            Assert.Contains($"internal static class {name}\n", _project.Folder.Read("obj/IconNames.g.cs"))
        );
    }

    [Fact]
    public void The_editor_gets_each_constants_name_source_and_picture()
    {
        DesignTimeBuild.Run(_project.Request, new());

        Assert.Matches(
            @"<summary>bi:house, from Icons.bi.house\.svg <img src=""file:[^""]+house\.svg""",
            _project.Folder.Read("obj/AllIconNames.g.cs")
        );
    }

    private BuildResult Build(string page, ClassesItem item = null) =>
        _project.WithPage(page).Build(request => request with { Classes = [item ?? new("bi", "bi-", "")] });
}
