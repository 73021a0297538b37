using IconBlazor.Compiler.Building;
using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Fonts;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Tests.Building;

public sealed class ProjectBuildTests : IDisposable
{
    private readonly TestProject _project = new TestProject().WithIcons("home", "social/facebook", "social/x", "flags/de", "flags/fr");

    public void Dispose() => _project.Dispose();

    [Fact]
    public void A_pruned_build_ships_what_is_named_and_opens_nothing_else()
    {
        _project.WithPage("""<Icon Name="social:facebook" />""").Folder.Write("Icons/social/broken.svg", "");

        var result = _project.Build();

        Assert.Empty(result.Diagnostics);
        Assert.Equal(["_index.json", "social.svg"], _project.Folder.Files("obj/assets"));
        Assert.Equal(
            $"IconBlazor: shipped 1 of 6 icons, {new FileInfo(result.Assets[0].Path).Length} bytes.",
            Assert.Single(result.Summary)
        );
        Assert.DoesNotContain("flags", _project.Catalog + _project.Folder.Read("obj/IconNames.g.cs"));
    }

    [Theory]
    [InlineData("""<Badge IconName="social:facebook" @rendermode="InteractiveWebAssembly" />""", "IB0028")]
    [InlineData("""<Badge Symbol="@IconNames.Social.Facebook" @rendermode="InteractiveAuto" />""", "IB0028")]
    [InlineData("""<Card Icon="@icon" /> @code { string icon = "social:facebook"; }""", "IB0028")]
    [InlineData("""@foreach (var name in new[] { "social:facebook" }) { <Card Symbol="@name" /> }""", "IB0032")]
    [InlineData("""<Card Icon="@Menu.First()" />""", "IB0032", """static string First() => "social:facebook";""")]
    [InlineData("""<Card Items="items" /> @code { Item[] items = [new("Us", "social:facebook")]; }""", "IB0032")]
    [InlineData("""<Card Items="items" />""", "", """Item[] items = [new("Us", "social:facebook")];""")]
    [InlineData("""<Card Icon="@icon" Count="count" /> <Icon Name="social:facebook" />""", "")]
    [InlineData("""<Card Icon="@(a ? "x" : b == 1 ? "y" : "z")" />""", "", """const string A = "social:facebook";""")]
    [InlineData("""<Card Icon="@(item.Icon ?? "x")" />""", "IB0032", """const string A = "social:facebook";""")]
    [InlineData("""<Card IconSize="@size" />""", "", """const string A = "social:facebook";""")]
    [InlineData("""<Badge IconName="social:facebook" @rendermode="InteractiveServer" />""", "")]
    [InlineData("""<Card Title="social:facebook" />""", "")]
    public void A_name_that_a_server_gives_to_the_browser_must_be_shipped_there(string page, string reported, string otherFile = "")
    {
        _project.WithPage("""<Icon Name="@Symbol" />""").Folder.Write("Card.razor", "@rendermode InteractiveWebAssembly");
        using var server = new TestProject("Server").WithPage(page);
        server.Folder.Write("Menu.cs", otherFile);
        BuildResult Build(params string[] keeps)
        {
            _project.Build(request => request with { IsClient = true, IsApp = true, Keeps = keeps });
            return server.Build(request => request with { Libraries = [_project.LibraryFile] });
        }

        Assert.Equal(reported, string.Join(' ', Build().Diagnostics.Select(diagnostic => diagnostic.Id)));
        Assert.Empty(Build("social:facebook").Diagnostics);
    }

    [Fact]
    public void The_file_that_changes_under_watch_is_no_source_file()
    {
        var design = new BuildResult();
        DesignTimeBuild.Run(_project.Request, design);

        Assert.All([design, _project.Build()], result =>
        {
            Assert.Contains(NamesFile.LiveChanges, result.AnalyzerFiles.Select(Path.GetFileName));
            Assert.DoesNotContain(NamesFile.LiveChanges, result.Code.Select(Path.GetFileName));
        });
    }

    [Fact]
    public void A_name_is_ambiguous_only_between_libraries_that_do_not_know_each_other()
    {
        using TestProject a = new TestProject("A").WithIcons("logo"),
            b = new TestProject("B").WithIcons("logo"),
            app = new TestProject().WithPage("\"logo\"");
        void BuildApp() => app.Build(request => request with { Libraries = [a.LibraryFile, b.LibraryFile] });
        a.Build();
        b.Build();

        BuildApp();
        Assert.Equal(["A", "B"], app.Names.Ambiguous["logo"]);
        Assert.Contains(@"shared\tlogo", app.Catalog);

        b.Build(request => request with { Libraries = [a.LibraryFile] });
        BuildApp();
        Assert.Empty(app.Names.Ambiguous);

        b.Build();
        app.WithIcons("logo");
        BuildApp();
        Assert.Empty(app.Names.Ambiguous);
    }

    [Fact]
    public void All_bad_files_are_reported_in_one_run_and_can_be_skipped()
    {
        _project.Folder.Write("Icons/a.svg", "");
        _project.Folder.Write("Icons/b.svg", "<svg");
        _project.Folder.Write("Icons/---.svg", Sample.Svg());

        var failed = _project.Build(request => request with { Prune = false });
        Assert.Equal(
            ["---.svg IB0008", "a.svg IB0001", "b.svg IB0001"],
            failed.Diagnostics.Select(error => $"{Path.GetFileName(error.Path)} {error.Id}")
        );
        Assert.Empty(failed.Code);

        var skipped = _project.Build(request => request with { Prune = false, SkipInvalid = true });
        Assert.Equal((false, 3, 5), (skipped.Failed, skipped.Diagnostics.Count, _project.Shipped.Length));
    }

    [Fact]
    public void Two_files_with_one_name_are_both_named()
    {
        var error = Assert.Single(_project.WithIcons("ArrowLeft", "arrow_left").Build().Diagnostics);

        Assert.Equal(DiagnosticCode.DuplicateName, error.Code);
        Assert.Contains("ArrowLeft.svg", error.Message);
        Assert.Contains("arrow_left.svg", error.Message);
    }

    [Fact]
    public void Clutter_is_ignored_and_link_loops_end_in_a_warning()
    {
        Array.ForEach([".DS_Store", "._home.svg", "__MACOSX/home.svg", "notes.txt", "package.json"], file =>
            _project.Folder.Write("Icons/" + file, "{}")
        );
        _project.Folder.Write("Icons/UPPER.SVG", Sample.Svg());
        Directory.CreateSymbolicLink(_project.Folder["Icons/social/loop"], "..");
        File.CreateSymbolicLink(_project.Folder["Icons/self.svg"], "self.svg");
        File.CreateSymbolicLink(_project.Folder["Icons/linked.svg"], "home.svg");

        var result = _project.Build(request => request with { Prune = false });

        Assert.Equal(["IB0009", "IB0009"], result.Diagnostics.Select(warning => warning.Id));
        Assert.Equal(["flags:de", "flags:fr", "home", "linked", "social:facebook", "social:x", "upper"], _project.Shipped);
    }

    [Fact]
    public void Keeps_and_aliases_ship_their_icons()
    {
        var result = _project
            .WithPage("""<Icon Name="start" />""")
            .Build(request =>
                request with
                {
                    Keeps = ["Flags/*", "flag:*"],
                    Aliases = new Dictionary<string, string>
                    {
                        ["start"] = "house",
                        ["house"] = "home",
                        ["unused"] = "social:x",
                    },
                }
            );

        Assert.Equal(["flags:de", "flags:fr", "home"], _project.Shipped);
        Assert.Contains(@"alias\tstart\thome\n", _project.Catalog);
        Assert.Equal(DiagnosticCode.UnmatchedKeep, Assert.Single(result.Diagnostics).Code);
    }

    [Theory]
    [InlineData("a", "hom", "Did you mean 'home'?")]
    [InlineData("a", "a", "leads back to itself")]
    [InlineData("home", "social:x", "also the name of")]
    public void A_bad_alias_is_an_error(string alias, string target, string cause)
    {
        var error = Assert.Single(
            _project.Build(request => request with { Aliases = new Dictionary<string, string> { [alias] = target } }).Diagnostics
        );

        Assert.Equal(DiagnosticCode.InvalidAlias, error.Code);
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void In_Debug_hundreds_of_nested_namespaces_share_a_sprite()
    {
        _project.WithIcons([.. Enumerable.Range(0, 60).Select(n => $"brands/b{n}/logo")]);

        Assert.Equal(64, _project.Build(request => request with { Prune = false }).Assets.Count);
        Assert.Equal(4, _project.Build(request => request with { Prune = false, IsDebug = true }).Assets.Count);
        Assert.Contains("<symbol id=\"b7_logo\"", _project.Folder.Read("obj/assets/brands.svg"));
        Assert.Contains(@"\tb7_logo\n", _project.Catalog);
    }

    [Fact]
    public void In_Debug_only_the_named_ones_of_many_images_are_files_of_their_own()
    {
        const string Gradient = "<linearGradient id='g'><stop stop-color='red'/><stop offset='1' stop-color='blue'/></linearGradient>";
        for (var n = 1; n <= 60; n++)
        {
            _project.Folder.Write($"Icons/art/n{n}.svg", Sample.Svg($"{Gradient}<circle r='{n}' fill='url(#g)'/>"));
        }

        _project.WithPage("""<Icon Name="art:n7" />""");

        Assert.Equal(64, _project.Build(request => request with { Prune = false }).Assets.Count);
        Assert.Equal(6, _project.Build(request => request with { Prune = false, PrunesInProduction = true }).Assets.Count);
        Assert.Equal(59, _project.Folder.Read("obj/assets/art.svg").Split("data:image/svg+xml").Length - 1);
        Assert.DoesNotContain("id=\"n7\"", _project.Folder.Read("obj/assets/art.svg"));
    }

    [Fact]
    public void Stale_files_are_removed_and_a_damaged_cache_is_not_trusted()
    {
        _project.Build(request => request with { Prune = false });
        var cache = File.ReadAllBytes(_project.Folder["obj/icons.cache"]);
        _project.Folder.Write("obj/icons.cache", cache[..^9]);

        Assert.Empty(_project.WithPage("""<Icon Name="home" />""").Build().Diagnostics);
        Assert.Equal(["_.svg", "_index.json"], _project.Folder.Files("obj/assets"));
    }

    [Theory]
    [InlineData("Sprite")]
    [InlineData("Font")]
    public void In_a_large_kept_set_no_file_passes_30_kB_and_an_edit_changes_one(string mode)
    {
        foreach (var file in Directory.GetFiles(Repository.NodeModule("@twemoji/svg"), "1f4*.svg"))
        {
            _project.Folder.Write("Icons/emoji/" + Path.GetFileName(file), File.ReadAllText(file));
        }

        List<AssetFile> Build() =>
            _project
                .Build(request => request with { Keeps = ["*"], Mode = Enum.Parse<IconMode>(mode) })
                .Assets.FindAll(asset => Path.GetExtension(asset.Path) is not (".css" or ".json"));
        var before = Build();
        _project.Folder.Write("Icons/emoji/1f44d.svg", Sample.Svg());

        Assert.InRange(before.Count, 10, 100);
        Assert.All(before, asset => Assert.InRange(Brotli.Compress(File.ReadAllBytes(asset.Path), 9).Length, 1, 29_000));
        Assert.Single(Build().Select(asset => asset.HashedName).Except(before.Select(asset => asset.HashedName)));
    }

    [Fact]
    public void Font_mode_says_what_fell_back_and_what_markup_cannot_work()
    {
        _project
            .WithPage("""<Icon Name="home" StrokeWidth="1" /> <Icon Name="text" />""")
            .Folder.Write("Icons/text.svg", Sample.Svg("<text>A</text>"));

        var result = _project.Build(request => request with { Mode = IconMode.Font, OwnsPage = true });

        Assert.Equal(
            [DiagnosticCode.StrokeWidthOnGlyph, DiagnosticCode.MissingIconHead],
            result.Diagnostics.Select(warning => warning.Code)
        );
        Assert.StartsWith("IconBlazor: 1 of them cannot be glyphs", result.Summary[1]);
        Assert.Equal(
            ["IconBlazor: 'text' is left as written, because it needs text.", "IconBlazor: 'text' is drawn as SVG, because it needs text."],
            result.Details
        );
    }

    [Fact]
    public void The_lock_file_keeps_code_points_when_icons_come_and_go()
    {
        var path = _project.Folder.Write(
            "icons.lock.json",
            """{ "format": 1, "codePoints": { "flags:fr": "E000", "flags:gone": "E001" } }"""
        );
        BuildRequest Locked(BuildRequest request) => request with { Mode = IconMode.Font, CodePointLock = path };
        _project.Build(Locked);

        _project.WithIcons("flags/at").Build(Locked);

        var pinned = CodePointLock.Read(path);
        Assert.Equal([0xe000, 0xe001, 0xe002, 0xe003], ((string[])["fr", "gone", "de", "at"]).Select(name => pinned["flags:" + name]));
    }

    [Theory]
    [InlineData("<<<<<<< HEAD", "not valid JSON")]
    [InlineData("""{ "format": 2 }""", "Update IconBlazor")]
    [InlineData("""{ "format": 1, "codePoints": { "a": "41" } }""", "no private-use code point")]
    [InlineData("""{ "format": 1, "codePoints": { "a": "E000", "b": "E000" } }""", "share E000")]
    public void A_bad_lock_file_is_an_error_and_is_left_as_it_is(string text, string cause)
    {
        var path = _project.Folder.Write("icons.lock.json", text);

        var error = Assert.Single(_project.Build(request => request with { Mode = IconMode.Font, CodePointLock = path }).Diagnostics);

        Assert.Equal((DiagnosticCode.InvalidStoredFile, path, text), (error.Code, error.Path, File.ReadAllText(path)));
        Assert.Contains(cause, error.Message);
    }

    [Theory]
    [InlineData("IconBlazorMode", "Fonts", "Use one of: Sprite, Font, Inline")]
    [InlineData("IconBlazorPrune", "yes", "Use true or false")]
    [InlineData("IconBlazorFontUnitsPerEm", "9", "from 64 to 2048")]
    [InlineData("IconBlazorFontFirstCodePoint", "41", "private-use area")]
    [InlineData("IconBlazorBaseUrl", "cdn.test", "Start it with https://")]
    public void A_bad_setting_is_an_error(string setting, string value, string advice)
    {
        var diagnostics = new List<Diagnostic>();

        RequestReader.Read(
            _project.Folder.Write("build.request", $"Project\ta.csproj\nAssembly\ta\nFolder\tIcons\n{setting}\t{value}\n"),
            diagnostics
        );

        Assert.Equal(DiagnosticCode.InvalidSetting, Assert.Single(diagnostics).Code);
        Assert.Contains(advice, diagnostics[0].Message);
    }
}
