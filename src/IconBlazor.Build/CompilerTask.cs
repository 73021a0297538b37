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

    /// <summary>Logs a result, without what an earlier result of this build has logged.</summary>
    private protected ResultFile Report(ResultFile result, ResultFile? earlier = null)
    {
        earlier ??= new();
        result.Diagnostics.Except(earlier.Diagnostics).ToList().ForEach(Log.Report);
        result.Summary.Except(earlier.Summary).ToList().ForEach(line => Log.LogMessage(MessageImportance.High, "{0}", line));
        result.Details.Except(earlier.Details).ToList().ForEach(line => Log.LogMessage(MessageImportance.Low, "{0}", line));
        return result;
    }

    private protected void OfferAssets(Exchange build, ResultFile result)
    {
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
