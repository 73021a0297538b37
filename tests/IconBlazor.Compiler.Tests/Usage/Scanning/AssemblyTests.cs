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
    public void An_icon_that_only_the_compiled_assembly_names_ships_until_the_assembly_stops_naming_it()
    {
        var request = _project.WithPage("""<Icon Name="cat" />""").Request with { CompiledAssembly = _project.Folder["obj/App.dll"] };
        BuildResult Compile(string members)
        {
            var result = new BuildResult();
            _project.Folder.Write("obj/App.dll", TestAssembly.Of(members));
            ProjectBuild.RunAfterCSharp(request, result);
            return result;
        }

        Assert.True(_project.Build().AwaitsCSharp);
        Assert.Empty(_project.Names.Dropped.Except([""]));
        Assert.True(Compile("""string A() => "cat";""").IsUnchanged);

        Assert.Contains("so they ship too: dog.", Compile("""string A() => "cat,dog";""").Summary[0]);
        Assert.Equal(["cat", "dog"], _project.Shipped);
        Assert.Contains("star5", NamesFile.Parse(_project.Folder.Read("obj/" + NamesFile.Final)).Dropped);

        Assert.False(Compile("").IsUnchanged);
        Assert.Equal(["cat"], _project.Shipped);
    }

    [Fact]
    public void An_IconKeep_item_saves_the_second_compile()
    {
        var request = _project.WithPage("""<Icon Name="cat" />""").Request with
        {
            CompiledAssembly = _project.Folder.Write("obj/App.dll", TestAssembly.Of("""string A() => "cat,dog";""")),
            Keeps = ["dog"],
        };
        var result = new BuildResult();

        _project.Build(_ => request);
        ProjectBuild.RunAfterCSharp(request, result);

        Assert.True(result.IsUnchanged);
        Assert.Equal(["cat", "dog"], _project.Shipped);
    }

    private string Used(string file, bool isOwn = false)
    {
        var request = _project.Request with { Scanned = isOwn ? [] : [file], Classes = [new("bi", "bi-", "")] };
        var usage = Planner.Scan(request, []);
        if (isOwn)
        {
            new Compiler.Usage.Scanning.AssemblyScanner(file, request.ClassPrefixes, usage) { IsOwn = true }.Scan();
        }

        var plan = Planner.Plan(request, usage, _ => null, []);
        return string.Join(' ', plan.Index.Names.Where(plan.IsUsed).Order(StringComparer.Ordinal));
    }
}
