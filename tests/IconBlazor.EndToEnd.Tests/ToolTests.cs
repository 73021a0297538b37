using System.IO.Compression;
using System.Text.Json.Nodes;

namespace IconBlazor.EndToEnd.Tests;

public class ToolTests
{
    [Fact]
    public void The_installed_tool_sets_up_lists_and_checks_a_project()
    {
        using var bench = new Workbench();
        bench.Folder.Write("only-feed.config", $"<configuration><packageSources><clear /><add key='test' value='{Workbench.Feed}' /></packageSources></configuration>");
        bench.Dotnet(".", "tool", "install", "IconBlazor.Cli", "--version", Workbench.Version, "--tool-path", "tools", "--configfile", "only-feed.config").Succeeded();
        bench.Dotnet(".", "new", "blazor", "--empty", "--no-restore", "--name", "Fresh").Succeeded();
        Outcome Run(params string[] arguments) => Shell.Run(bench.Folder["Fresh"], bench.Folder["tools/iconblazor"], arguments);

        // The test packages have a version of their own, which the tool cannot know.
        bench.Dotnet("Fresh", "add", "package", "IconBlazor", "--version", Workbench.Version).Succeeded();
        Run("init").Succeeded();
        Run("init").Succeeded();
        Assert.Single(bench.Folder.Read("Fresh/Components/_Imports.razor").Split('\n'), line => line.Trim() == "@using IconBlazor");

        bench.WriteSquare("Fresh/Icons/spare.svg", "red");
        bench.Folder.Write("Fresh/Components/Bar.razor", "\n<Icon Name=\"sparkle\" />");
        var icons = JsonNode.Parse(Run("list", "--json").Succeeded().Output)["icons"].AsArray();
        Assert.Equal(["spare []", "sparkle [\"Components/Bar.razor:2\"]"], icons.Select(icon => $"{icon["name"]} {icon["usedIn"].ToJsonString()}"));
        Assert.Contains("Checked 2 icons, of which 1 ship", Run("check", "--budget", "1kB").Succeeded().Output);

        bench.Folder.Write("Fresh/Icons/spare.svg", "");
        bench.Folder.Write("Fresh/Components/Bar.razor", "<Icon Name=\"sparkel\" />");
        var failed = Run("check");
        Assert.Equal(1, failed.ExitCode);
        Assert.All(["error IB0012", "error IB0001"], problem => Assert.Contains(problem, failed.Output));
    }

    [Fact]
    public void A_pack_with_no_build_before_it_carries_the_compiler()
    {
        using var folder = new TempFolder();

        Shell.Run(Repository.Root, "dotnet", "pack", "src/IconBlazor", "-c", "Debug", "--artifacts-path", folder["artifacts"], "-o", folder["feed"], "-p:RunAnalyzers=false").Succeeded();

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
            Entries("IconBlazor").Where(entry => entry.Contains("libSkiaSharp")).Select(entry => entry.Split('/')[^3]).Order(StringComparer.Ordinal));
        Assert.All(["IconBlazor.Lucide", "IconBlazor.Tabler"], package => Assert.Contains("LICENSE.txt", Entries(package)));
    }
}
