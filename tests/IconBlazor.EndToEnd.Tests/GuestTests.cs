using System.IO.Compression;
using System.Text.RegularExpressions;

namespace IconBlazor.EndToEnd.Tests;

/// <summary>The package in projects that have build steps and files of their own.</summary>
public class GuestTests
{
    // The last step of the file stands for a package that is imported after ours.
    private const string Steps = """
        <Project>
          <ItemGroup><PackageReference Include="PropertyChanged.Fody" Version="4.1.0" PrivateAssets="all" /></ItemGroup>
          <PropertyGroup>
            <TreatWarningsAsErrors>false</TreatWarningsAsErrors>
            <WeaverConfiguration><Weavers><PropertyChanged /></Weavers></WeaverConfiguration>
            <CoreCompileDependsOn Condition="'$(Early)' == 'true'">$(CoreCompileDependsOn);StaticWebAssetsPrepareForRun</CoreCompileDependsOn>
            <GenerateResourceUsePreserializedResources>true</GenerateResourceUsePreserializedResources>
          </PropertyGroup>
          <ItemGroup>
            <PackageReference Include="System.Resources.Extensions" Version="8.0.0" />
            <EmbeddedResource Include="products.json" IconScan="false" />
            <AssemblyMetadata Include="Symbol" Value="attribute" />
          </ItemGroup>
          <Target Name="OwnStep" AfterTargets="CoreCompile"><Message Importance="high" Text="Own step on @(IntermediateAssembly)" /></Target>
          <Target Name="Generate" BeforeTargets="CoreCompile">
            <WriteLinesToFile File="obj/Made.cs" Lines="static class Made { public const string Icon = &quot;made&quot;%3B }" Overwrite="true" WriteOnlyWhenDifferent="true" />
            <ItemGroup><Compile Include="obj/Made.cs" /></ItemGroup>
          </Target>
        </Project>
        """;

    private const string Resources = """
        <root>
          <resheader name="resmimetype"><value>text/microsoft-resx</value></resheader>
          <data name="Place" type="System.Drawing.Point, System.Drawing.Primitives"><value>1, 2</value></data>
          <data name="Seed" type="System.Resources.ResXFileRef, System.Windows.Forms"><value>seed.txt;System.Byte[], mscorlib</value></data>
        </root>
        """;

    [Fact]
    public async Task A_weaver_and_the_apps_own_steps_work_once_on_the_shipped_assembly_whenever_the_assets_are_asked_for()
    {
        using var bench = new Workbench();
        var app = bench.CreateApp(
            """
            <Icon id="made" Name="@Made.Icon" Size="40" /> <Icon id="named" Name="named" Size="40" /> <p id="events">@Model.CountEvents()</p>
            """,
            "--interactivity",
            "None"
        );
        bench.Folder.Write($"{app}/Directory.Build.targets", Steps);
        bench.Folder.Write($"{app}/Texts.resx", Resources);
        bench.Folder.Write($"{app}/seed.txt", "1,seeded");
        bench.Folder.Write($"{app}/products.json", """["excluded"]""");
        bench.Folder.Write($"{app}/Pages/View.cshtml", "<!-- @Fresh.IconNames.Commented -->");
        bench.Folder.Write(
            $"{app}/Model.cs",
            """
            public class Model : System.ComponentModel.INotifyPropertyChanged
            {
                public event System.ComponentModel.PropertyChangedEventHandler? PropertyChanged;
                public int Title { get; set; }
                public static int CountEvents() { int unused; var (model, count) = (new Model(), 0); model.PropertyChanged += (_, _) => count++; model.Title = 1; return count; }
            }
            """
        );
        Array.ForEach(["title", "made", "named", "seeded", "excluded", "attribute", "commented"], icon =>
            bench.WriteSquare($"{app}/Icons/{icon}.svg", "#1060d0")
        );

        foreach (var early in (bool[])[false, true])
        {
            var log = bench.Publish(app, $"-p:Early={early}", "-tl:off", "-clp:NoSummary").Output;

            Assert.Single(Regex.Matches(log, "warning CS0168"));
            Assert.DoesNotContain("probe", Assert.Single(Regex.Matches(log, "Own step on .*")).Value);
            Assert.Contains("shipped 5 of 7 icons", log);
            using var server = await bench.RunPublishedAsync(app);
            await using var tab = await Tab.OpenAsync(server.Url);
            Assert.Equal("1", await tab.Page.InnerTextAsync("#events"));
            await tab.ExpectAsync("#made", "#1060d0");
            await tab.ExpectAsync("#named", "#1060d0");
        }
    }

    [Fact]
    public void A_library_for_Windows_packs_its_icons_beside_its_assembly()
    {
        using var bench = new Workbench();
        bench.Folder.Write(
            "Desk/Desk.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk.Razor">
              <PropertyGroup><TargetFramework>net10.0-windows10.0.19041.0</TargetFramework><EnableWindowsTargeting>true</EnableWindowsTargeting></PropertyGroup>
              <ItemGroup><PackageReference Include="IconBlazor" Version="{Workbench.Version}" /></ItemGroup>
            </Project>
            """
        );
        bench.WriteSquare("Desk/Icons/box.svg", "red");

        bench.Dotnet("Desk", "pack", "--output", "packed").Succeeded();

        using var package = ZipFile.OpenRead(bench.Folder["Desk/packed/Desk.1.0.0.nupkg"]);
        Assert.Equal(
            ["lib/net10.0-windows10.0.19041/Desk.dll", "lib/net10.0-windows10.0.19041/Desk.iconblazor"],
            package.Entries.Select(entry => entry.FullName).Where(name => name.StartsWith("lib/", StringComparison.Ordinal)).Order()
        );
    }
}
