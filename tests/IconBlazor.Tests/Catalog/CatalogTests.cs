using IconBlazor.Catalog;
using IconBlazor.Rendering;

namespace IconBlazor.Tests.Catalog;

public class CatalogTests : ComponentTest
{
    // Packed libraries hold text in this format, so it never changes.
    private const string Library =
        "format\t1\ncss\tlib/fonts.1.css\nfile\tlib/a.1.svg\nicon\ta\tSprite\tu\t0 0 2 1\t#f00|#00f\t9\ta\nicon\tb\tSprite\tu\t0 0 1 1\t\t9\tb\n"
        + "file\tlib/f.1.woff2\nicon\tc\tFont\tf\t0 -960 960 960\tcurrentColor\t9\t<text class=\"k\">x</text>\nalias\td\ta\n";

    [Fact]
    public void It_lists_tests_and_describes_icons()
    {
        var target = IconCatalog.Find("font/Target");

        Assert.Equal(16, IconCatalog.Icons.Count);
        Assert.True(
            IconCatalog.Contains("back") && !IconCatalog.Contains("nope") && !IconCatalog.Contains(null) && !IconCatalog.Contains("\ud800")
        );
        Assert.Equal(("font:target", "font", IconDelivery.Font, 1.0), (target.Name, target.Namespace, target.Delivery, target.AspectRatio));
        Assert.Equal(["#c00", "#fff", "#00c"], target.Colors);
    }

    [Fact]
    public void Markup_fills_a_slot_or_has_the_size_asked_for()
    {
        Assert.StartsWith(
            "<svg viewBox=\"0 0 36 24\" fill=\"currentColor\" aria-hidden=\"true\" data-ib-markup=\"\"><use ",
            IconCatalog.GetMarkup("wide")
        );
        Assert.StartsWith("<svg class=\"ib\" width=\"30\" height=\"20\"", IconCatalog.GetMarkup("wide", "20"));
        Assert.DoesNotContain("script", IconCatalog.GetMarkup("<script>".Trim(), "\"><script>".Trim()));
    }

    [Fact]
    public void Format_1_opens_whole()
    {
        var catalog = Read(Library);

        Assert.Equal(
            ("a", 2.0, "<use href=\"lib/a.1.svg#a\"/>"),
            (catalog.Find("d").Name, catalog.Find("d").AspectRatio, catalog.Find("d").Body(null))
        );
        Assert.Equal(["lib/fonts.1.css"], catalog.StyleSheets);
        Assert.Contains("Update", Assert.Throws<NotSupportedException>(() => Read("format\t2\n")).Message);
    }

    [Fact]
    public void An_app_overrides_its_libraries_and_moves_their_files_to_its_base_url()
    {
        var catalog = Read(Library, "base\thttps://cdn.test/\nicon\tc\tInline\t\t0 0 1 1\t\t4\t<g/>\nremoved\tb\n");

        Assert.Equal(
            ("<use data-ib-href=\"https://cdn.test/lib/a.1.svg#a\"/>", "<g/>", null),
            (catalog.Find("a").Body(null), catalog.Find("c").Body(null), catalog.Find("b"))
        );
        Assert.Empty(catalog.StyleSheets);
    }

    [Fact]
    public void Drawing_an_icon_that_pruning_would_drop_logs_the_line_to_add()
    {
        var unnamed = Guid.NewGuid().ToString("N");
        var catalog = Read(Library, $"named\ta\nicon\t{unnamed}\tInline\tu\t0 0 1 1\t\t4\t<g/>\n");

        Assert.All(["a", unnamed, unnamed], name => Assert.Equal(name, catalog.Resolve(new(name, new(Services))).Name));
        Assert.Contains($"<IconKeep Include=\"{unnamed}\" />", Assert.Single(Log.Warnings));
    }

    [Theory]
    [InlineData("mark\ton\n", true)]
    [InlineData("mark\ton\nmark\t\n", false)]
    [InlineData("", false)]
    public void A_Debug_app_marks_an_icon_that_pruning_would_drop_unless_that_is_turned_off(string setting, bool isMarked)
    {
        var unnamed = Guid.NewGuid().ToString("N");
        var catalog = Read(Library, $"named\ta\nicon\t{unnamed}\tInline\tu\t2 3 1 1\t\t4\t<g/>\n{setting}");

        Assert.Equal(
            isMarked,
            catalog
                .Resolve(new(unnamed, new(Services)))
                .Body(null)
                .StartsWith("<g/><rect class=\"ib-pruned\" x=\"2\" y=\"3\"", StringComparison.Ordinal)
        );
        Assert.DoesNotContain("rect", catalog.Resolve(new("a", new(Services))).Body(null));
    }

    [Fact]
    public void After_hot_reload_only_a_name_that_is_not_in_code_is_logged()
    {
        var fromData = Guid.NewGuid().ToString("N");
        string[] names = ["written", $"prefixed:{fromData}", fromData];
        var catalog = Read(string.Concat(names.Select(name => $"icon\t{name}\tInline\tu\t0 0 1 1\t\t4\t<g/>\n")));

        Infrastructure.HotReloadHandler.ClearCache(null);

        Assert.All(names, name => Assert.Equal(name, catalog.Resolve(new(name, new(Services))).Name));
        Assert.Contains($"'{fromData}'", Assert.Single(Log.Warnings));
    }

    [Fact]
    public void A_library_draws_its_own_icon_of_a_shared_name()
    {
        static Registration Logo(string assembly, int rank, string more = "") =>
            new(assembly, rank, () => $"icon\tlogo\tInline\t\t0 0 1 1\t\t4\t<{assembly}/>\n{more}", () => "");
        var mine = typeof(CatalogTests).Assembly;
        Registration[] libraries = [Logo(mine.GetName().Name, 0), Logo("Other", 1, "shared\tlogo\n")];
        string Draw(Registration[] all, System.Reflection.Assembly caller) =>
            new CatalogSnapshot(all).Resolve(new("logo", default) { Caller = caller }).Body(null);

        Assert.Equal("<IconBlazor.Tests/>", Draw(libraries, mine));
        Assert.Equal("<Other/>", Draw(libraries, typeof(string).Assembly));
        Assert.Equal("<App/>", Draw([.. libraries, Logo("App", 2)], mine));
    }

    [Fact]
    public void A_library_that_does_not_carry_its_markup_of_a_shared_name_is_told_and_not_given_the_other_librarys()
    {
        var mine = typeof(CatalogTests).Assembly;
        var catalog = new CatalogSnapshot([
            new(mine.GetName().Name, 0, () => "icon\tlogo\tInline\t\t0 0 1 1\t\t4\t<mine/>\n", () => ""),
            new(
                "Other",
                1,
                () => "inline\tlogo\tInline\t\t0 0 1 1\t\t4\t<g/>\nicon\tlogo\tInline\t\t0 0 1 1\t\t4\t<g/>\nshared\tlogo\n",
                () => ""
            ),
        ]);

        Assert.Equal("<mine/>", catalog.Resolve(new("logo", new(Services)) { Caller = mine, IsInline = true }).Body(null));
        Assert.Contains("Inline=\"true\"", Assert.Single(Log.Warnings));
    }

    [Fact]
    public void A_fallback_that_pruning_would_drop_is_logged_too()
    {
        var fallback = Guid.NewGuid().ToString("N");
        var catalog = Read($"icon\t{fallback}\tInline\tu\t0 0 1 1\t\t4\t<g/>\n");

        Assert.Equal(fallback, catalog.Resolve(new("nope", new(Services)) { Fallback = fallback }).Name);
        Assert.Contains(Log.Warnings, warning => warning.Contains($"'{fallback}' is not named in the code"));
    }

    [Fact]
    public void A_typo_is_logged_with_the_nearest_name_and_no_item_that_would_keep_the_typo()
    {
        Read("icon\tsettings\tInline\t\t0 0 1 1\t\t9\t<g/>\n").Resolve(new("setings", new(Services)));

        Assert.Contains("Did you mean 'settings'?", Assert.Single(Log.Warnings));
        Assert.DoesNotContain("Include=", Log.Warnings.Single());
    }

    [Fact]
    public void It_is_safe_under_many_threads()
    {
        var catalog = Read("icon\tm\tInline\t\t0 0 1 1\t\t9\t<g id=\"_ib_0\"/>\n");

        // The pool would otherwise add only one thread each second.
        ThreadPool.SetMinThreads(32, 32);
        var markups = ParallelEnumerable
            .Range(0, 20_000)
            .WithDegreeOfParallelism(16)
            .Select(i =>
            {
                catalog.Resolve(new($"unknown-{i}", new(Services)));
                return catalog.Find("M").Body(IconEntry.NewIdPrefix()) + catalog.Infos.Count;
            });

        Assert.Equal(20_000, markups.Distinct().Count());
        Assert.Equal(IconLog.MaxWarnings, Log.Warnings.Count);
    }

    private CatalogSnapshot Read(params string[] catalogs)
    {
        // bUnit builds its provider on first use, which is not safe from several threads.
        Services.GetService<object>();
        return new(catalogs.Select((text, rank) => new Registration($"Assembly{rank}", rank, () => text, () => "")).Reverse());
    }
}
