using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace IconBlazor.Build;

/// <summary>
/// Starts the icon compiler in a process of its own, unless nothing has changed since it last succeeded.
/// MSBuild's own up-to-date check would need an item for each icon, and would miss a file that is replaced by an older one.
/// </summary>
public sealed class RunIconCompiler : Microsoft.Build.Utilities.Task, ICancelableTask
{
    private volatile Action? _cancel;

    /// <summary><c>build</c>, <c>design</c>, <c>watch</c>, <c>pack</c> or <c>describe</c>.</summary>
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

    /// <summary>The <c>IconScan</c> items.</summary>
    public ITaskItem[] DataFiles { get; set; } = [];

    /// <summary>The files that may declare <c>IconKeep</c> items.</summary>
    public string[] ProjectFiles { get; set; } = [];

    /// <summary>The project's files, of which those with C# or Razor are searched for names.</summary>
    public ITaskItem[] Code { get; set; } = [];

    /// <summary>The referenced assemblies.</summary>
    public ITaskItem[] References { get; set; } = [];

    /// <summary>The C# files to compile.</summary>
    [Output]
    public ITaskItem[] GeneratedCode { get; private set; } = [];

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
        var (build, design) = (new Exchange(OutputDirectory, "build"), new Exchange(OutputDirectory, "design"));
        switch (Command)
        {
            case "pack" when File.Exists(build.RequestPath):
                Written = Items(Pack(new(OutputDirectory, "pack"), File.ReadAllText(build.RequestPath)), "file");
                break;
            case "describe":
                new Exchange(OutputDirectory, "describe").WriteRequest(new Request(this).Text);
                break;
            case "build" when new Request(this) is { IsNeeded: true } request:
                var result = Compile(build, "build", request);
                (GeneratedCode, Assets) = (Items(result, "code"), Items(result, "asset"));
                Written = [.. GeneratedCode, .. Assets, .. Items(result, "file").Where(IsGenerated), .. build.Paths.Select(Item)];
                break;
            case "design" or "watch" when new Request(this) is { IsNeeded: true } request:
                // Hot reload needs the rest of the last build's code. The first file is its IconNames.
                var built = Items(build.ReadResult(), "code").Skip(1).Where(item => File.Exists(item.ItemSpec));
                GeneratedCode = [.. Items(Compile(design, "design", request), "code"), .. built];
                if (Command == "watch")
                {
                    CompilerProcess.StartWatcher(Host, Tools, build.RequestPath);
                }

                break;
        }
    }

    private List<string[]> Compile(Exchange exchange, string command, Request request)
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
            return [];
        }

        var result = Replay(exchange);
        if (!result.Exists(record => record[0] == "error"))
        {
            exchange.Seal(stamps);
        }

        return result;
    }

    private List<string[]> Pack(Exchange exchange, string request)
    {
        exchange.WriteRequest(request);
        return Start(exchange, "pack") ? Replay(exchange) : [];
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

    private List<string[]> Replay(Exchange exchange)
    {
        var result = exchange.ReadResult();
        result.ForEach(Report);
        return result;
    }

    private void Report(string[] record)
    {
        static int Number(string text) => int.Parse(text, System.Globalization.CultureInfo.InvariantCulture);
        switch (record[0])
        {
            case "error":
                Log.LogError(null, record[1], null, record[2], Number(record[3]), Number(record[4]), 0, 0, "{0}", record[5]);
                break;
            case "warning":
                Log.LogWarning(null, record[1], null, record[2], Number(record[3]), Number(record[4]), 0, 0, "{0}", record[5]);
                break;
            case "summary" or "detail":
                Log.LogMessage(record[0] == "summary" ? MessageImportance.High : MessageImportance.Low, "{0}", record[1]);
                break;
        }
    }

    private void Fail(string cause) => Log.LogError(null, "IB0019", null, null, 0, 0, 0, 0, "The icon compiler did not finish: {0}", cause);

    // The code point lock is among a result's files, and is the user's.
    private bool IsGenerated(ITaskItem file) =>
        file.ItemSpec.EndsWith(".iconblazor", StringComparison.Ordinal) || file.GetMetadata("FullPath").StartsWith(Path.GetFullPath(OutputDirectory), StringComparison.Ordinal);

    private static ITaskItem[] Items(List<string[]> result, string kind) => [.. result.Where(record => record[0] == kind).Select(record =>
    {
        var item = Item(record[1]);
        if (kind == "asset")
        {
            item.SetMetadata("HashedName", record[2]);
        }

        return item;
    })];

    private static TaskItem Item(string path) => new(path.Replace("%", "%25").Replace(";", "%3B"));
}
