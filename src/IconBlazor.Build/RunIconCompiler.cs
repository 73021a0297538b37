using Microsoft.Build.Framework;

namespace IconBlazor.Build;

/// <summary>
/// Starts the icon compiler in a process of its own, unless nothing has changed since it last succeeded.
/// MSBuild's own up-to-date check would need an item for each icon, and would miss a file that is replaced by an older one.
/// </summary>
public sealed class RunIconCompiler : Microsoft.Build.Utilities.Task, ICancelableTask
{
    private volatile Action? _cancel;

    /// <summary><c>build</c>, <c>design</c>, <c>pack</c> or <c>describe</c>.</summary>
    [Required]
    public string Command { get; set; } = "";

    /// <summary>The folder that holds the compiler.</summary>
    [Required]
    public string Tools { get; set; } = "";

    /// <summary>The folder under <c>obj</c> for all that is generated.</summary>
    [Required]
    public string OutputDirectory { get; set; } = "";

    /// <summary>The <c>dotnet</c> executable.</summary>
    public string? Host { get; set; }

    /// <summary>Code under this folder is generated, and is not searched for names.</summary>
    public string IntermediateDirectory { get; set; } = "obj";

    /// <summary>One item for each setting, with its <c>Value</c>.</summary>
    public ITaskItem[] Settings { get; set; } = [];

    /// <summary>The <c>IconSet</c> items.</summary>
    public ITaskItem[] Sets { get; set; } = [];

    /// <summary>The <c>IconKeep</c> items.</summary>
    public ITaskItem[] Keeps { get; set; } = [];

    /// <summary>The <c>IconAlias</c> items.</summary>
    public ITaskItem[] Aliases { get; set; } = [];

    /// <summary>The <c>IconClasses</c> items.</summary>
    public ITaskItem[] Classes { get; set; } = [];

    /// <summary>The <c>IconScan</c> items.</summary>
    public ITaskItem[] DataFiles { get; set; } = [];

    /// <summary>The files that may declare <c>IconKeep</c> items.</summary>
    public string[] ProjectFiles { get; set; } = [];

    /// <summary>The project's files, of which those with C# or Razor are searched for names.</summary>
    public ITaskItem[] Code { get; set; } = [];

    /// <summary>The referenced assemblies.</summary>
    public ITaskItem[] References { get; set; } = [];

    /// <summary>The assemblies that a WebAssembly app loads later.</summary>
    public ITaskItem[] LazyAssemblies { get; set; } = [];

    /// <summary>The service workers that are published.</summary>
    public ITaskItem[] ServiceWorkers { get; set; } = [];

    /// <summary>The URLs that must be served.</summary>
    [Output]
    public string[] Urls { get; private set; } = [];

    /// <summary>The C# files to compile.</summary>
    [Output]
    public ITaskItem[] GeneratedCode { get; private set; } = [];

    /// <summary>The files for the analyzer.</summary>
    [Output]
    public ITaskItem[] AnalyzerFiles { get; private set; } = [];

    /// <summary>The files for the browser, each with its <c>HashedName</c>.</summary>
    [Output]
    public ITaskItem[] Assets { get; private set; } = [];

    /// <summary>The files to remove on a clean; for <c>pack</c>, the file to pack.</summary>
    [Output]
    public ITaskItem[] Written { get; private set; } = [];

    /// <inheritdoc />
    public void Cancel() => _cancel?.Invoke();

    /// <inheritdoc />
    public override bool Execute()
    {
        try
        {
            Run();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or System.ComponentModel.Win32Exception)
        {
            Fail(e.Message);
        }

        return !Log.HasLoggedErrors;
    }

    private void Run()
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
                OfferToCSharp(result);
                Assets = [.. result.Assets.Select(Items.Of)];
                Urls = [.. result.Urls];
                Written = [.. GeneratedCode, .. Assets, .. result.Files.Where(IsGenerated).Concat(build.Paths).Select(Items.Of)];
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

    private void OfferToCSharp(ResultFile result) =>
        (GeneratedCode, AnalyzerFiles) = ([.. result.Code.Select(Items.Of)], [.. result.AnalyzerFiles.Select(Items.Of)]);

    private ResultFile Compile(Exchange exchange, string command, Request request)
    {
        // Taken before the run, so that an edit during it is seen next time.
        var stamps = new InputStamps(request, CompilerProcess.AssemblyIn(Tools));
        var change = exchange.FindChange(stamps);
        if (change == Change.None)
        {
            return Replay(exchange);
        }

        // The compiler leaves the last result as it is if the code says nothing new.
        if (change == Change.CodeOnly && command == "build")
        {
            exchange.Unseal();
            command = "rescan";
        }
        else
        {
            exchange.WriteRequest(request.Text);
        }

        if (!Start(exchange, command))
        {
            return new();
        }

        var result = Replay(exchange);
        if (!result.Failed)
        {
            exchange.Seal(stamps);
        }

        return result;
    }

    private ResultFile Pack(Exchange exchange, string request)
    {
        exchange.WriteRequest(request);
        return Start(exchange, "pack") ? Replay(exchange) : new();
    }

    private bool Start(Exchange exchange, string command)
    {
        Log.LogMessage(MessageImportance.Normal, "IconBlazor: starting the compiler.");
        using var process = new CompilerProcess(Host, Tools, command, exchange.RequestPath);
        _cancel = process.Kill;
        var failure = process.Wait(exchange.ResultPath);
        if (failure is not null)
        {
            Fail(failure);
        }

        return failure is null;
    }

    private ResultFile Replay(Exchange exchange)
    {
        var result = exchange.ReadResult();
        result.Diagnostics.ForEach(Log.Report);
        result.Summary.ForEach(line => Log.LogMessage(MessageImportance.High, "{0}", line));
        result.Details.ForEach(line => Log.LogMessage(MessageImportance.Low, "{0}", line));
        return result;
    }

    private void Fail(string cause) => Log.Report(Problems.CompilerStopped(cause).At(""));

    // The code point lock is among a result's files, and is the user's.
    private bool IsGenerated(string path) =>
        path.EndsWith(".iconblazor", StringComparison.Ordinal) || DiskPath.IsWithin(Path.GetFullPath(path), Path.GetFullPath(OutputDirectory));
}
