using IconBlazor.Compiler.Building;
using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Tests.Sources.Libraries;

public sealed class LibraryTests : IDisposable
{
    private readonly TestProject _library = new TestProject("Ui")
        .WithIcons("ui/used", "ui/spare", "ui/other")
        .WithPage("""<Icon Name="ui:used" />""");
    private readonly TestProject _app = new();

    public LibraryTests() => _library.Build();

    public void Dispose()
    {
        _library.Dispose();
        _app.Dispose();
    }

    [Fact]
    public void An_app_reuses_what_a_library_ships_and_compiles_what_it_only_offers()
    {
        _app.WithPage("""<Icon Name="ui:used" /> <Icon Name="ui:spare" />""").Build(Referencing);

        Assert.Equal(["ui:spare"], _app.Shipped);
        Assert.Matches(@"UiIcons_\w+\.Register\(\);", _app.Catalog);
    }

    [Fact]
    public void An_app_overrides_an_icon_that_only_the_library_names()
    {
        _app.WithIcons("ui/used", "ui/other").Build(Referencing);

        Assert.Equal(["ui:used"], _app.Shipped);
    }

    [Fact]
    public void An_app_in_another_mode_or_one_that_loads_the_library_lazily_compiles_the_icons_itself()
    {
        _app.Build(request => Referencing(request) with { Mode = IconMode.Font });
        Assert.Equal(["ui:used"], _app.Shipped);

        _app.Build(request => Referencing(request) with { LazyAssemblies = ["Ui"] });
        Assert.Equal(["ui:used"], _app.Shipped);
        Assert.DoesNotContain("UiIcons", _app.Catalog);
    }

    [Fact]
    public void A_packed_library_holds_its_icons_and_no_path()
    {
        var packed = new BuildResult();
        LibraryPacker.Run(_library.Request, packed);
        Directory.Delete(_library.Folder["Icons"], recursive: true);

        _app.WithPage("""<Icon Name="ui:spare" />""").Build(request => request with { Libraries = packed.Files });

        Assert.Equal(["ui:spare"], _app.Shipped);
        Assert.DoesNotContain("blaz", File.ReadAllText(packed.Files[0]));
    }

    [Theory]
    [InlineData("AggressiveInlining", true, true)]
    [InlineData("AggressiveInlining", false, false)]
    [InlineData("NoInlining", true, false)]
    public void A_WebAssembly_app_is_told_of_an_inlined_call_for_a_name_that_two_libraries_have(string option, bool isClient, bool isTold)
    {
        using var other = new TestProject("Other").WithIcons("ui/used");
        other.Folder.Write("Code.cs", $"""[MethodImpl(MethodImplOptions.{option})] string Get() => IconCatalog.GetMarkup("ui:used");""");
        other.Build();

        var result = _app.Build(request => request with { Libraries = [_library.LibraryFile, other.LibraryFile], IsClient = isClient });

        Assert.Equal(isTold, result.Diagnostics.Exists(found => found.Id == "IB0029" && found.Message.Contains("AggressiveInlining")));
    }

    // Packages in this format exist, so this text never changes.
    [Fact]
    public void Format_1_opens_whole()
    {
        var path = _library.Folder.Write(
            "Old.iconblazor",
            """
            { "format": 1, "assembly": "Old", "rank": 0, "mode": "Sprite", "isApp": false, "hasFonts": false, "hasIconHead": false,
              "shipped": ["old:a"], "named": ["old:a"], "aliases": { "dot": "old:b" }, "sets": [],
              "icons": [{ "name": "old:a", "svg": "<svg viewBox='0 0 2 2'/>" }, { "name": "old:b", "mode": "Inline", "colors": "Keep", "svg": "<svg viewBox='0 0 2 2'><circle r='1'/></svg>" }] }
            """
        );

        _app.WithPage("""<Icon Name="dot" /> <Icon Name="old:a" />""").Build(request => request with { Libraries = [path] });

        Assert.Equal(["old:b"], _app.Shipped);
        Assert.Contains(@"icon\told:b\tInline\to\t0 0 2 2\t#000\t", _app.Catalog);
        Assert.Contains("OldIcons_oe8r.Register();", _app.Catalog);
    }

    private BuildRequest Referencing(BuildRequest request) => request with { Libraries = [_library.LibraryFile] };
}
