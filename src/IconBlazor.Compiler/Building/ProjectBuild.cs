using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Usage.Scanning;

namespace IconBlazor.Compiler.Building;

/// <summary>One build of one project, from its request to the files in <c>obj</c>.</summary>
internal sealed class ProjectBuild
{
    private readonly BuildRequest _request;
    private readonly BuildResult _result;
    private readonly CodeUsage _usage;
    private readonly string _usageHash;
    private readonly Lazy<IconCache> _cache;

    private ProjectBuild(BuildRequest request, BuildResult result)
    {
        (_request, _result) = (request, result);
        _cache = new(() => new(request.PathOf(IconCache.FileName), $"{request.Mode} {request.Font.UnitsPerEm} {request.Font.Top}"));
        _usage = Planner.Scan(request, result.Diagnostics);
        _usageHash = _usage.Digest();
    }

    public static void Run(BuildRequest request, BuildResult result)
    {
        var build = new ProjectBuild(request, result);
        build.Ship(build.Plan());
    }

    /// <summary>For a project in which nothing but code has changed since a build that succeeded.</summary>
    public static void RunAfterCodeEdit(BuildRequest request, BuildResult result)
    {
        var build = new ProjectBuild(request, result);
        result.IsUnchanged = result.Diagnostics.Count == 0 && LastBuild.Read(request).Usage == build._usageHash;
        if (!result.IsUnchanged)
        {
            build.Ship(build.Plan());
        }
    }

    /// <summary>Reads what the C# compiler produced too, and builds again if that names other icons than the last build chose.</summary>
    public static void RunAfterCSharp(BuildRequest request, BuildResult result)
    {
        var build = new ProjectBuild(request, result);
        new AssemblyScanner(request.CompiledAssembly, request.ClassPrefixes, build._usage) { IsOwn = true }.Scan();
        var plan = build.Plan();
        result.IsUnchanged = LastBuild.Read(request).Selection == LastBuild.HashOf(plan);
        if (!result.IsUnchanged)
        {
            BuildSummary.WriteLateFinds(request, plan, result);
            build.Ship(plan);
        }
    }

    // The cache loads while the folders are listed. A file that it holds was opened by the build that compiled it, and so is no sheet.
    private ProjectPlan Plan()
    {
        _ = Task.Run(() => _cache.Value);
        return Planner.Plan(_request, _usage, file => _cache.Value.Has(file) ? false : null, _result.Diagnostics);
    }

    private void Ship(ProjectPlan plan)
    {
        var (request, cache, diagnostics) = (_request, _cache.Value, _result.Diagnostics);
        var icons = new IconCompiler(request.Mode, request.Font) { Cache = cache }.Compile(plan.Shipment.ToCompile, diagnostics);

        // Classes add to the cache while they are packed. Without them, it is saved meanwhile.
        var saving = plan.Classes.Count == 0 ? Task.Run(cache.Save) : null;
        var packer = new Packer(request, plan, diagnostics) { Cache = cache };
        var bundle = packer.Pack(icons);
        (saving ?? Task.Run(cache.Save)).GetAwaiter().GetResult();

        _result.Relax(request);
        if (_result.Failed)
        {
            return;
        }

        if (packer.NewLock is { } newLock)
        {
            OutputFile.WriteText(request.CodePointLock!, newLock);
        }

        var hasLines = diagnostics.Select(diagnostic => diagnostic.Path).Intersect(request.Scanned).Any();
        new LastBuild(hasLines ? "" : _usageHash, LastBuild.HashOf(plan)).Write(request);
        new BuildOutput(request, plan, bundle, _result).Write();
        BuildSummary.Write(plan, bundle, _result);
    }
}
