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
    ];

    public static TheoryData<int> Indexes => [.. Enumerable.Range(0, Cases.Length)];

    [Theory]
    [MemberData(nameof(Indexes))]
    public void Code_keeps_what_it_names_and_comments_keep_nothing(int index)
    {
        using var project = new TestProject().WithIcons("home", "arrow-up", "arrow-down", "flags/de", "flags/fr");
        project.Folder.Write(Cases[index].File, Cases[index].Code);

        Assert.Empty(project.Build().Diagnostics);
        Assert.Equal(Cases[index].Kept, string.Join(' ', project.Shipped));
    }

    [Theory]
    [InlineData("""<Icon Name="a" Fallback="b" /> <IconWithLabel Label="x > y" Name="c">d</IconWithLabel>""", "a b c")]
    [InlineData("""<Icon Name="@(x == "no" ? "a" : (y ? "b" : z ?? "c"))" />""", "a b c")]
    [InlineData("""<Icon Name="@(x switch { "no" => "a", _ => "b" })" />""", "a b")]
    [InlineData("""<Icon Name="@Find(x ? "no" : "no")" /> <Icon Name="@(Map["no"])" /> <Icon Name="@("no" + x)" /> <Icon Name="@((x ? "no" : "no") + y)" /> <Icon Name="@($"no{x}")" />""", "")]
    [InlineData("""<Icon Name="@(x is "no" or "no" ? y : z)" /> <Icon Name="@((x ?? "no") switch { _ => y })" />""", "")]
    [InlineData("""<MudIcon Name="no" /> @code { string Sample = "<Icon Name='no' />"; }""", "")]
    public void Only_a_whole_literal_in_our_own_tags_must_be_an_icon(string razor, string required)
    {
        var usage = new CodeUsage();

        UsageScanner.Scan("a.razor", razor, usage);

        Assert.Equal(required, string.Join(' ', usage.Required.Select(name => name.What)));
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
