using IconBlazor.Compiler.Building.Checks;
using IconBlazor.Compiler.Building.Output;
using IconBlazor.Compiler.Building.Packing;
using IconBlazor.Compiler.Building.Planning;
using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Bundling;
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

    private ProjectBuild(BuildRequest request, BuildResult result, string? usageHash = null)
    {
        (_request, _result) = (request, result);
        _cache = new(() => new(request.PathOf(IconCache.FileName), $"{request.Mode} {request.Font.UnitsPerEm} {request.Font.Top}"));
        _usage = Planner.Scan(request, result.Diagnostics);
        _usageHash = usageHash ?? _usage.Digest();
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
        var last = LastBuild.Read(request);
        var build = new ProjectBuild(request, result, last.Usage);
        new AssemblyScanner(request.CompiledAssembly, request.ClassPrefixes, build._usage) { IsOwn = true }.Scan();
        var plan = build.Plan();
        result.IsUnchanged = last.Selection == LastBuild.HashOf(plan);
        if (!result.IsUnchanged)
        {
            BuildSummary.WriteLateFinds(request, plan, result);
            build.Ship(plan);
        }
    }

    // A file that is in the cache was opened by the build that compiled it, so it is known not to be a sprite sheet.
    private ProjectPlan Plan()
    {
        _ = Task.Run(() => _cache.Value);
        return Planner.Plan(_request, _usage, file => _cache.Value.Has(file) ? false : null, _result.Diagnostics);
    }

    /// <summary>The stages of a build, after the code has been scanned and the plan has been made.</summary>
    private void Ship(ProjectPlan plan)
    {
        CheckUsage(plan);
        var icons = Compile(plan);
        var (bundle, newLock) = Pack(plan, icons);
        CheckBundle(plan, bundle, icons);
        _result.Relax(_request);
        if (!_result.Failed)
        {
            Write(plan, bundle, newLock);
        }
    }

    private void CheckUsage(ProjectPlan plan) => _result.Diagnostics.AddRange(UsageChecks.Run(_request, plan));

    private List<CompiledIcon> Compile(ProjectPlan plan) =>
        new IconCompiler(_request.Mode, _request.Font) { Cache = _cache.Value }.Compile(plan.Shipment.ToCompile, _result.Diagnostics);

    // Packing adds the icons of CSS classes to the cache. A project without classes can save the cache while it packs.
    private (Bundle Bundle, byte[]? NewLock) Pack(ProjectPlan plan, List<CompiledIcon> icons)
    {
        var saving = plan.Classes.Count == 0 ? Task.Run(_cache.Value.Save) : null;
        var packer = new Packer(_request, plan, _result.Diagnostics) { Cache = _cache.Value };
        var bundle = packer.Pack(icons);
        (saving ?? Task.Run(_cache.Value.Save)).GetAwaiter().GetResult();
        return (bundle, packer.NewLock);
    }

    private void CheckBundle(ProjectPlan plan, Bundle bundle, List<CompiledIcon> icons) =>
        _result.Diagnostics.AddRange(BundleChecks.Run(_request, plan, bundle, icons));

    private void Write(ProjectPlan plan, Bundle bundle, byte[]? newLock)
    {
        if (newLock is not null)
        {
            OutputFile.WriteText(_request.CodePointLock!, newLock);
        }

        // Any edit may move the line of a diagnostic in the code, so the next build must not reuse such a result.
        var hasLines = _result.Diagnostics.Select(diagnostic => diagnostic.Path).Intersect(_request.Scanned).Any();
        new LastBuild(hasLines ? "" : _usageHash, LastBuild.HashOf(plan)).Write(_request);
        new BuildOutput(_request, plan, bundle, _result).Write();
        BuildSummary.Write(plan, bundle, _result);
    }
}
