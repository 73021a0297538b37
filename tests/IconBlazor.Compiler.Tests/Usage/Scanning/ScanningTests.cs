using IconBlazor.Compiler.Usage.Mentions;
using IconBlazor.Compiler.Usage.Scanning;
using IconBlazor.Compiler.Usage.Tags;

namespace IconBlazor.Compiler.Tests.Usage.Scanning;

public class ScanningTests
{
    private static readonly Dictionary<string, (string File, string Code, string Kept)> Cases = new()
    {
        ["quoted and unquoted attributes"] = (
            "a.razor",
            """<Icon Name="flags:de" /> <Icon Name='Home' /> <Icon Name=arrow-up />""",
            "arrow-up flags:de home"
        ),
        ["both branches of a choice"] = ("a.razor", """<Icon Name="@(open ? "arrow-up" : "arrow-down")" />""", "arrow-down arrow-up"),
        ["a constant"] = ("a.razor", """<Icon Name="@IconNames.Flags.Fr" />""", "flags:fr"),
        ["an interpolated namespace"] = ("a.razor", """<Icon Name="@($"flags:{code}")" />""", "flags:de flags:fr"),
        ["prose with slashes and an apostrophe"] = (
            "a.razor",
            """It's at http://a.test // and <Icon Name="home" /> /* too <b title="flags/de"> */""",
            "flags:de home"
        ),
        ["Razor and HTML comments"] = ("a.razor", """@* <Icon Name="home" /> *@ <!-- <Icon Name="flags:de" /> --> me@if.test""", ""),
        ["C# comments between markup"] = (
            "a.razor",
            "@if (a < b) { // \"home\"\n <p>it's // <Icon Name=\"flags:de\" /></p> } /* \"flags:fr\" */ else { <br> @:see // @(\"arrow-up\")\n }",
            "arrow-up flags:de"
        ),
        ["C# comments in a code block"] = (
            "a.razor",
            "@code {\n List<int> a; // \"home\"\n string B => \"//\" + \"flags:de\"; RenderFragment C => @<i>// @(\"flags:fr\")</i>;\n}",
            "flags:de flags:fr"
        ),
        ["a component in a view"] = ("a.cshtml", """<component type="typeof(Icon)" param-Name='"home"' />""", "home"),
        ["a switch and a verbatim string"] = ("a.cs", """var a = kind switch { 1 => "home", _ => @"Flags/DE" };""", "flags:de home"),
        ["a namespace plus a value"] = ("a.cs", """var a = "flags:" + code;""", "flags:de flags:fr"),
        ["a format string"] = ("a.cs", """var a = string.Format("arrow-{0}", way);""", "arrow-down arrow-up"),
        ["a prefix in a constant"] = ("a.cs", """const string Prefix = "flags:";""", "flags:de flags:fr"),
        ["an interpolated set"] = ("a.cs", """var a = $"{set}:de"; var b = $"h{n}"; var c = $"{x}:{y}";""", "flags:de"),
        ["a choice inside a hole"] = ("a.cs", """var a = $"{(b ? "home" : c)}"; var d = '"'; // "flags:de" """, "home"),
        ["C# comments and a raw string"] = (
            "a.cs",
            "/// <summary>\"home\"</summary>\n/* IconNames.Home */ var a = @\"\\\"; var b = \"\"\"\n see \"flags:de\"\n\"\"\";",
            "flags:de"
        ),
        ["JSON inside a string"] = ("a.cs", """var json = "{\"icon\":\"home\"}";""", "home"),
        ["a constant over three lines"] = ("a.cs", "var a = IconNames\n  .Flags\n  .De.Length;", "flags:de"),
        ["a class of constants"] = ("a.cs", "var a = typeof(IconNames.Flags);", "flags:de flags:fr"),
        ["a static using"] = ("a.cs", "using static App.IconNames.Flags;\nvar a = De;", "flags:de"),
        ["a JSON data file"] = ("a.json", """{ "icon": "flags:fr" }""", "flags:fr"),
        ["a YAML data file"] = ("a.yaml", "- icon: arrow-up\n", "arrow-up"),
        ["a suffix"] = ("a.cs", """var a = $"{name}-up";""", "arrow-up"),
        ["a stem and a suffix"] = ("a.cs", """var a = "arrow" + (on ? "-down" : "");""", "arrow-down"),
        ["a suffix in a namespace"] = (
            "a.cs",
            """var a = IconNames.Flags.De + "-round"; var b = $"{id}-square";""",
            "flags:de flags:de-round"
        ),
        ["enum members"] = ("a.cs", """enum Page { [Display(Order = 1)] Home = 2, ArrowUp }""", "arrow-up home"),
        ["nameof and ToString"] = (
            "a.cs",
            """var a = nameof(Other.Home); var b = Other.ArrowDown.ToString(); var c = Other.ArrowUp;""",
            "arrow-down home"
        ),
        ["Concat with a prefix"] = ("a.cs", """const string Arrow = "arrow-"; var a = string.Concat(Arrow, way);""", "arrow-down arrow-up"),
        ["a set in a constant"] = (
            "a.cs",
            """var a = $"{Set}:{name}"; const string Set = "flags"; var name = "fr";""",
            "flags:de flags:fr"
        ),
        ["a set, a slash and a suffix"] = (
            "a.cs",
            """var a = $"{Set}/{name}-round"; const string Set = "flags"; var name = "de";""",
            "flags:de flags:de-round flags:fr flags:fr-round flags:fr-square"
        ),
        ["a stem from a method"] = ("a.cs", """var a = $"{Stem()}-{way}"; var way = "up"; string Stem() { return "arrow"; }""", "arrow-up"),
        ["Concat with a dash"] = ("a.cs", """var a = string.Concat("arrow", "-", way);""", "arrow-down arrow-up"),
        ["Join with a dash"] = ("a.cs", """var a = string.Join('-', "arrow", way);""", "arrow-down arrow-up"),
        ["a StringBuilder"] = ("a.cs", """var a = new StringBuilder("arrow").Append('-').Append(way);""", "arrow-down arrow-up"),
        ["a stem in a constant"] = ("a.cs", """var a = $"{Stem}-{way}"; const string Stem = "arrow";""", "arrow-down arrow-up"),
        ["a suffix that is removed"] = ("a.cs", """var a = "flags:de-round".Replace("-round", "");""", "flags:de flags:de-round"),
        ["lists and sentences"] = (
            "a.cs",
            """var a = "home, flags:de|arrow-up".Split(',', '|'); var b = "Well, arrow-down we go";""",
            "arrow-down arrow-up flags:de home"
        ),
        ["the name of a type"] = ("a.cs", """var a = typeof(Pages.Home).Name; var b = typeof(ArrowUp);""", "home"),
        ["a stem and a word"] = ("a.cs", """var a = "arrow" + way; var way = "Down";""", "arrow-down"),
        ["other spellings and escapes"] = (
            "a.cs",
            """var a = "Arrow, Up!"; var b = @"flags\de"; var c = "\u0068ome";""",
            "arrow-up flags:de home"
        ),
        ["an attribute in another spelling"] = ("a.razor", """<Menu Icon="Arrow&Down" />""", "arrow-down"),
        ["an id and a class"] = ("a.razor", """<p id="flags" class="flags" lang="de" />""", ""),
        ["a value in settings"] = ("appsettings.Production.json", """{ "Home": { "Icon": "Arrow=Up" } }""", "arrow-up"),
        ["a value in resources"] = (
            "Texts.resx",
            """<root><data name="home"><value>Arrow&amp;Down</value></data><data><value>Go home</value></data></root>""",
            "arrow-down home"
        ),
        ["a URL in a block of markup"] = (
            "a.razor",
            "@if (shown) {\n @Title\n <a href=\"@($\"https://a.test/{Id}\")\"><Icon Name=\"home\" /></a>\n}",
            "home"
        ),
        ["prose and tag names"] = ("a.razor", """<home home="x" class="a home">Go home</home> <Icon Name="@home" />""", ""),
        ["a set in another class"] = (
            "a.cs",
            """var a = string.Join(':', Sets.Flags, code); class Sets { public const string Flags = "flags"; }""",
            "flags:de flags:fr"
        ),
        ["a set given to a method"] = (
            "a.cs",
            """var a = Name("flags", code); string Name(string set, string code) => set + ":" + code;""",
            "flags:de flags:fr"
        ),
        ["words parted by spaces, lines and bars"] = (
            "a.cs",
            """var a = "home x"; var b = "x\nArrow Up\ny"; var c = "A b | flags:de";""",
            "arrow-up flags:de home"
        ),
        ["the names of files"] = ("a.cs", """var a = "home.svg"; var b = "/img/flags/de.svg";""", "flags:de home"),
        ["a cell of a CSV file"] = ("a.csv", "1,Arrow Up,x\n", "arrow-up"),
        ["a name in SQL"] = ("a.cs", "var a = @\"INSERT INTO m\n VALUES (1, 'flags:de')\";", "flags:de"),
        ["a block comment in settings"] = ("appsettings.json", """{ /* a "quote, and // */ "Icon": "home" }""", "home"),
        ["an enum with braces in an attribute"] = ("a.cs", """enum A { [Description("Sending {0} files")] Sending, Home }""", "home"),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Code_keeps_what_it_names_and_comments_keep_nothing(string name)
    {
        var (file, code, kept) = Cases[name];
        string[] variants = code.Contains("-round") ? ["flags/de-round", "flags/fr-round", "flags/fr-square"] : [];
        using var project = new TestProject().WithIcons(["home", "arrow-up", "arrow-down", "flags/de", "flags/fr", .. variants]);
        project.Folder.Write(file, code);

        Assert.Empty(project.Build().Diagnostics);
        Assert.Equal(kept, string.Join(' ', project.Shipped));
    }

    [Fact]
    public void A_constant_in_a_comment_exists_and_keeps_nothing()
    {
        using var project = new TestProject().WithIcons("home");
        project.Folder.Write("a.cshtml", "<!-- @IconNames.Home -->");

        project.Build();

        Assert.Contains("const string Home", project.Folder.Read("obj/IconNames.g.cs"));
        Assert.Empty(project.Shipped);
    }

    [Fact]
    public void Among_many_icons_with_no_namespace_a_sentence_keeps_nothing_and_a_list_keeps_its_names()
    {
        using var project = new TestProject().WithIcons(["cat", "dog", "home", .. Enumerable.Range(0, 600).Select(number => $"n{number}")]);
        project.Folder.Write("a.cs", """var a = "cat dog"; var b = "Go back home";""");

        project.Build();

        Assert.Equal(["cat", "dog"], project.Shipped);
    }

    [Theory]
    [InlineData("typeof(IconNames.Picker)")]
    [InlineData("\"picker\" + \":\" + name")]
    public void A_namespace_keeps_the_icons_of_a_sprite_sheet_inside_it(string code)
    {
        using var project = new TestProject().WithIcons("picker/a");
        project.Folder.Write("Icons/picker/sheet.svg", Sample.Svg($"<symbol id='one' viewBox='0 0 24 24'>{Sample.Shapes}</symbol>", ""));
        project.Folder.Write("a.cs", $"var a = {code};");

        Assert.Empty(project.Build().Diagnostics);
        Assert.Equal(["picker:a", "picker:sheet:one"], project.Shipped);
    }

    [Fact]
    public void Mutated_code_never_throws_or_hides_a_name_that_comes_first()
    {
        string[] words =
        [
            "\"",
            "'",
            "@",
            "@*",
            "@(",
            "@{",
            "@if (",
            "{",
            "}",
            "(",
            "<",
            "<a ",
            "</",
            "/*",
            "//",
            "$\"{",
            "@\"",
            "\"\"\"",
            "\\",
            "IconNames.",
            "<Icon Name=",
            "\0",
            "\ud800",
            new('(', 5000),
        ];
        foreach (var mutant in Sample.Mutations([.. Cases.Values.Select(entry => entry.Code)], words).Take(10_000))
        {
            foreach (var file in (string[])["a.razor", "a.cs"])
            {
                var (usage, source) = (new CodeUsage(), new SourceText(file, "\"first\" " + mutant));
                StringRules.ReadStrings(source, usage.Names);
                ConstantFinder.Find(source, usage, usage.Names);
                MemberFinder.Guess(source, usage.Names);
                StemFinder.Find([source], usage.Names);
                TagChecker.ReadAll([source], usage);
                Assert.Contains(usage.Names.Literals, literal => literal.What == "first");
            }
        }
    }
}
