using Microsoft.Build.Framework;

namespace IconBlazor.Build;

/// <summary>A task that starts the icon compiler in a process of its own, and hands its result to the SDK.</summary>
public abstract class CompilerTask : Microsoft.Build.Utilities.Task, ICancelableTask
{
    private volatile Action? _cancel;

    /// <summary>The folder that holds the compiler.</summary>
    [Required]
    public string Tools { get; set; } = "";

    /// <summary>The folder under <c>obj</c> for all that is generated.</summary>
    [Required]
    public string OutputDirectory { get; set; } = "";

    /// <summary>The <c>dotnet</c> executable.</summary>
    public string? Host { get; set; }

    /// <summary>The C# files to compile.</summary>
    [Output]
    public ITaskItem[] GeneratedCode { get; private set; } = [];

    /// <summary>The files for the analyzer.</summary>
    [Output]
    public ITaskItem[] AnalyzerFiles { get; private set; } = [];

    /// <summary>The URLs that must be served.</summary>
    [Output]
    public string[] Urls { get; private set; } = [];

    /// <summary>The files for the browser, each with its <c>HashedName</c>.</summary>
    [Output]
    public ITaskItem[] Assets { get; private set; } = [];

    /// <summary>The files to remove on a clean; for <c>pack</c>, the file to pack.</summary>
    [Output]
    public ITaskItem[] Written { get; private protected set; } = [];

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

    private protected abstract void Run();

    private protected bool Start(Exchange exchange, string command)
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

    /// <summary>Starts the compiler, unless its last result still holds.</summary>
    private protected ResultFile Compile(Exchange exchange, string command, string request, InputStamps stamps)
    {
        var last = exchange.ReadStamps();
        if (last == stamps)
        {
            return Report(exchange.ReadResult());
        }

        // The compiler leaves the last result as it is if the code says nothing new.
        if (last?.Icons == stamps.Icons && command == "build")
        {
            exchange.Unseal();
            command = "rescan";
        }
        else
        {
            exchange.WriteRequest(request);
        }

        if (!Start(exchange, command))
        {
            return new();
        }

        var result = Report(exchange.ReadResult());
        if (!result.Failed)
        {
            exchange.Seal(stamps);
        }

        return result;
    }

    private protected ResultFile Report(ResultFile result)
    {
        result.Diagnostics.ForEach(Log.Report);
        result.Summary.ForEach(line => Log.LogMessage(MessageImportance.High, "{0}", line));
        result.Details.ForEach(line => Log.LogMessage(MessageImportance.Low, "{0}", line));
        return result;
    }

    private protected void OfferToCSharp(ResultFile result) =>
        (GeneratedCode, AnalyzerFiles) = ([.. result.Code.Select(Items.Of)], [.. result.AnalyzerFiles.Select(Items.Of)]);

    private protected void Offer(Exchange build, ResultFile result)
    {
        OfferToCSharp(result);
        Assets = [.. result.Assets.Select(Items.Of)];
        Urls = [.. result.Urls];
        Written = [.. Assets, .. result.Code.Concat(result.Files.Where(IsGenerated)).Concat(build.Paths).Select(Items.Of)];
    }

    private protected void Fail(string cause) => Log.Report(Problems.CompilerStopped(cause).At(""));

    // A result also lists the code point lock file, which belongs to the user and must never be cleaned.
    private bool IsGenerated(string path) =>
        path.EndsWith(".iconblazor", StringComparison.Ordinal)
        || DiskPath.IsWithin(Path.GetFullPath(path), Path.GetFullPath(OutputDirectory));
}
