[assembly: CollectionBehavior(MaxParallelThreads = 2)]

namespace IconBlazor.EndToEnd.Tests.Support;

/// <summary>A copy of the samples outside the repository, which gets IconBlazor from a fresh pack as a user would.</summary>
internal sealed class Workbench : IDisposable
{
    /// <summary>Each run has a version of its own. NuGet would take a package of the same version from the user's cache, and not the fresh one.</summary>
    public static readonly string Version = $"0.0.{DateTimeOffset.UtcNow.ToUnixTimeSeconds() % 1_000_000_000}";

    private static readonly string Home = Path.Combine(Path.GetTempPath(), $"iconblazor-tests-{Environment.UserName}");
    private static readonly Lazy<string> LazyFeed = new(Pack);

    private Sdk _sdk;

    public Workbench(string mode = "Sprite")
        : this(mode, LazyFeed.Value) { }

    private Workbench(string mode, string feed)
    {
        Mode = mode;
        var samples = Repository.PathOf("samples");
        foreach (
            var file in Directory.GetFiles(samples, "*", SearchOption.AllDirectories).Select(file => Path.GetRelativePath(samples, file))
        )
        {
            if (!file.Split(Path.DirectorySeparatorChar).Any(part => part is "bin" or "obj"))
            {
                Folder.Write(file, File.ReadAllBytes(Path.Combine(samples, file)));
            }
        }

        Folder.Write("nuget.config", NuGetConfig.For(feed, Path.Combine(Home, "packages")));
        Folder.Edit("Directory.Build.props", "*-*</IconBlazorVersion>", $"{Version}</IconBlazorVersion>");
    }

    public static string Feed => LazyFeed.Value;

    public TempFolder Folder { get; } = new();

    public string Mode { get; set; }

    /// <summary>Whether the SDK precompresses static web assets, as it does for users. That takes most of the time of a publish.</summary>
    public bool Compresses { get; init; }

    public bool UsesFonts => Mode == "Font";

    /// <summary>The framework that the SDK's templates target.</summary>
    public string Framework { get; private set; } = "net10.0";

    public static Workbench On(int sdk, string mode = "Sprite")
    {
        var bench = new Workbench(mode) { _sdk = Sdk.Find(sdk), Framework = $"net{sdk}.0" };
        bench.Folder.Write("global.json", $$"""{ "sdk": { "version": "{{bench._sdk.Version}}" } }""");
        bench.Folder.Edit("Directory.Build.props", "10.0-recommended", "latest");
        if (sdk < 10)
        {
            bench.Folder.Write("Directory.Build.targets", PinWebAssembly(bench.Framework, sdk == 8 ? "8.0.34" : "9.0.23"));
        }

        return bench;
    }

    public System.Diagnostics.ProcessStartInfo Prepare(string project, params string[] arguments)
    {
        var start = Shell.Prepare(Folder[project], "dotnet", arguments);
        _sdk?.Apply(start);
        start.Environment["IconBlazorMode"] = Mode;
        start.Environment["CompressionEnabled"] = start.Environment["BlazorEnableCompression"] = Compresses ? "true" : "false";
        start.Environment.Remove("NUGET_PACKAGES");
        return start;
    }

    /// <summary>The older SDKs run few builds, and so start MSBuild anew each time.</summary>
    public Outcome Dotnet(string project, params string[] arguments) =>
        Framework == "net10.0" ? WarmNodes.Run(Prepare(project, arguments)) : Shell.Run(Prepare(project, arguments));

    /// <summary>What <c>dotnet add package</c> writes, without the seconds that it takes. The tests of the guides run the command itself.</summary>
    public void AddPackage(string project, string package) =>
        Folder.Edit(
            $"{project}/{Path.GetFileName(project)}.csproj",
            "</Project>",
            $"""<ItemGroup><PackageReference Include="{package}" Version="{Version}" /></ItemGroup></Project>"""
        );

    /// <summary>Makes a project from the SDK's template, and sets it up as the README says.</summary>
    public string CreateApp(string razor, params string[] templateOptions)
    {
        Dotnet(".", ["new", "blazor", "--empty", "--no-restore", "--name", "Fresh", .. templateOptions]).Succeeded();
        AddPackage("Fresh", "IconBlazor");
        File.AppendAllText(Folder["Fresh/Components/_Imports.razor"], "\n@using IconBlazor\n");
        File.AppendAllText(Folder["Fresh/Components/Pages/Home.razor"], "\n" + razor);
        if (UsesFonts)
        {
            Folder.Edit("Fresh/Components/App.razor", "</head>", "<IconHead /></head>");
        }

        return "Fresh";
    }

    public void WriteSquare(string path, string color) =>
        Folder.Write(path, $"<svg viewBox='0 0 24 24'><path fill='{color}' d='M1 1h22v22H1z'/></svg>");

    /// <summary>Runs an app from its build output, as <c>dotnet run</c> does.</summary>
    public Task<Server> RunAsync(string project, string framework = null)
    {
        var program = $"bin/Debug/{framework ?? Framework}/{Path.GetFileName(project)}.dll";
        return Server.StartAsync(Prepare(project, program, "--urls", Server.AnyPort, "--environment", "Development"));
    }

    public Task<Server> RunPublishedAsync(string project) =>
        Server.StartAsync(Prepare($"{project}-published", $"{Path.GetFileName(project)}.dll", "--urls", Server.AnyPort));

    public Outcome Publish(string project, params string[] options) =>
        Dotnet(project, ["publish", "--output", Folder[$"{project}-published"], .. options]).Succeeded();

    public void Dispose() => Folder.Dispose();

    // One patch of WebAssembly for each framework, whichever patch of the SDK is installed.
    private static string PinWebAssembly(string framework, string version) =>
        $"""
            <Project>
              <ItemGroup>
                <KnownRuntimePack Update="@(KnownRuntimePack)">
                  <LatestRuntimeFrameworkVersion Condition="'%(TargetFramework)' == '{framework}'">{version}</LatestRuntimeFrameworkVersion>
                </KnownRuntimePack>
                <KnownWebAssemblySdkPack Update="@(KnownWebAssemblySdkPack)" WebAssemblySdkPackVersion="{version}" />
                <KnownILLinkPack Update="@(KnownILLinkPack)" ILLinkPackVersion="{version}" />
                <PackageReference Update="Microsoft.AspNetCore.Components.WebAssembly" Version="{version}" />
                <PackageReference Update="Microsoft.AspNetCore.Components.WebAssembly.Server" Version="{version}" />
                <PackageReference Update="Microsoft.AspNetCore.Components.WebAssembly.DevServer" Version="{version}" />
              </ItemGroup>
            </Project>
            """;

    private static string Pack()
    {
        var (feed, packages) = (Path.Combine(Home, "feed"), Directory.CreateDirectory(Path.Combine(Home, "packages")));
        foreach (
            var stale in packages
                .GetDirectories("iconblazor*")
                .Concat(packages.GetDirectories("badges"))
                .Append(Directory.CreateDirectory(feed))
        )
        {
            stale.Delete(recursive: true);
        }

        // Only the package's version is set, so that the assemblies under test are not rebuilt.
        Shell
            .Run(
                Repository.Root,
                "dotnet",
                "pack",
                "IconBlazor.sln",
                "-c",
                "Release",
                "-o",
                feed,
                $"-p:TestPackageVersion={Version}",
                "--no-restore"
            )
            .Succeeded();

        // What 'iconblazor init' adds is the package of the tool's own version.
        Shell.Run(Repository.Root, "dotnet", "pack", "src/IconBlazor", "-c", "Release", "-o", feed, "--no-build").Succeeded();
        using var library = new Workbench("Sprite", feed);
        library.Dotnet("Badges", "pack", "--output", feed).Succeeded();
        return feed;
    }
}
