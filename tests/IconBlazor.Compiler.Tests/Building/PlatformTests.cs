using IconBlazor.Compiler.Building.Planning;
using IconBlazor.Compiler.Building.Requests;

namespace IconBlazor.Compiler.Tests.Building;

/// <summary>What differs on Windows and macOS.</summary>
public class PlatformTests
{
    [CaselessFact]
    public void An_export_under_another_case_renames_its_files()
    {
        using var folder = new TempFolder(CaselessFactAttribute.Parent);
        folder.Write("in/shapes/box.svg", Sample.Svg());
        Command.Run("export", folder["in"], "-f", "svg", "-o", folder["out"]).Succeeded();

        Command.Run("export", folder["IN"], "-f", "svg", "-o", folder["OUT"], "--case", "pascal").Succeeded();

        Assert.Equal([".iconblazor.json", "Shapes/Box.svg"], folder.Files("out"));
        Assert.Equal(2, Command.Run("export", folder["in"], "-f", "svg", "-o", folder["IN"]).ExitCode);
    }

    [CaselessFact]
    public void A_set_in_another_case_is_the_same_folder()
    {
        using var folder = new TempFolder(CaselessFactAttribute.Parent);
        folder.Write("Icons/box.svg", Sample.Svg());
        folder.Write("Icons/Brand/dot.svg", Sample.Svg());
        var file = new RequestFile
        {
            Settings =
            {
                ["Project"] = "a",
                ["Assembly"] = "a",
                ["Folder"] = folder["Icons"],
            },
        };
        file.Sets.AddRange([new(folder["icons"], "", "", "keep"), new(folder["ICONS/brand"], "", "Inline", "")]);
        var diagnostics = new List<Diagnostic>();

        var request = RequestReader.Read(folder.Write("obj/build.request", file.Format()), diagnostics);

        Assert.Equal(["box", "brand:dot"], Planner.Plan(request, new(), _ => true, diagnostics).Index.Names);
        Assert.Empty(diagnostics);
    }

    [Fact]
    public void Line_ends_are_no_edit()
    {
        using var folder = new TempFolder();
        folder.Write("in/box.svg", Sample.Svg());
        folder.Write("in/gone.svg", Sample.Svg());
        Outcome Export(params string[] format) => Command.Run(["export", folder["in"], "-o", folder["out"], "-f", .. format]).Succeeded();
        Export("react");
        Export("font", "--lock", folder["out/lock.json"]);
        foreach (var file in folder.Files("out").Where(file => !file.Contains(".ttf") && !file.Contains(".woff2")))
        {
            folder.Edit("out/" + file, "\n", "\r\n");
        }

        Assert.Contains("0 written", Export("font", "--lock", folder["out/lock.json"]).Output);
        Assert.All(["out/lock.json", "out/.iconblazor.json"], file => Assert.Contains("\r\n", folder.Read(file)));
        File.Delete(folder["in/gone.svg"]);
        Assert.Contains("1 written, 1 unchanged, 1 removed", Export("react").Output);
    }

    [Fact]
    public void A_busy_file_is_tried_again_and_then_named()
    {
        var attempts = 0;
        BusyFile.Retry("a.svg", () => _ = ++attempts < 3 ? throw new UnauthorizedAccessException() : 0);

        Assert.Equal(3, attempts);
        Assert.StartsWith(
            "'a.svg' cannot be changed",
            Assert.Throws<IOException>(() => BusyFile.Retry("a.svg", () => throw new IOException())).Message
        );
    }

    [Theory]
    [InlineData("", "<Icon Name=\"home\" /> <IconHead />", "IB0025 IB0025")]
    [InlineData("", "<icon name=\"other\" /> @* <Icon Name=\"home\" /> *@", "")]
    [InlineData("@addTagHelper *, IconBlazor.TagHelpers", "<Icon Name=\"home\" />", "")]
    public void A_tag_in_a_view_is_told_to_add_the_tag_helpers(string imports, string view, string ids)
    {
        using var project = new TestProject().WithIcons("home");
        project.Folder.Write("_ViewImports.cshtml", imports);
        project.Folder.Write("Index.cshtml", view);

        Assert.Equal(ids, string.Join(' ', project.Build().Diagnostics.Select(diagnostic => diagnostic.Id)));
    }
}
