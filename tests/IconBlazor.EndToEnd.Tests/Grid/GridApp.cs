namespace IconBlazor.EndToEnd.Tests.Grid;

/// <summary>Writes an app, a packed library and two project libraries, each of which draws its cells of the grid.</summary>
internal sealed class GridApp
{
    public const string Route = "/site/a/deep/route";

    private const string PackedId = "IconBlazor.GridLibrary";

    private const string Styles = """
        <style>
          div[id*="-"] { float: left; width: 32px; height: 32px; margin: 2px; font-size: 32px; line-height: 1 }
          .fill, .fill > svg { display: block; width: 32px; height: 32px }
        </style>
        """;

    // A method this small is inlined into the app, unless the runtime knows not to. The app would then seem to be the caller.
    private const string InlinedCall = """public static string Close() => IconCatalog.GetMarkup("close-hot", "32");""";

    private static readonly Lazy<bool> Packed = new(Pack);
    private static readonly Way Hot = new("hot", "");

    private readonly Workbench _bench;

    public GridApp(Workbench bench, bool isWebAssembly)
    {
        _bench = bench;
        Assert.True(Packed.Value);
        InComponents = [.. ((string[])[Cell.App, "Project", "Packed"]).SelectMany(ComponentCells)];
        InViews = isWebAssembly ? [] : [.. Cell.Of(Cell.App, Way.InViews), .. Cell.Of("Views", Way.InViews)];
        WriteLibrary(bench, "Project", $"<TargetFramework>{bench.Framework}</TargetFramework>");
        WriteComponent(bench, Cell.App);
        WriteIcons(edition: 0);
        if (isWebAssembly)
        {
            WriteWebAssemblyApp();
        }
        else
        {
            WriteServerApp();
        }
    }

    public Cell[] InComponents { get; }

    public Cell[] InViews { get; }

    private static string AllComponents =>
        string.Concat(((string[])[Cell.App, "Project", "Packed"]).Select(project => $"<{project}.Cells />"));

    /// <summary>Gives every file but those of the packed library a new colour.</summary>
    public void WriteIcons(int edition)
    {
        foreach (var cell in InComponents.Concat(InViews))
        {
            foreach (
                var project in new[] { cell.Owner, cell.Naming == Naming.Supplied ? Cell.App : cell.Project }
                    .Distinct()
                    .Where(project => project != "Packed")
            )
            {
                _bench.WriteSquare($"{project}/{cell.File}", cell.ColorIn(project, edition));
            }
        }
    }

    private static IEnumerable<Cell> ComponentCells(string project) =>
        Cell.Of(project, Way.InComponents).Concat(project == Cell.App ? [] : [new(project, Hot, Naming.Shared)]);

    private static bool Pack()
    {
        using var bench = new Workbench();
        WriteLibrary(bench, "Packed", $"<TargetFramework>net8.0</TargetFramework><PackageId>{PackedId}</PackageId>");
        foreach (var cell in ComponentCells("Packed").Where(cell => cell.Naming != Naming.Supplied))
        {
            bench.WriteSquare($"Packed/{cell.File}", cell.ColorIn("Packed"));
        }

        return bench.Dotnet("Packed", "pack", "--output", Workbench.Feed).Succeeded().ExitCode == 0;
    }

    private static void WriteLibrary(Workbench bench, string project, string properties)
    {
        WriteProject(bench, project, "Razor", properties, "", ComponentCells(project));
        WriteComponent(bench, project);
    }

    private static void WriteComponent(Workbench bench, string project)
    {
        var hotCalls = ((string[])["Project", "Packed"]).Select(library =>
            $$"""
                @for (var i = 0; i < 3000; i++) { markup = {{library}}.Cells.Close(); }
                <div id="{{new Cell(library, Hot, Naming.Shared).Id}}">@((MarkupString)markup)</div>
                """
        );
        bench.Folder.Write(
            $"{project}/Cells.razor",
            $$"""
            @using IconBlazor
            {{string.Join('\n', Cell.Of(project, Way.InComponents).Select(cell => cell.Markup))}}
            {{(project == Cell.App ? "@{ var markup = \"\"; }\n" + string.Join('\n', hotCalls) : $"@code {{ {InlinedCall} }}")}}
            """
        );
    }

    private static void WriteProject(Workbench bench, string project, string sdk, string properties, string items, IEnumerable<Cell> cells)
    {
        var aliases = cells
            .Where(cell => cell.Naming == Naming.Alias)
            .Select(cell => $"""<IconAlias Include="{cell.Name}" For="{cell.Name}-target" />""");
        bench.Folder.Write(
            $"{project}/{project}.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk.{sdk}">
              <PropertyGroup>{properties}</PropertyGroup>
              <ItemGroup>
                <PackageReference Include="IconBlazor" Version="{Workbench.Version}" />
                <IconClasses Include="{project}" Prefix="{project.ToLowerInvariant()}-" />
                {string.Concat(aliases)}{items}
              </ItemGroup>
            </Project>
            """
        );
    }

    private void WriteApp(string sdk, string items) =>
        WriteProject(
            _bench,
            Cell.App,
            sdk,
            $"<TargetFramework>{_bench.Framework}</TargetFramework><TieredCompilation>false</TieredCompilation>",
            $"""<ProjectReference Include="../Project/Project.csproj" /><PackageReference Include="{PackedId}" Version="1.0.0" />{items}""",
            InComponents.Concat(InViews).Where(cell => cell.Project == Cell.App)
        );

    private void WriteWebAssemblyApp()
    {
        WriteApp(
            "BlazorWebAssembly",
            """
            <PackageReference Include="Microsoft.AspNetCore.Components.WebAssembly" Version="10.0.12" />
            <PackageReference Include="Microsoft.AspNetCore.Components.WebAssembly.DevServer" Version="10.0.12" />
            """
        );
        _bench.Folder.Write("App/Root.razor", $"<IconBlazor.IconHead />{AllComponents}");
        _bench.Folder.Write("App/Program.cs", _bench.Folder.Read("Standalone/Program.cs").Replace("Standalone.App", "App.Root"));
        _bench.Folder.Write(
            "App/wwwroot/index.html",
            _bench.Folder.Read("Standalone/wwwroot/index.html").Replace("\"/\" />", $"\"/site/\" />{Styles}")
        );
    }

    private void WriteServerApp()
    {
        var helpers = $"""<PackageReference Include="IconBlazor.TagHelpers" Version="{Workbench.Version}" />""";
        string ViewOf(string project) =>
            "@using IconBlazor\n@addTagHelper *, IconBlazor.TagHelpers\n"
            + string.Join('\n', InViews.Where(cell => cell.Project == project).Select(cell => cell.Markup));

        var properties = $"<TargetFramework>{_bench.Framework}</TargetFramework><AddRazorSupportForMvc>true</AddRazorSupportForMvc>";
        WriteProject(_bench, "Views", "Razor", properties, helpers, InViews.Where(cell => cell.Project == "Views"));
        _bench.Folder.Write("Views/Pages/Shared/_Library.cshtml", "@using Views\n" + ViewOf("Views"));

        WriteApp("Web", helpers + """<ProjectReference Include="../Views/Views.csproj" />""");
        _bench.Folder.Write("App/All.razor", AllComponents);
        _bench.Folder.Write(
            "App/Root.razor",
            $"""
            @page "/a/deep/route"
            <!DOCTYPE html><html><head><base href="/site/" /><IconBlazor.IconHead />{Styles}</head>
            <body><All /><script src="_framework/blazor.web.js"></script></body></html>
            """
        );
        _bench.Folder.Write(
            "App/Pages/View.cshtml",
            $"""
            @page "/a/deep/route/view"
            @using App
            @addTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers
            <!DOCTYPE html><html><head><icon-head />{Styles}</head><body>
            {ViewOf(Cell.App)}
            <partial name="_Library" /><component type="typeof(All)" render-mode="Static" />
            </body></html>
            """
        );
        _bench.Folder.Write(
            "App/Program.cs",
            $"""
            var builder = WebApplication.CreateBuilder(args);
            builder.Services.AddRazorComponents();
            builder.Services.AddRazorPages();
            var app = builder.Build();
            app.UsePathBase("/site");
            {(_bench.Framework == "net8.0" ? "app.UseStaticFiles();" : "app.MapStaticAssets();")}
            app.UseRouting();
            app.UseAntiforgery();
            app.MapRazorComponents<App.Root>();
            app.MapRazorPages();
            app.Run();
            """
        );
    }
}
