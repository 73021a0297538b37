namespace IconBlazor.EndToEnd.Tests;

public class PruningTests
{
    // The code stands for what a source generator or another tool writes, which the scan of the source files cannot see.
    private const string Generator = """
        <Target Name="Generate" BeforeTargets="CoreCompile">
          <WriteLinesToFile File="obj/Made.cs" Lines="static class Made { public const string Icon = &quot;$(Made)&quot;, Class = &quot;x-box&quot;%3B }"
                            Overwrite="true" WriteOnlyWhenDifferent="true" />
          <ItemGroup><Compile Include="obj/Made.cs" /></ItemGroup>
        </Target>
        <ItemGroup><IconClasses Include="x" Prefix="x-" /><IconKeep Include="x-kept" /><EmbeddedResource Include="seed.txt" /></ItemGroup>
        """;

    [Theory, OnSdk(8), OnSdk(10)]
    public async Task An_icon_that_only_the_compiled_assembly_names_ships(int sdk)
    {
        using var bench = Workbench.On(sdk);
        var app = bench.CreateApp(
            """
            <IconHead /> <Icon id="made" Name="@Made.Icon" Size="40" /> <i id="class" class="@Made.Class" style="font-size:40px"></i>
            <table title="@DateTime.Now"><tr><td><b>@DateTime.Now</b> home</td></tr></table>
            <p id="embedded">@GetType().Assembly.GetManifestResourceNames().Length</p>
            """,
            "--interactivity",
            "None"
        );
        bench.Folder.Edit($"{app}/{app}.csproj", "</Project>", Generator + "</Project>");
        bench.Folder.Write($"{app}/seed.txt", "nothing");
        foreach (var icon in (string[])["first", "x/box", "x/kept", "table", "title", "home"])
        {
            bench.WriteSquare($"{app}/Icons/{icon}.svg", "#1060d0");
        }

        string Build(string made) =>
            bench.Dotnet(app, "build", "-c", "Release", "-v:n", "-tl:off", $"-p:Made={made}", "-p:NoWarn=IB0012").Succeeded().Output;
        Assert.Contains("shipped 3 of 6", Build("first"));
        var compiled = File.GetLastWriteTimeUtc(bench.Folder[$"{app}/obj/Release/{bench.Framework}/{app}.dll"]);
        Build("first");
        Assert.Equal(compiled, File.GetLastWriteTimeUtc(bench.Folder[$"{app}/obj/Release/{bench.Framework}/{app}.dll"]));

        // The commands read the same answer.
        var tool = Repository.PathOf("src/IconBlazor.Cli/bin/Release/net8.0/IconBlazor.Cli.dll");
        var list = bench.Prepare(app, tool, "list", "--unused");
        list.Environment["Made"] = "first";
        Assert.Equal(["home", "table", "title"], Shell.Run(list).Succeeded().Output.Trim().Split('\n').Select(line => line.Split(' ')[0]));

        // A new icon matches a string of an assembly that is up to date.
        Assert.Contains("shipped 2 of 6", Build("second"));
        bench.WriteSquare($"{app}/Icons/second.svg", "#d01010");
        bench.Publish(app, "-p:Made=second");

        using var server = await bench.RunPublishedAsync(app);
        await using var tab = await Tab.OpenAsync(server.Url);
        await tab.ExpectAsync("#made", "#d01010");
        await tab.ExpectAsync("#class", "#1060d0");
        Assert.Equal("1", await tab.Page.InnerTextAsync("#embedded"));
    }

    [Fact]
    public async Task A_name_from_data_is_marked_in_Debug_and_fails_the_check_until_it_is_kept()
    {
        using var bench = new Workbench();
        var app = bench.CreateApp("""<Icon id="data" Name="@string.Concat("nus".Reverse())" Size="40" />""", "--interactivity", "None");
        foreach (var icon in (string[])["sun", "arrow-up", "notes"])
        {
            bench.WriteSquare($"{app}/Icons/{icon}.svg", "#0000ff");
        }

        bench.Dotnet(app, "build").Succeeded();
        using (var server = await bench.RunAsync(app))
        {
            await using var tab = await Tab.OpenAsync(server.Url);
            await tab.ExpectAsync("#data", "#3300cc");
        }

        bench.Folder.Write($"{app}/names.txt", "sun\rArrowUp\r\nnotes\n");
        Outcome Check() =>
            bench.Dotnet(
                app,
                Repository.PathOf("src/IconBlazor.Cli/bin/Release/net8.0/IconBlazor.Cli.dll"),
                "check",
                "--ships",
                "names.txt"
            );
        Assert.Contains("names.txt(1,1): error IB0033: The icon 'sun' is not in the Release build", Check().Output);

        // One keep is also a file's name, and the pattern is two imports away.
        bench.Folder.Write($"{app}/notes", "");
        bench.Folder.Edit($"{app}/{app}.csproj", "</Project>", """<ItemGroup><IconKeep Include="sun;notes" /></ItemGroup></Project>""");
        bench.Folder.Write(
            $"{app}/Directory.Build.props",
            """
            <Project><Import Project="$([MSBuild]::GetPathOfFileAbove('Directory.Build.props', '$(MSBuildThisFileDirectory)../'))" /></Project>
            """
        );
        bench.Folder.Edit(
            "Directory.Build.props",
            "</Project>",
            """<Import Project="$(MSBuildThisFileDirectory)eng/icons.props" /></Project>"""
        );
        bench.Folder.Write("eng/icons.props", """<Project><ItemGroup><IconKeep Include="arrow-*" /></ItemGroup></Project>""");
        Assert.Contains("ships 3 of the 3 listed names", Check().Succeeded().Output);
    }
}
