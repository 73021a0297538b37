using Microsoft.Build.Framework;

namespace IconBlazor.Build;

/// <summary>
/// Starts the icon compiler in a process of its own, unless nothing has changed since it last succeeded.
/// MSBuild's own up-to-date check would need an item for each icon, and would miss a file that is replaced by an older one.
/// </summary>
public sealed class RunIconCompiler : CompilerTask
{
    /// <summary><c>build</c>, <c>design</c>, <c>pack</c> or <c>describe</c>.</summary>
    [Required]
    public string Command { get; set; } = "";

    /// <summary>Code under this folder is generated, and is not searched for names.</summary>
    public string IntermediateDirectory { get; set; } = "obj";

    /// <summary>One item for each setting, with its <c>Value</c>.</summary>
    public ITaskItem[] Settings { get; set; } = [];

    /// <summary>The <c>IconSet</c> items.</summary>
    public ITaskItem[] Sets { get; set; } = [];

    /// <summary>The <c>IconKeep</c> items.</summary>
    public ITaskItem[] Keeps { get; set; } = [];

    /// <summary>The <c>IconFont</c> items.</summary>
    public ITaskItem[] Fonts { get; set; } = [];

    /// <summary>The <c>IconAlias</c> items.</summary>
    public ITaskItem[] Aliases { get; set; } = [];

    /// <summary>The <c>IconClasses</c> items.</summary>
    public ITaskItem[] Classes { get; set; } = [];

    /// <summary>The <c>IconScan</c> items.</summary>
    public ITaskItem[] DataFiles { get; set; } = [];

    /// <summary>The files that may declare <c>IconKeep</c> items.</summary>
    public string[] ProjectFiles { get; set; } = [];

    /// <summary>The files that the assembly embeds.</summary>
    public ITaskItem[] EmbeddedFiles { get; set; } = [];

    /// <summary>The project's files, of which those with C# or Razor are searched for names.</summary>
    public ITaskItem[] Code { get; set; } = [];

    /// <summary>The static web assets of the referenced packages.</summary>
    public ITaskItem[] PackageAssets { get; set; } = [];

    /// <summary>The manifests in which packages declare their static web assets from SDK 11 on.</summary>
    public ITaskItem[] PackageManifests { get; set; } = [];

    /// <summary>The referenced assemblies.</summary>
    public ITaskItem[] References { get; set; } = [];

    /// <summary>The assemblies that a WebAssembly app loads later.</summary>
    public ITaskItem[] LazyAssemblies { get; set; } = [];

    /// <summary>The service workers that are published.</summary>
    public ITaskItem[] ServiceWorkers { get; set; } = [];

    /// <summary>Whether the probe must be compiled, and <see cref="DecideIcons"/> run, before the C# compiler.</summary>
    [Output]
    public bool AwaitsProbe { get; private set; }

    private protected override void Run()
    {
        var build = new Exchange(OutputDirectory, "build");
        switch (Command)
        {
            case "pack" when File.Exists(build.RequestPath):
                Written = [.. Pack(new(OutputDirectory, "pack"), File.ReadAllText(build.RequestPath)).Files.Select(Items.Of)];
                break;
            case "describe":
                new Exchange(OutputDirectory, "describe").WriteRequest(new Request(this).Text);
                break;
            case "build" when new Request(this) is { IsNeeded: true } request:
                var result = Compile(build, "build", request);
                Offer(build, result);
                AwaitsProbe = result.AwaitsProbe;
                break;
            case "design" when new Request(this) is { IsNeeded: true } request:
                OfferToCSharp(Compile(new(OutputDirectory, "design"), "design", request));
                if (WatchHost.FindProcessId() is { } watch)
                {
                    CompilerProcess.StartWatcher(Host, Tools, build.RequestPath, watch);
                }

                break;
        }
    }

    // The stamps are taken before the run, so that the next build sees an edit that is made during it.
    private ResultFile Compile(Exchange exchange, string command, Request request) =>
        Compile(exchange, command, request.Text, InputStamps.Of(request, CompilerProcess.AssemblyIn(Tools)));

    private ResultFile Pack(Exchange exchange, string request)
    {
        exchange.WriteRequest(request);
        return Start(exchange, "pack") ? Report(exchange.ReadResult()) : new();
    }
}
