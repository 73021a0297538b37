[assembly: CollectionBehavior(MaxParallelThreads = 2)]

namespace IconBlazor.EndToEnd.Tests.Support;

/// <summary>A copy of the samples outside the repository, which gets IconBlazor from a fresh pack as a user would.</summary>
internal sealed class Workbench : IDisposable
{
    public const string Version = "0.0.1";

    private static readonly string Home = Path.Combine(Path.GetTempPath(), $"iconblazor-tests-{Environment.UserName}");
    private static readonly Lazy<string> LazyFeed = new(Pack);

    private readonly string _mode;

    public Workbench(string mode = "Sprite") : this(mode, LazyFeed.Value)
    {
    }

    private Workbench(string mode, string feed)
    {
        _mode = mode;
        var samples = Repository.PathOf("samples");
        foreach (var file in Directory.GetFiles(samples, "*", SearchOption.AllDirectories).Select(file => Path.GetRelativePath(samples, file)))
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

    public bool UsesFonts => _mode == "Font";

    public System.Diagnostics.ProcessStartInfo Prepare(string project, params string[] arguments)
    {
        var start = Shell.Prepare(Folder[project], "dotnet", arguments);
        start.Environment["IconBlazorMode"] = _mode;
        start.Environment.Remove("NUGET_PACKAGES");
        return start;
    }

    public Outcome Dotnet(string project, params string[] arguments) => Shell.Run(Prepare(project, arguments));

    /// <summary>Makes a project from the SDK's template, and sets it up as the README says.</summary>
    public string CreateApp(string razor, params string[] templateOptions)
    {
        Dotnet(".", ["new", "blazor", "--empty", "--no-restore", "--name", "Fresh", .. templateOptions]).Succeeded();
        Dotnet("Fresh", "add", "package", "IconBlazor", "--version", Version).Succeeded();
        File.AppendAllText(Folder["Fresh/Components/_Imports.razor"], "\n@using IconBlazor\n");
        File.AppendAllText(Folder["Fresh/Components/Pages/Home.razor"], "\n" + razor);
        if (UsesFonts)
        {
            Folder.Edit("Fresh/Components/App.razor", "</head>", "<IconHead /></head>");
        }

        return "Fresh";
    }

    public void WriteSquare(string path, string color) => Folder.Write(path, $"<svg viewBox='0 0 24 24'><path fill='{color}' d='M1 1h22v22H1z'/></svg>");

    /// <summary>Runs an app from its build output, as <c>dotnet run</c> does.</summary>
    public Task<Server> RunAsync(string project, string framework = "net10.0") =>
        Server.StartAsync(Prepare(project, $"bin/Debug/{framework}/{project}.dll", "--urls", Server.AnyPort, "--environment", "Development"));

    public Task<Server> RunPublishedAsync(string project) => Server.StartAsync(Prepare($"{project}-published", $"{project}.dll", "--urls", Server.AnyPort));

    public Outcome Publish(string project, params string[] options) => Dotnet(project, ["publish", "--output", Folder[$"{project}-published"], .. options]).Succeeded();

    public void Dispose() => Folder.Dispose();

    private static string Pack()
    {
        var (feed, packages) = (Path.Combine(Home, "feed"), Directory.CreateDirectory(Path.Combine(Home, "packages")));
        foreach (var stale in packages.GetDirectories("iconblazor*").Concat(packages.GetDirectories("badges")).Append(Directory.CreateDirectory(feed)))
        {
            stale.Delete(recursive: true);
        }

        // Only the package's version is set, so that the assemblies under test are not rebuilt.
        Shell.Run(Repository.Root, "dotnet", "pack", "IconBlazor.sln", "-c", "Release", "-o", feed, $"-p:TestPackageVersion={Version}", "--no-restore").Succeeded();
        using var library = new Workbench("Sprite", feed);
        library.Dotnet("Badges", "pack", "--output", feed).Succeeded();
        return feed;
    }
}
