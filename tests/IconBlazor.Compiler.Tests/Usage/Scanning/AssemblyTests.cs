using System.Resources;
using System.Text;
using IconBlazor.Compiler.Building;
using IconBlazor.Compiler.Building.Planning;
using IconBlazor.Compiler.Building.Requests;

namespace IconBlazor.Compiler.Tests.Usage.Scanning;

/// <summary>The same code must keep the same icons as source text, as the project's compiled assembly, and as a referenced project.</summary>
public sealed class AssemblyTests : IDisposable
{
    private static readonly Dictionary<string, (string Code, string Kept)> Cases = new()
    {
        ["a literal"] = ("""string A() => "cat";""", "cat"),
        ["a constant and a default value"] = ("""const string A = "cat"; void B(string icon = "dog") { }""", "cat dog"),
        ["an attribute"] = ("""[Description("cat")] int A;""", "cat"),
        ["a UTF-8 literal"] = ("""ReadOnlySpan<byte> A => "cat"u8;""", "cat"),
        ["an enum"] = ("""enum A { [Description("{0} files")] None, ArrowUp }""", "arrow-up"),
        ["SQL"] = ("""string A() => "INSERT INTO menu VALUES (1, 'cat'), (2, 'flags:de')";""", "cat flags:de"),
        ["raw JSON"] = ("string A() => \"\"\"{ \"icon\": \"Arrow Up\" }\"\"\";", "arrow-up"),
        ["words"] = ("""string[] A() => "cat dog".Split(' ');""", "cat dog"),
        ["a prefix"] = ("""string A(int code) => $"flags:{code}";""", "flags:de flags:fr"),
        ["a set in a constant"] = ("""const string Set = "flags"; string A(int code) => $"{Set}:{code}";""", "flags:de flags:fr"),
        ["Join with a character"] = ("""string A(string code) => string.Join('/', "flags", code);""", "flags:de flags:fr"),
        ["Format with two holes"] = ("""string A(string way) => string.Format("{0}-{1}", "arrow", way);""", "arrow-up"),
        ["a suffix"] = ("""string A(bool on) => "cat" + (on ? "-slash" : "");""", "cat cat-slash"),
        ["a number"] = ("""string A(int count) { var stem = "star"; return stem + count; }""", "star5"),
        ["a class with a suffix"] = ("""string A(bool on) => "bi bi-lock" + (on ? "-fill" : "");""", "bi:lock bi:lock-fill"),
        ["a class from Join"] = ("""string A(string name) => string.Join("-", "bi", name);""", "bi:lock bi:lock-fill"),
        ["a variable with a suffix"] = (
            """string A(bool on) => "mask:var(--ib-bi-lock" + (on ? "-fill" : "") + ")";""",
            "bi:lock bi:lock-fill"
        ),
        ["a URL"] = ("""string A() => "/tile?icon=cat&size=2&more=flags%3Ade";""", "cat flags:de"),
        ["a prefix in a URL"] = ("""string A(string code) => "/tile?icon=flags:" + code;""", "flags:de flags:fr"),
        ["a format string of F#"] = ("""string A() => "flags:%s";""", "flags:de flags:fr"),
        ["the start of a word"] = ("""string A(string end) => $"arrow-u{end}";""", "arrow-up"),
        ["the members of a record"] = ("""record A(int Cat, int Dog);""", ""),
    };

    private readonly TestProject _project = new TestProject().WithIcons(
        "cat",
        "cat-slash",
        "dog",
        "arrow-up",
        "star5",
        "flags/de",
        "flags/fr",
        "bi/lock",
        "bi/lock-fill"
    );

    public static TheoryData<string> Names => [.. Cases.Keys];

    public void Dispose() => _project.Dispose();

    [Theory]
    [MemberData(nameof(Names))]
    public void Code_keeps_the_same_icons_wherever_it_is(string name)
    {
        var (code, kept) = Cases[name];
        var assembly = _project.Folder.Write("bin/Code.dll", TestAssembly.Of(code));
        var source = _project.Folder.Write("src/Code.cs", code);

        Assert.Equal([kept, kept, kept], [Used(source), Used(assembly), Used(assembly, isOwn: true)]);
    }

    [Fact]
    public void Embedded_text_and_resources_keep_icons_and_binary_files_and_drawings_do_not()
    {
        var table = new MemoryStream();
        using (var writer = new ResourceWriter(table))
        {
            writer.AddResource("star5", "dog");
        }

        var assembly = TestAssembly.Of(
            "",
            ("seed.json", """[{ "icon": "flags:de" }]"""u8.ToArray()),
            ("seed.csv", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes("1;Arrow Up")]),
            ("Texts.de.resources", table.ToArray()),
            ("picture.png", "\0 \"cat\""u8.ToArray()),
            ("picture.svg", "<g id=\"cat\"/>"u8.ToArray())
        );

        Assert.Equal("arrow-up dog flags:de", Used(_project.Folder.Write("bin/Code.dll", assembly)));
    }

    [Fact]
    public void The_probe_decides_and_the_source_text_gives_the_lines()
    {
        const string Code = """
            string A() => "cat";
            #if NEVER
            string B() => "dog bi-lock";
            #endif
            """;
        _project.Folder.Write("Code.cs", Code);
        _project.Folder.Write("NotCompiled.cshtml", """<Icon Name="star5" />""");

        var first = _project.Build(request => request with { CanProbe = true });
        var request = WithProbe(Code + "\nconst string Generated = \"flags:de\";");
        _project.Build(_ => request);

        Assert.Equal((true, 0), (first.AwaitsProbe, first.Assets.Count));
        Assert.Equal(["cat", "flags:de", "star5"], _project.Shipped);
        Assert.DoesNotContain("_styles.css", _project.Folder.Files("obj/assets"));
        var plan = Planner.Plan(request, Planner.Scan(request, []), _ => null, []);
        Assert.Equal([_project.Folder["Code.cs"] + ":1"], plan.UsesOf("cat").Select(use => use.Place.ToString()));
    }

    [Fact]
    public void Compiled_code_says_which_icons_carry_their_markup()
    {
        var request = WithProbe(
            """
            string A(bool on) => IconBlazor.IconCatalog.GetSvg(on ? "cat" : "cat-slash");
            string B() => "star5";
            void C(Microsoft.AspNetCore.Components.Rendering.RenderTreeBuilder b)
            {
                b.OpenComponent<IconBlazor.Icon>(0); b.AddComponentParameter(1, "Inline", true); b.AddComponentParameter(2, "Name", "dog"); b.CloseComponent();
                b.OpenComponent<IconBlazor.Icon>(3); b.AddComponentParameter(4, "Name", "arrow-up"); b.AddComponentParameter(5, "Inline", false); b.CloseComponent();
            }
            """
        );

        _project.Build(_ => request);

        Assert.Equal(["cat", "cat-slash", "dog"], Compiler.Sources.Libraries.LibraryFile.Read(_project.LibraryFile).Inlined);
        Assert.Equal(["arrow-up", "cat", "cat-slash", "dog", "star5"], _project.Shipped);
    }

    [Fact]
    public void Assets_that_are_asked_for_early_stay_as_they_are_and_late_icons_ship_inline()
    {
        _project.Folder.Write("Code.cs", """string A() => "cat";""");
        var request = WithProbe("""string A() => "cat"; string B() => "dog"; string C() => "bi-lock";""");
        var early = new BuildResult();

        ProjectBuild.RunBeforeProbe(request with { Probe = null }, early);
        var late = _project.Build(_ => request with { AssetsAreFixed = true });

        Assert.Equal(early.Assets, late.Assets);
        Assert.Contains(@"icon\tdog\tInline", _project.Catalog);
        Assert.Contains(late.Diagnostics, warning => warning.Message.StartsWith("'bi-lock' draws nothing", StringComparison.Ordinal));
    }

    [Fact]
    public void A_large_data_file_keeps_its_names_and_none_of_its_other_text_is_held()
    {
        var rows = Enumerable.Range(0, 40_000).Select(n => $$"""{ "sku": "p{{n}}x", "text": "Product {{n}} is a fine thing" },""");
        var json =
            $$"""[{{string.Concat(rows)}} { "icon": "Arrow Up", "url": "/img/flags/de.svg", "class": "bi bi-lock", "text": "My dog barks" }]""";
        var assembly = _project.Folder.Write("bin/Code.dll", TestAssembly.Of("", ("products.json", Encoding.UTF8.GetBytes(json))));

        Assert.Equal("arrow-up bi:lock dog flags:de", Used(assembly));
        Assert.InRange(Planner.Scan(_project.Request with { Scanned = [assembly] }, []).Names.Phrases.Count, 1, 100);
    }

    [Fact]
    public void What_cannot_be_read_is_skipped_with_a_message()
    {
        _project.Folder.Write("Broken.dll", "MZ and nothing else");
        _project.Folder.Write("Code.dll", TestAssembly.Of("""string A() => "cat";""", ("Odd.resources", [1, 2, 3, 4, 5, 6, 7, 8])));

        var result = _project.Build(request => request with { Scanned = [.. request.Scanned, _project.Folder["gone.json"]] });

        Assert.Equal(["cat"], _project.Shipped);
        Assert.Equal(2, result.Summary.Count(line => line.Contains("was not searched for icon names")));
        Assert.Equal(("IB0005", false), (Assert.Single(result.Diagnostics).Id, result.Failed));
    }

    private BuildRequest WithProbe(string members)
    {
        var probe = _project.Folder.Write("obj/iconblazor/probe/App.dll", TestAssembly.Of(members));
        File.WriteAllText(probe + ".sources", _project.Folder["Code.cs"]);
        return _project.Request with { Probe = probe, Classes = [new("bi", "bi-", "")] };
    }

    private string Used(string file, bool isOwn = false)
    {
        var request = _project.Request with
        {
            Scanned = isOwn ? [] : [file],
            Probe = isOwn ? file : null,
            Classes = [new("bi", "bi-", "")],
        };
        var plan = Planner.Plan(request, Planner.Scan(request, []), _ => null, []);
        return string.Join(' ', plan.Index.Names.Where(plan.IsUsed).Order(StringComparer.Ordinal));
    }
}
