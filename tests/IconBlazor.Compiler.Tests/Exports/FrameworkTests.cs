namespace IconBlazor.Compiler.Tests.Exports;

/// <summary>Each framework's own compiler gets icons with awkward names and text.</summary>
public class FrameworkTests
{
    [Theory]
    [InlineData("react")]
    [InlineData("preact")]
    [InlineData("solid")]
    [InlineData("qwik")]
    [InlineData("vue")]
    [InlineData("svelte")]
    [InlineData("astro")]
    [InlineData("angular")]
    [InlineData("lit")]
    [InlineData("element")]
    [InlineData("ts")]
    [InlineData("ts", "--map")]
    [InlineData("ts", "--per-icon", "--objects")]
    [InlineData("ts", "--objects")]
    [InlineData("sprite")]
    [InlineData("iconify")]
    public void Output_is_accepted_by_its_own_tools(string format, params string[] options)
    {
        // Inside the repository, where Node finds the frameworks.
        using var folder = Export(Repository.PathOf("artifacts"), format, options);

        var outcome = Shell
            .Run(folder["out"], "node", Repository.PathOf("tests/IconBlazor.Compiler.Tests/Exports/compile.mjs"), format)
            .Succeeded();

        Assert.Contains("compiled", outcome.Output);
    }

    [Theory]
    [InlineData("react")]
    [InlineData("preact")]
    [InlineData("solid")]
    [InlineData("qwik")]
    [InlineData("vue")]
    [InlineData("svelte")]
    [InlineData("lit")]
    [InlineData("ts")]
    public void JavaScript_output_has_types_that_accept_a_right_use_and_refuse_a_wrong_one(string format)
    {
        using var folder = Export(Repository.PathOf("artifacts"), format, ["--javascript"]);

        Shell
            .Run(folder["out"], "node", Repository.PathOf("tests/IconBlazor.Compiler.Tests/Exports/compile.mjs"), "declarations", format)
            .Succeeded();
    }

    [Fact]
    public void A_server_component_has_other_ids_in_each_request()
    {
        using var folder = Export(Repository.PathOf("artifacts"), "react", []);

        Shell
            .Run(
                folder["out"],
                "node",
                "--conditions=react-server",
                Repository.PathOf("tests/IconBlazor.Compiler.Tests/Exports/compile.mjs"),
                "serverComponents"
            )
            .Succeeded();
    }

    [Fact]
    public void Razor_output_compiles()
    {
        using var folder = Export(null, "razor", []);
        folder.Write(
            "out/Icons.csproj",
            """
            <Project Sdk="Microsoft.NET.Sdk.Razor">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework><Nullable>enable</Nullable><TreatWarningsAsErrors>true</TreatWarningsAsErrors><NuGetAudit>false</NuGetAudit></PropertyGroup>
              <ItemGroup><FrameworkReference Include="Microsoft.AspNetCore.App" /></ItemGroup>
            </Project>
            """
        );
        folder.Write(
            "out/Page.razor",
            """<DeleteIcon Size="24" Color="red" StrokeWidth="1.5" Title="Delete" /> <Icon1f600Icon /> <IconIndex Name="delete" />"""
        );

        Assert.Contains("0 Warning(s)", Shell.Run(folder["out"], "dotnet", "build").Succeeded().Output);
    }

    private static TempFolder Export(string parent, string format, string[] options)
    {
        var folder = new TempFolder(parent);
        folder.Write("in/delete.svg", Sample.Svg("<path d='M2 2 22 22' stroke='red' stroke-width='2' fill='none'/>"));
        folder.Write(
            "in/1f600.svg",
            Sample.Svg("<mask id='m' style='mask-type:alpha'><circle r='9' fill='#888'/></mask><circle r='20' mask='url(#m)'/>")
        );
        folder.Write("in/家/c++ \"x\".svg".Replace('"', '\''), Sample.Svg("""<text>&lt;/script> "${a}" `b` {{c}} @d \ '</text>"""));
        folder.Write("in/index.svg", Sample.Svg("<style>@keyframes a{to{opacity:0}}circle{animation:a 1s}</style><circle r='9'/>"));
        folder.Write(
            "in/shaded.svg",
            Sample.Svg("<linearGradient id='g'><stop stop-color='red'/><stop offset='1'/></linearGradient><circle r='9' fill='url(#g)'/>")
        );
        Command.Run(["export", folder["in"], "--format", format, "--out", folder["out"], .. options]).Succeeded();
        return folder;
    }
}
