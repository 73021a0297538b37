using System.IO.Compression;
using System.Text.Json.Nodes;

namespace IconBlazor.EndToEnd.Tests;

public class ToolTests
{
    [Fact]
    public void The_installed_tool_sets_up_lists_and_checks_a_project()
    {
        using var bench = new Workbench();
        var tool = Install(bench);
        bench.Dotnet(".", "new", "blazor", "--empty", "--no-restore", "--name", "Fresh").Succeeded();
        Outcome Run(params string[] arguments) => Shell.Run(bench.Folder["Fresh"], tool, arguments);

        Run("init").Succeeded();
        Run("init").Succeeded();
        Assert.Single(bench.Folder.Read("Fresh/Components/_Imports.razor").Split('\n'), line => line.Trim() == "@using IconBlazor");

        bench.WriteSquare("Fresh/Icons/spare.svg", "red");
        bench.Folder.Write("Fresh/Components/Bar.razor", "\n<Icon Name=\"sparkle\" />");

        // With a new home folder, the SDK greets its user.
        var firstRun = Shell.Prepare(bench.Folder["Fresh"], tool, "list", "--json");
        firstRun.Environment["DOTNET_CLI_HOME"] = bench.Folder["home"];
        firstRun.Environment.Remove("DOTNET_NOLOGO");
        var icons = JsonNode.Parse(Shell.Run(firstRun).Succeeded().Output)["icons"].AsArray();
        Assert.Equal(
            ["spare []", "sparkle [\"Components/Bar.razor:2\"]"],
            icons.Select(icon => $"{icon["name"]} {icon["usedIn"].ToJsonString()}")
        );

        // The user has turned MSBuild Server on, and the tool must keep its own builds out of it.
        var check = Shell.Prepare(bench.Folder["Fresh"], tool, "check", "--budget", "1kB");
        check.Environment.Remove("MSBUILDDISABLENODEREUSE");
        check.Environment["DOTNET_CLI_USE_MSBUILD_SERVER"] = check.Environment["MSBUILDUSESERVER"] = "1";
        bench.Folder.Edit(
            "Fresh/Fresh.csproj",
            "</Project>",
            """
              <Target Name="RefuseServer" BeforeTargets="ResolveReferences" Condition="$([System.Environment]::CommandLine.Contains('nodemode:8'))">
                <Error Text="This build runs in MSBuild Server." />
              </Target>
            </Project>
            """
        );
        Assert.Contains("Checked 2 icons, of which 1 ship", Shell.Run(check).Succeeded().Output);

        bench.Folder.Write("Fresh/Icons/spare.svg", "");
        bench.Folder.Write("Fresh/Components/Bar.razor", "<Icon Name=\"sparkel\" />");
        var failed = Run("check");
        Assert.Equal(1, failed.ExitCode);
        Assert.All(["error IB0012", "error IB0001"], problem => Assert.Contains(problem, failed.Output));

        File.Delete(bench.Folder["Fresh/Icons/spare.svg"]);
        bench.Folder.Write(
            "Fresh/Components/Bar.razor",
            """<Icon Name="bi:house" /> <a href="bi/gear">@IconNames.Bi.Trash3</a> @* "bi:star" *@"""
        );
        Assert.Contains("Added bi:house, bi:trash3 to", Run("add").Succeeded().Output);
        Assert.Equal("bi:house", Run("search", "House").Succeeded().Output.Trim());
        Assert.Contains("--read-as folder", Run("export", ".", "--format", "svg", "--out", "../used").Succeeded().Output);
        Assert.Equal([".iconblazor.json", "bi/house.svg", "bi/trash3.svg"], bench.Folder.Files("used"));

        Assert.Contains("Bar.razor:1", Shell.Run(bench.Folder["Fresh/Components"], tool, "list", "house").Succeeded().Output);
        bench.Folder.Write("Fresh/Broken.cs", "class Broken { int A => \"a\"; }");
        Assert.Contains("does not compile", Run("check").Succeeded().Output);
    }

    [Fact]
    public void Init_sets_up_a_server_and_its_client_and_an_icon_in_the_wrong_one_is_told_to_move()
    {
        using var bench = new Workbench();
        bench.Dotnet(".", "new", "blazor", "--interactivity", "Auto", "--no-restore", "--name", "Fresh").Succeeded();

        Shell.Run(bench.Folder["Fresh"], Install(bench), "init").Succeeded();
        bench.Folder.Write("Fresh/Fresh/Components/Bar.razor", "<Icon Name=\"sparkle\" />");
        bench.Folder.Write("Fresh/Fresh.Client/Bar.razor", "<Icon Name=\"sparkle\" />");
        bench.Dotnet("Fresh/Fresh", "build").Succeeded();

        bench.WriteSquare("Fresh/Fresh/Icons/heart.svg", "red");
        bench.Folder.Write("Fresh/Fresh.Client/Bar.razor", "<Icon Name=\"heart\" />");
        Assert.Matches(
            @"IB0012: The icon 'heart' is in the server project.* Move .*Icons.heart\.svg",
            bench.Dotnet("Fresh/Fresh", "build").Output
        );
    }

    [Fact]
    public void A_pack_with_no_build_before_it_carries_the_compiler()
    {
        using var folder = new TempFolder();

        Shell
            .Run(
                Repository.Root,
                "dotnet",
                "pack",
                "src/IconBlazor",
                "-c",
                "Debug",
                "--artifacts-path",
                folder["artifacts"],
                "-o",
                folder["feed"],
                "-p:RunAnalyzers=false"
            )
            .Succeeded();

        using var zip = ZipFile.OpenRead(Directory.GetFiles(folder["feed"], "*.nupkg").Single());
        Assert.All(["tools/compiler/IconBlazor.Cli.dll", "tools/task/IconBlazor.Build.dll"], entry => Assert.NotNull(zip.GetEntry(entry)));
    }

    [Fact]
    public void The_packages_carry_Skia_for_every_platform_and_each_sets_licence()
    {
        static List<string> Entries(string package)
        {
            using var zip = ZipFile.OpenRead(Path.Combine(Workbench.Feed, $"{package}.{Workbench.Version}.nupkg"));
            return [.. zip.Entries.Select(entry => entry.FullName)];
        }

        Assert.Equal(
            ["linux-arm64", "linux-musl-arm64", "linux-musl-x64", "linux-x64", "osx", "win-arm64", "win-x64"],
            Entries("IconBlazor")
                .Where(entry => entry.Contains("libSkiaSharp"))
                .Select(entry => entry.Split('/')[^3])
                .Order(StringComparer.Ordinal)
        );
        Assert.All("Bootstrap Fluent FontAwesome Heroicons Lucide MaterialSymbols Tabler".Split(' '), set =>
            Assert.Contains("LICENSE.txt", Entries("IconBlazor." + set))
        );
    }

    private static string Install(Workbench bench)
    {
        bench.Folder.Write(
            "feed.config",
            $"<configuration><packageSources><clear /><add key='test' value='{Workbench.Feed}' /></packageSources></configuration>"
        );
        bench
            .Dotnet(
                ".",
                "tool",
                "install",
                "IconBlazor.Cli",
                "--version",
                Workbench.Version,
                "--tool-path",
                "tools",
                "--configfile",
                "feed.config"
            )
            .Succeeded();
        return bench.Folder[OperatingSystem.IsWindows() ? "tools/iconblazor.exe" : "tools/iconblazor"];
    }
}
