using IconBlazor.Compiler.Building;
using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Common.Naming;
using IconBlazor.Compiler.Sources;
using IconBlazor.Compiler.Usage.Mentions;

namespace IconBlazor.Compiler.Tests.Building;

public sealed class CodeEditTests : IDisposable
{
    private const string Page = """<Icon Name="home" /> <IconHead /> @("social:x")""";

    private readonly TestProject _project = new TestProject().WithIcons("home", "star", "social/x", "social/y");

    public CodeEditTests() =>
        _project.Folder.Write("Icons/sheet.svg", Sample.Svg($"<symbol id='one' viewBox='0 0 24 24'>{Sample.Shapes}</symbol>", ""));

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData("\n\n<p>Hello</p>" + Page)]
    [InlineData(Page + Page)]
    [InlineData(Page + "@* \"star\" *@")]
    public void An_edit_that_says_nothing_new_keeps_the_last_Debug_build(string edited) =>
        Assert.True(Edit(Page, edited, prunes: false).IsUnchanged);

    [Theory]
    [InlineData(Page + "@(\"Star\")", "home social:x star")]
    [InlineData(Page + "@(\"favourite\")", "home social:x star")]
    [InlineData(Page + "@(\"sheet:one\")", "home sheet:one social:x")]
    [InlineData(Page + "@($\"social:{name}\")", "home social:x social:y")]
    [InlineData(Page + "@(\"star-outline\".Replace(\"-outline\", \"\"))", "home social:x star")]
    [InlineData(Page + "@IconNames.Star", "home social:x star")]
    [InlineData("<Icon Name=\"home\" /> <IconHead />", "home")]
    public void An_edit_that_names_other_icons_ships_them(string edited, string shipped)
    {
        Assert.Empty(Edit(Page, edited).Diagnostics);
        Assert.Equal(shipped, string.Join(' ', _project.Shipped));
    }

    [Theory]
    [InlineData(Page + "<Icon Name=\"home\" StrokeWidth=\"1\" />", "IB0016")]
    [InlineData("<Icon Name=\"home\" /> @(\"social:x\")", "IB0017")]
    public void An_edit_that_brings_a_problem_reports_it(string edited, string id) =>
        Assert.Equal(id, Assert.Single(Edit(Page, edited).Diagnostics).Id);

    [Fact]
    public void A_lazy_icon_brings_the_loader() =>
        Assert.Contains(Edit(Page, Page + "<Icon Name=\"home\" Loading=\"Lazy\" />").Assets, entry =>
            entry.Path.EndsWith(".js", StringComparison.Ordinal)
        );

    [Fact]
    public void A_warning_moves_with_its_line()
    {
        const string Stroked = Page + "<Icon Name=\"home\" StrokeWidth=\"1\" />";

        Assert.Equal(4, Assert.Single(Edit(Stroked, "\n\n" + Stroked).Diagnostics).Line);
    }

    // A property that the digest left out would make builds stale.
    [Fact]
    public void The_digest_covers_every_property_of_a_usage()
    {
        var (usage, place) = (new CodeUsage(), new Place("a.razor"));
        var digests = new List<string> { usage.Digest() };
        void Change(object part)
        {
            foreach (var property in part.GetType().GetProperties())
            {
                switch (property.GetValue(part))
                {
                    case List<Mention<string>> names:
                        names.Add(new("a", place));
                        break;
                    case List<Mention<int>> codePoints:
                        codePoints.Add(new(0xf101, place));
                        break;
                    case List<Mention<string[]>> constants:
                        constants.Add(new(["a"], place));
                        break;
                    case List<Mention<NamePattern>> patterns:
                        patterns.Add(new(new("*"), place));
                        break;
                    case List<Mention<Argument>> arguments:
                        arguments.Add(new(new("A", "B", "c", false, false), place));
                        break;
                    case Traits:
                        usage.Add(Traits.HasViews);
                        break;
                    case var inner:
                        Change(inner);
                        continue;
                }

                digests.Add(usage.Digest());
            }
        }

        Change(usage);

        Assert.InRange(digests.Count, 20, 100);
        Assert.Distinct(digests);
    }

    private static BuildRequest Adjust(BuildRequest request) =>
        request with
        {
            Mode = IconMode.Font,
            OwnsPage = true,
            Aliases = new Dictionary<string, string> { ["favourite"] = "star" },
        };

    private BuildResult Edit(string before, string after, bool prunes = true)
    {
        Assert.False(_project.WithPage(before).Build(request => Adjust(request) with { Prune = prunes }).Failed);
        var result = new BuildResult();
        ProjectBuild.RunAfterCodeEdit(Adjust(_project.WithPage(after).Request) with { Prune = prunes }, result);
        return result;
    }
}
