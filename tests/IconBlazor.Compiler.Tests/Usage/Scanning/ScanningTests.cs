using IconBlazor.Compiler.Usage.Scanning;

namespace IconBlazor.Compiler.Tests.Usage.Scanning;

public class ScanningTests
{
    private static readonly (string File, string Code, string Kept)[] Cases =
    [
        ("a.razor", """<Icon Name="flags:de" /> <Icon Name='Home' /> <Icon Name=arrow-up />""", "arrow-up flags:de home"),
        ("a.razor", """<Icon Name="@(open ? "arrow-up" : "arrow-down")" />""", "arrow-down arrow-up"),
        ("a.razor", """<Icon Name="@IconNames.Flags.Fr" />""", "flags:fr"),
        ("a.razor", """<Icon Name="@($"flags:{code}")" />""", "flags:de flags:fr"),
        ("a.razor", """It's at http://a.test // and <Icon Name="home" /> /* too <b title="flags/de"> */""", "flags:de home"),
        ("a.razor", """@* <Icon Name="home" /> *@ <!-- <Icon Name="flags:de" /> --> me@if.test""", ""),
        ("a.razor", "@if (a < b) { // \"home\"\n <p>it's // <Icon Name=\"flags:de\" /></p> /* \"flags:fr\" */ } else { <br> @:// @(\"arrow-up\")\n }", "arrow-up flags:de"),
        ("a.razor", "@code {\n List<int> a; // \"home\"\n string B => \"//\" + \"flags:de\"; RenderFragment C => @<i>// @(\"flags:fr\")</i>;\n}", "flags:de flags:fr"),
        ("a.cshtml", """<component type="typeof(Icon)" param-Name='"home"' />""", "home"),
        ("a.cs", """var a = kind switch { 1 => "home", _ => @"Flags/DE" };""", "flags:de home"),
        ("a.cs", """var a = "flags:" + code;""", "flags:de flags:fr"),
        ("a.cs", """var a = string.Format("arrow-{0}", way);""", "arrow-down arrow-up"),
        ("a.cs", """const string Prefix = "flags:";""", "flags:de flags:fr"),
        ("a.cs", """var a = $"{set}:de"; var b = $"h{n}"; var c = $"{x}:{y}";""", "flags:de"),
        ("a.cs", """var a = $"{(b ? "home" : c)}"; var d = '"'; // "flags:de" """, "home"),
        ("a.cs", "/// <summary>\"home\"</summary>\n/* IconNames.Home */ var a = @\"\\\"; var b = \"\"\"\n // \"flags:de\"\n\"\"\";", "flags:de"),
        ("a.cs", """var json = "{\"icon\":\"home\"}";""", "home"),
        ("a.cs", "var a = IconNames\n  .Flags\n  .De.Length;", "flags:de"),
        ("a.cs", "var a = typeof(IconNames.Flags);", "flags:de flags:fr"),
        ("a.cs", "using static App.IconNames.Flags;\nvar a = De;", "flags:de"),
        ("a.json", """{ "icon": "flags:fr" }""", "flags:fr"),
        ("a.yaml", "- icon: arrow-up\n", "arrow-up"),
        ("a.cs", """var a = $"{name}-up";""", "arrow-up"),
        ("a.cs", """var a = "arrow" + (on ? "-down" : "");""", "arrow-down"),
        ("a.cs", """var a = IconNames.Flags.De + "-round"; var b = $"{id}-square";""", "flags:de flags:de-round"),
        ("a.cs", """enum Page { [Display(Order = 1)] Home = 2, ArrowUp }""", "arrow-up home"),
        ("a.cs", """var a = nameof(Other.Home); var b = Other.ArrowDown.ToString(); var c = Other.ArrowUp;""", "arrow-down home"),
        ("a.cs", """const string Arrow = "arrow-"; var a = string.Concat(Arrow, way);""", "arrow-down arrow-up"),
        ("a.cs", """var a = $"{Set}:{name}"; const string Set = "flags"; var name = "fr";""", "flags:fr"),
        ("a.cs", """var a = $"{Set}/{name}-round"; const string Set = "flags"; var name = "de";""", "flags:de flags:de-round"),
        ("a.cs", """var a = $"{Stem()}-{way}"; var way = "up"; string Stem() { return "arrow"; }""", "arrow-up"),
        ("a.cs", """var a = string.Concat("arrow", "-", way);""", "arrow-down arrow-up"),
        ("a.cs", """var a = string.Join('-', "arrow", way);""", "arrow-down arrow-up"),
        ("a.cs", """var a = new StringBuilder("arrow").Append('-').Append(way);""", "arrow-down arrow-up"),
        ("a.cs", """var a = $"{Stem}-{way}"; const string Stem = "arrow";""", "arrow-down arrow-up"),
        ("a.cs", """var a = "flags:de-round".Replace("-round", "");""", "flags:de flags:de-round"),
        ("a.cs", """var a = "home, flags:de|arrow-up".Split(',', '|'); var b = "Well, arrow-down we go";""", "arrow-up flags:de home"),
        ("a.cs", """var a = typeof(Pages.Home).Name; var b = typeof(ArrowUp);""", "home"),
        ("a.cs", """var a = "arrow" + way; var way = "Down";""", "arrow-down"),
        ("a.cs", """var a = "Arrow, Up!"; var b = @"flags\de"; var c = "\u0068ome";""", "arrow-up flags:de home"),
        ("a.razor", """<Menu Icon="Arrow&Down" />""", "arrow-down"),
        ("a.razor", """<p id="flags" class="flags" lang="de" />""", ""),
        ("appsettings.Production.json", """{ "Home": { "Icon": "Arrow=Up" } }""", "arrow-up"),
        ("Texts.resx", """<root><data name="home"><value>Arrow&amp;Down</value></data><data><value>Go home</value></data></root>""", "arrow-down"),
    ];

    public static TheoryData<int> Indexes => [.. Enumerable.Range(0, Cases.Length)];

    [Theory]
    [MemberData(nameof(Indexes))]
    public void Code_keeps_what_it_names_and_comments_keep_nothing(int index)
    {
        string[] variants = Cases[index].Code.Contains("-round") ? ["flags/de-round", "flags/fr-round", "flags/fr-square"] : [];
        using var project = new TestProject().WithIcons(["home", "arrow-up", "arrow-down", "flags/de", "flags/fr", .. variants]);
        project.Folder.Write(Cases[index].File, Cases[index].Code);

        Assert.Empty(project.Build().Diagnostics);
        Assert.Equal(Cases[index].Kept, string.Join(' ', project.Shipped));
    }

    [Fact]
    public void A_referenced_assembly_keeps_by_the_same_rules()
    {
        var numbered = "lgd" + Indexes.Count;
        using var project = new TestProject().WithIcons("lga/x", "lgb/x", "lgc/x", "vie/tnemele-rebmem", "vie/other", "fromanenum", numbered);
        Assert.Equal("lga/1 lgb:1", string.Join(' ', $"lga/{Indexes.Count / Indexes.Count}", string.Format(null, "lgb:{0}", 1)));

        project.Build(request => request with { Scanned = [typeof(ScanningTests).Assembly.Location] });

        Assert.Contains(string.Join(':', "lga", "x"), project.Shipped);
        Assert.Contains(string.Join(':', "lgb", "x"), project.Shipped);
        Assert.Contains(numbered, project.Shipped);
        var usage = UsageScanner.Scan([typeof(ScanningTests).Assembly.Location, typeof(Uri).Assembly.Location], []);
        Assert.Contains(usage.Literals, literal => literal is { What: "relative-or-absolute", Rule: KeepRule.EnumMember });
        Assert.Contains(usage.Literals, literal => literal.What == "invalid-uri:the-uri-is-empty" && literal.Place.Path == typeof(Uri).Assembly.Location);
        Assert.Equal(["lga:*", "lgb:*"], usage.Patterns.Select(pattern => pattern.What.Text).Where(text => text.StartsWith("lg", StringComparison.Ordinal)).Order());
    }

    [Fact]
    public void A_referenced_assembly_keeps_its_literals_constants_and_attribute_arguments()
    {
        var usage = UsageScanner.Scan([typeof(ScanningTests).Assembly.Location], []);

        // Reversed, so that this test's own strings do not supply them.
        Assert.All(["larettil:nacs", "tnatsnoc:nacs", "etubirtta:nacs"], name => Assert.Contains(string.Concat(name.Reverse()), usage.Literals.Select(literal => literal.What)));
    }

    [Fact]
    public void Mutated_code_never_throws_or_hides_a_name_that_comes_first()
    {
        string[] words = ["\"", "'", "@", "@*", "@(", "@{", "@if (", "{", "}", "(", "<", "<a ", "</", "/*", "//", "$\"{", "@\"", "\"\"\"", "\\", "IconNames.", "<Icon Name=", "\0", "\ud800", new('(', 5000)];
        foreach (var mutant in Sample.Mutations([.. Cases.Select(entry => entry.Code)], words).Take(10_000))
        {
            foreach (var file in (string[])["a.razor", "a.cs"])
            {
                var usage = new CodeUsage();
                UsageScanner.Scan(file, "\"first\" " + mutant, usage);
                Assert.Contains(usage.Literals, literal => literal.What == "first");
            }
        }
    }

    [System.ComponentModel.Description("scan:attribute")]
    internal static class Menu
    {
        public const string Constant = "scan:constant";

        public static string Literal => "scan:litteral";
    }
}
