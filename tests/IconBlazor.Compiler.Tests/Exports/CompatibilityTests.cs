using System.Text.Json;
using System.Text.RegularExpressions;
using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Compiler.Tests.Exports;

/// <summary>
/// What was written for a release must keep working. Each file in Releases was recorded from that release: for each command line,
/// the files that it wrote, with the exports, ids, classes, tags and imports in them. Add a file for each new release, and edit none.
/// </summary>
public sealed class CompatibilityTests : IDisposable
{
    private const string Bundler = """{ "compilerOptions": { "moduleResolution": "bundler", MORE } }""";

    private static readonly Dictionary<string, Dictionary<string, string>> Recorded = Directory
        .GetFiles(Repository.PathOf("tests/IconBlazor.Compiler.Tests/Exports/Releases"))
        .SelectMany(path =>
            JsonSerializer
                .Deserialize<Dictionary<string, Dictionary<string, string>>>(File.ReadAllText(path))
                .Select(command => KeyValuePair.Create($"{Path.GetFileNameWithoutExtension(path)}: {command.Key}", command.Value))
        )
        .ToDictionary();

    private readonly TempFolder _folder = new();

    public CompatibilityTests()
    {
        _folder.Write("in/ArrowLeft.svg", """<svg viewBox='0 0 24 24'><path d='M6 6h12v6H6z'/></svg>""");
        _folder.Write("in/brand/dot-2.svg", """<svg viewBox='0 0 24 24'><circle cx='9' cy='9' r='8' fill='#36c'/></svg>""");
        _folder.Write(
            "font.svg",
            """<svg><font><glyph unicode='tv' d='M0 0h500v500z'/><glyph glyph-name='icon-home' d='M0 0h600v500z'/></font></svg>"""
        );
        _folder.Write(
            "own.liquid",
            """{{ name }} {{ component }} {{ tag }} {{ module }} {{ viewBox }} {{ hasIds }} {{ hasOneColor }} {{ idPrefix }} {{ body | escape }} {{ svg | csharp }}"""
        );
        _folder.Write("names.json", """{ "arrow-left": "back" }""");
    }

    public static TheoryData<string> Commands => [.. Recorded.Keys];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(Commands))]
    public void A_released_command_line_still_writes_its_files_with_the_names_in_them(string command)
    {
        Run(command.Split(": ")[1] + " --out out").Succeeded();

        var files = _folder
            .Files("out")
            .ToDictionary(file => Regex.Replace(file, @"\.\w{10}\.svg$", ".*.svg"), file => _folder.Read("out/" + file));

        // An element's module defines its tag through the module of its class.
        string TextOf(string file) => files[file] + files.GetValueOrDefault("classes/" + file);
        Assert.All(Recorded[command], file => Assert.All(file.Value.Split(' '), word => Assert.Contains(word, TextOf(file.Key))));
    }

    [Theory]
    [InlineData("4a8e705", "\"noEmit\": true", "./ArrowLeftIcon.js\"", "")]
    [InlineData("5b72ecf", "\"outDir\": \"dist\"", "./ArrowLeftIcon\"", "")]
    [InlineData(null, "\"outDir\": \"dist\"", "./ArrowLeftIcon.js\"", "--import-extension none")]
    [InlineData(null, "\"noEmit\": true", "./ArrowLeftIcon\"", "--import-extension js")]
    public void Imports_keep_the_extension_of_the_release_that_wrote_the_folder_and_otherwise_the_choice_is_told(
        string release,
        string setting,
        string import,
        string advice
    )
    {
        _folder.Write("tsconfig.json", Bundler.Replace("MORE", setting));
        WriteRecord(release, "react", "in", "index.ts", "StaleIcon.tsx");

        Assert.Contains(advice, Run("export in -f react -o out").Succeeded().Output);
        _folder.Write("in/more.svg", Sample.Svg());
        Assert.DoesNotContain("Imports", Run("export in -f react -o out").Succeeded().Output);

        Assert.Contains(import, _folder.Read("out/index.ts"));
        Assert.DoesNotContain("StaleIcon.tsx", _folder.Files("out"));
    }

    [Theory]
    [InlineData("4a8e705", "")]
    [InlineData(null, " --read-as folder")]
    public void A_projects_folder_stays_a_folder_of_icons_where_the_record_or_an_option_says_so(string release, string option)
    {
        _folder.Write("in/App.csproj", "<Project><!-- IconBlazor --></Project>");
        WriteRecord(release, "svg", "in", "arrow-left.svg");

        Run("export in -f svg -o out" + option).Succeeded();
        _folder.Write("in/more.svg", Sample.Svg());
        Run("export in -f svg -o out").Succeeded();

        Assert.Equal([".iconblazor.json", "arrow-left.svg", "brand/dot-2.svg", "more.svg"], _folder.Files("out"));
    }

    [Fact]
    public void Check_in_a_folder_of_icons_below_a_project_checks_that_folder()
    {
        _folder.Write("App.csproj", "<Project />");
        _folder.Write("in/broken.svg", "<svg");

        var outcome = Shell.Run(Command.Prepare(_folder["in"], "check"));

        Assert.Equal(1, outcome.ExitCode);
        Assert.All(["error IB0001", "For the whole project"], text => Assert.Contains(text, outcome.Output));
    }

    [Fact]
    public void Import_names_a_glyph_by_its_ligature_and_keeps_the_old_name_where_the_folder_has_it()
    {
        Run("import font.svg -o fresh").Succeeded();
        WriteRecord("4a8e705", "svg", "font.svg", "u0074-0076.svg");
        Run("import font.svg -o out").Succeeded();

        Assert.Equal(["icon-home.svg", "tv.svg"], _folder.Files("fresh")[1..]);
        Assert.Equal(["icon-home.svg", "tv.svg", "u0074-0076.svg"], _folder.Files("out")[1..]);
    }

    [Fact]
    public void A_users_own_declaration_file_is_kept()
    {
        _folder.Write("out/index.d.ts", "mine");

        Run("export in -f react --javascript -o out").Succeeded();

        Assert.Equal("mine", _folder.Read("out/index.d.ts"));
    }

    private void WriteRecord(string release, string format, string source, params string[] files)
    {
        if (release is not null)
        {
            Array.ForEach(files, file => _folder.Write("out/" + file, "old"));
            var hashes = string.Join(',', files.Select(file => $"\"{file}\": \"{Hash.Of("old"u8):x16}\""));
            var sources = release == "4a8e705" ? "" : $$""", "sources": { "{{format}} {{source}}": "../{{source}}" }""";
            _folder.Write(
                "out/.iconblazor.json",
                $$"""{ "format": 1, "exports": { "{{format}} {{source}}": { {{hashes}} } }{{sources}} }"""
            );
        }
    }

    private Outcome Run(string line) => Command.RunIn(_folder, line);
}
