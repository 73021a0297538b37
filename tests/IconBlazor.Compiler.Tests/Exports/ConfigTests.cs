namespace IconBlazor.Compiler.Tests.Exports;

public sealed class ConfigTests : IDisposable
{
    private const string Font = """
        <svg xmlns="http://www.w3.org/2000/svg"><defs>
          <font><glyph unicode="&#xf101;" d="M0 0h9v9z"/><glyph glyph-name="icon-kids"><path d="M0 0h9v9z"/></glyph></font>
          <font><glyph glyph-name="icon-second" d="M0 0h9v9z"/></font>
        </defs></svg>
        """;

    private readonly TempFolder _folder = new();

    public ConfigTests() => _folder.Write("icons/a b;$(x).svg", Sample.Svg("<path fill='red' d='M1 1h9v9z'/>"));

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_file_runs_every_export_and_a_formatted_file_is_not_an_edited_one()
    {
        _folder.Write("swap.cjs", "console.log(require('fs').readFileSync(process.argv[2], 'utf8').replace('red', 'blue'))");
        _folder.Write("format.cjs", "for (const file of process.argv.slice(2)) require('fs').appendFileSync(file, '// formatted')");
        Config(
            """
            { "source": "icons", "format": "React", "out": "react", "javascript": true, "filter": ["node", "swap.cjs"], "after": "node format.cjs" },
            { "source": ["icons"], "format": "png", "out": "png", "size": [16, 32], "density": "2x" }
            """
        );

        Assert.Contains("4 written", Run().Succeeded().Output);
        Assert.Matches(@"(?s)#00f.*// formatted\z", _folder.Read("react/ABXIcon.jsx"));
        Assert.Contains("a-b-x-32@2x.png", _folder.Read("png/icons.png.json"));
        Assert.Contains("0 written, 4 unchanged", Run().Succeeded().Output);

        _folder.Write("icons/a b;$(x).svg", Sample.Svg("<path fill='lime' d='M1 1h9v9z'/>"));
        Assert.Contains("1 written, 3 unchanged", Run().Succeeded().Output);
        Assert.DoesNotContain("written", Run("--dry-run").Output);
    }

    [Theory]
    [InlineData("""{ "source": "icons", "fromat": "vue", "out": "x" }""", "Did you mean 'format'?")]
    [InlineData("""{ "source": "icons", "format": "vue", "output": "x" }""", "Did you mean 'out'?")]
    [InlineData("""{ "source": "icons", "format": "vue", "out": "x" }, { "source": "icons", "format": "vue" }""", "Export 2")]
    [InlineData("""{ "source": "icons", "format": "vue", "out": "x", "filter": "node missing.js" }""", "--filter or --after failed")]
    public void A_wrong_file_writes_nothing(string exports, string advice)
    {
        Config(exports);

        var outcome = Run();

        Assert.Equal((1, false), (outcome.ExitCode, Directory.Exists(_folder["x"])));
        Assert.Contains(advice, outcome.Output);
    }

    [Theory]
    [InlineData("""{ "exports": [] }""", "\"format\": 1, which")]
    [InlineData("""{ "format": "vue", "exports": [] }""", "\"format\": 1, which")]
    [InlineData("""{ "format": 2, "exports": [] }""", "format 2")]
    [InlineData("""{ "format": 1, "exports": {} }""", "a list of \"exports\"")]
    [InlineData("""{ "format": 1, "exports": ["icons"] }""", "where an object belongs")]
    [InlineData("""{ "format": 1, "exports": [{ "source": "\u0000" }] }""", "null character")]
    [InlineData("""{ "format": 1, "exports": [{ "source": "icons", "format": "vue", "out": "x", "after": [] }] }""", "Use a command")]
    [InlineData("""{ "format": 1, "exports": [{ "source": "\ud800" }] }""", "not valid text")]
    [InlineData("{\n\"format\" 1 }", "iconblazor.json(2")]
    public void A_file_of_the_wrong_shape_is_told_the_right_one(string config, string advice)
    {
        var outcome = Command.Run("export", "--config", _folder.Write("iconblazor.json", config));

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains(advice, outcome.Output);
    }

    [Fact]
    public void The_schema_in_the_docs_is_the_commands() =>
        Assert.Equal(
            Command.Run("template", "schema").Output,
            File.ReadAllText(Repository.PathOf("docs/iconblazor.schema.json")).ReplaceLineEndings("\n")
        );

    [Fact]
    public void A_renamed_source_goes_on_and_a_second_one_is_told_how_to_join()
    {
        Export("icons", "-f", "vue").Succeeded();
        Directory.Move(_folder["icons"], _folder["art"]);
        _folder.Write("art/new.svg", Sample.Svg("<path d='M1 1h9v9z'/>"));
        Export("art", "-f", "vue").Succeeded();

        _folder.Write("more/other.svg", Sample.Svg("<path d='M1 1h9v9z'/>"));
        Assert.Contains("Give both sources", Export("more", "-f", "vue").Output);
        Assert.DoesNotContain("OtherIcon.vue", _folder.Files("out"));
        Export("more", _folder["art"], "-f", "vue").Succeeded();
        Assert.Equal(3, _folder.Read("out/index.ts").Split("export {").Length - 1);
    }

    [Theory]
    [InlineData("""{ "compilerOptions": { "moduleResolution": "bundler" } }""", "./ABXIcon\"")]
    [InlineData("""{ "extends": "./base" /* "module": "esnext" */ }""", "./ABXIcon.js\"")]
    [InlineData("""{ "extends": "./base", "compilerOptions": { "module": "esnext", "moduleResolution": "Node" } }""", "./ABXIcon\"")]
    [InlineData("""{ "extends": ["./base.json", "@acme/next"], }""", "./ABXIcon\"")]
    [InlineData(
        """{ "extends": ["@acme/next", "./base.json"], "ts-node": { "compilerOptions": { "moduleResolution": "node16" } } }""",
        "./ABXIcon\""
    )]
    [InlineData("""{ "extends": "./tsconfig.json", "compilerOptions": 1 }""", "./ABXIcon\"")]
    public void Imports_follow_the_nearest_tsconfig(string config, string module)
    {
        _folder.Write("node_modules/@acme/next/tsconfig.json", """{ "compilerOptions": { "moduleResolution": "bundler" } }""");
        _folder.Write("tsconfig.json", config);
        _folder.Write("base.json", """{ "compilerOptions": { "module": "NodeNext" } }""");

        Export("icons", "-f", "react").Succeeded();

        Assert.Contains(module, _folder.Read("out/index.ts"));
    }

    [Theory]
    [InlineData(
        """<svg viewBox="0 0 24 24"><defs><g id="a"><path d="M1 1h9v9z"/></g><g id="b"><circle r="4"/></g></defs></svg>""",
        null,
        "a b"
    )]
    [InlineData(
        """<svg><svg id="a" viewBox="0 0 9 9"><path d="M1 1h9v9z"/></svg><svg id="b" viewBox="0 0 9 9"><circle r="4"/></svg></svg>""",
        null,
        "a b"
    )]
    [InlineData(Font, """.icon-old:before, .icon-home:before { content: "\f101" }""", "home kids second")]
    [InlineData(Font, """{ "icon-kids": "children", "0xF101": "home" }""", "children home second")]
    [InlineData(Font, "// Ours\n/* all */ { \"0xF101\": \"home\" }", "home kids second")]
    [InlineData(
        Font,
        """{ "IcoMoonType": "selection", "icons": [{ "icon": { "paths": [] }, "properties": { "name": "home, house", "code": 61697 } }] }""",
        "home kids second"
    )]
    [InlineData(
        """{ "IcoMoonType": "selection", "icons": [{ "icon": { "paths": ["M0 0h9v9z"] }, "properties": { "name": "icon-a" } }] }""",
        "",
        "a"
    )]
    public void Import_loses_no_icon_and_renames(string sheet, string names, string icons)
    {
        var source = sheet[0] == '{' ? "selection.json" : "sheet.svg";
        _folder.Write(source, sheet);
        _folder.Write("names", names ?? "");
        string[] options =
            names is null ? []
            : names == "" ? ["--trim-prefix", "icon-"]
            : ["--trim-prefix", "icon-", "--names", _folder["names"]];

        Command.Run(["import", _folder[source], "--out", _folder["out"], .. options]).Succeeded();

        var files = _folder.Files("out").Where(file => file.EndsWith(".svg", StringComparison.Ordinal)).ToList();
        Assert.Equal(icons, string.Join(' ', files.Select(Path.GetFileNameWithoutExtension)));
        Assert.All(files, file => Assert.Matches("<(path|circle)", _folder.Read("out/" + file)));
    }

    [Fact]
    public void A_file_of_names_that_holds_none_is_refused()
    {
        var outcome = Command.Run(
            "import",
            _folder.Write("sheet.svg", Font),
            "--out",
            _folder["out"],
            "--names",
            _folder.Write("names.css", "")
        );

        Assert.Equal(1, outcome.ExitCode);
        Assert.Matches("names.css.*holds no name", outcome.Output);
    }

    [Theory]
    [InlineData("exprot", "Did you mean 'export'?")]
    [InlineData("help export", "--format")]
    [InlineData("export @ -f sprite -o sprite.svg", "--out . --name sprite")]
    [InlineData("export @ -f svg -o # --dry-rnu", "Did you mean '--dry-run'?")]
    [InlineData("export @ -f svg -o # --replace-color teal=red", "No icon has the colour")]
    [InlineData("export @ -f font -o # --first-code-point 0xe900", "written")]
    [InlineData("export @ -f vue -o # --template %", "so it is empty. Did you mean 'name'?")]
    [InlineData("list @ --unsued", "Did you mean '--unused'?")]
    [InlineData("check --stirct", "Did you mean '--strict'?")]
    [InlineData("search a --ste=bi", "Did you mean '--set'?")]
    [InlineData("list @ -fill", "No icon matches")]
    [InlineData("list @ zzz", "No icon matches")]
    [InlineData("template React", "forwardRef")]
    public void Ordinary_typing_works_or_gets_a_hint(string line, string expected)
    {
        _folder.Write("own.liquid", "{{ nmae }}{% if fill %}{% endif %}");
        var words = line.Split(' ')
            .Select(word =>
                word switch
                {
                    "@" => _folder["icons"],
                    "#" => _folder["out"],
                    "%" => _folder["own.liquid"],
                    _ => word,
                }
            );

        Assert.Contains(expected, Command.Run([.. words]).Output);
    }

    [Fact]
    public void Init_outside_a_dotnet_project_writes_exports_that_run()
    {
        _folder.Write("package.json", """{ "dependencies": { "vue": "3" } }""");

        Command.Run("init", _folder.Root).Succeeded();
        Run().Succeeded();

        Assert.Contains("ABXIcon.vue", _folder.Files("src/icons"));
    }

    [Fact]
    public void A_check_of_no_icon_fails() =>
        Assert.Equal(1, Command.Run("check", Directory.CreateDirectory(_folder["empty"]).FullName).ExitCode);

    private void Config(string exports) => _folder.Write("iconblazor.json", $$"""{ "format": 1, "exports": [{{exports}}] }""");

    private Outcome Run(params string[] flags) => Shell.Run(Command.Prepare(_folder["icons"], ["export", .. flags]));

    private Outcome Export(string source, params string[] options) =>
        Command.Run(["export", _folder[source], .. options, "--out", _folder["out"]]);
}
