namespace IconBlazor.Compiler.Tests.Building;

public sealed class WholeAppTests : IDisposable
{
    private readonly TestProject _app = new();

    public void Dispose() => _app.Dispose();

    [Fact]
    public void The_notices_are_those_of_the_sets_that_ship_an_icon_also_through_a_library()
    {
        using var library = new TestProject("Kit").WithIcons("kit/a").WithPage("""<Icon Name="kit:a" />""");
        library.Build(request => request with { Sets = [request.Sets[0] with { Settings = new() { Notice = "Kit's licence" } }] });
        foreach (var set in (string[])["used", "spare"])
        {
            _app.Folder.Write(
                $"Icons/{set}.json",
                $$"""{ "prefix": "x", "info": { "name": "The {{set}} set", "license": { "title": "MIT" } }, "icons": { "b": { "body": "<path d='M1 1h9v9z'/>" } } }"""
            );
        }

        var result = _app.WithPage("""<Icon Name="used:b" />""")
            .Build(request => request with { IsApp = true, OwnsPage = true, Libraries = [library.LibraryFile] });

        var notices = _app.Folder.Read("obj/assets/NOTICES.txt");
        Assert.Matches("(?s)Kit's licence.*The used set.*Licence: MIT", notices);
        Assert.DoesNotContain("spare", notices);
        Assert.Contains(result.Summary, line => line.Contains("shipped 2 of 3 icons"));
    }

    [Fact]
    public void A_line_that_keeps_hundreds_is_named_with_the_setting_that_narrows_it()
    {
        _app.WithIcons([.. Enumerable.Range(0, 250).Select(n => $"set/n{n}")])
            .WithPage("""<Icon Name="@($"set:{name}")" /> @code { string name = "n7"; }""");

        Assert.Contains(_app.Build().Summary, line =>
            line.Contains("Page.razor:2 keeps 249 icons") || line.Contains("Page.razor:2 keeps 250 icons")
        );
        _app.Build(request => request with { NarrowedPrefixes = ["set:"], Keeps = ["set:n9"] });

        Assert.Equal(["set:n7", "set:n9"], _app.Shipped);
    }

    [Theory]
    [InlineData("", "set:n1 set:n2")]
    [InlineData("""<Icon Name="@($"set:{name}")" />""", "set:n1 set:n2 set:n3")]
    public void A_librarys_narrowed_prefix_keeps_what_the_app_completes_and_does_not_narrow_the_apps_own(string razor, string named)
    {
        using var library = new TestProject("Kit").WithIcons("set/n1", "set/n2", "set/n3").WithPage("""<Icon Name="set:n1" />""");
        library.Build(request => request with { NarrowedPrefixes = ["set:"] });
        var assembly = Path.ChangeExtension(library.LibraryFile, ".dll");
        File.WriteAllBytes(assembly, TestAssembly.Of("""string Name(string name) => "set:" + name;"""));

        _app.WithPage("""<KitButton Icon="n2" />""" + razor)
            .Build(request => request with { Libraries = [library.LibraryFile], Scanned = [.. request.Scanned, assembly] });

        Assert.Equal(named, string.Join(' ', _app.Shipped.Prepend("set:n1")));
    }

    [Fact]
    public void Tags_may_be_given_by_full_name_and_a_broken_file_of_them_is_a_warning()
    {
        _app.WithIcons("set/a", "other/a").WithPage("""@IconCatalog.Search("set:a other:a")""");
        _app.Folder.Write("Icons/tags.json", """{ "set:a": ["alpha"] }""");
        _app.Folder.Write("Icons/other/tags.json", """{ "a": ["beta" }""");

        var warning = Assert.Single(_app.Build().Diagnostics);

        Assert.Equal((false, _app.Folder["Icons/other/tags.json"]), (warning.IsError, warning.Path));
        Assert.Single(System.Text.RegularExpressions.Regex.Matches(_app.Catalog, "alpha"));
    }

    [Theory]
    [InlineData("""<IconPicker From="set" />""", true)]
    [InlineData("""@IconCatalog.Search("x")""", true)]
    [InlineData("", false)]
    public void Only_a_project_that_searches_carries_tags(string razor, bool hasTags)
    {
        _app.WithIcons("set/a", "set/b")
            .WithPage("""<Icon Name="set:a" />""" + razor)
            .Folder.Write("Icons/tags.json", """{ "A": ["alpha"] }""");

        Assert.Empty(_app.Build(request => request with { IsApp = true }).Diagnostics);

        Assert.Equal(hasTags, _app.Catalog.Contains("alpha"));
        Assert.Equal(["set"], _app.Names.Thinned);
    }
}
