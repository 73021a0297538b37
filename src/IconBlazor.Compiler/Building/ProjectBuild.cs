using IconBlazor.Compiler.Building.Checks;
using IconBlazor.Compiler.Building.Output;
using IconBlazor.Compiler.Building.Packing;
using IconBlazor.Compiler.Building.Planning;
using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Bundling;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Usage.Mentions;

namespace IconBlazor.Compiler.Building;

/// <summary>One build of one project, from its request to the files in <c>obj</c>.</summary>
internal sealed class ProjectBuild
{
    private readonly BuildRequest _request;
    private readonly BuildResult _result;
    private readonly Lazy<IconCache> _cache;

    private ProjectBuild(BuildRequest request, BuildResult result)
    {
        (_request, _result) = (request, result);
        _cache = new(() => new(request.PathOf(IconCache.FileName), $"{request.Mode} {request.Font.UnitsPerEm} {request.Font.Top}"));
    }

    /// <summary>Ships the icons. A pruned build that has no probe yet only writes the constants that the probe needs to compile.</summary>
    public static void Run(BuildRequest request, BuildResult result) =>
        new ProjectBuild(request, result).Run(Planner.Scan(request, result.Diagnostics));

    /// <summary>For a project in which nothing but code has changed since a build that succeeded.</summary>
    public static void RunAfterCodeEdit(BuildRequest request, BuildResult result)
    {
        var (usage, last) = (Planner.Scan(request, result.Diagnostics), request.PathOf(BuildOutput.UsageFile));
        result.IsUnchanged =
            !request.Prune && result.Diagnostics.Count == 0 && File.Exists(last) && File.ReadAllText(last) == usage.Digest();
        if (!result.IsUnchanged)
        {
            new ProjectBuild(request, result).Run(usage);
        }
    }

    /// <summary>Writes only the assets, as the source text suggests them, for a build that asks for them before the code can be compiled.</summary>
    public static void RunBeforeProbe(BuildRequest request, BuildResult result)
    {
        var build = new ProjectBuild(request, new());
        var plan = build.Plan(Planner.Scan(request, []));
        new BuildOutput(request, plan, build.Pack(plan, build.Compile(plan)).Bundle, result).WriteAssets();
    }

    private void Run(CodeUsage usage)
    {
        var plan = Plan(usage);
        if (_request is { Prune: true, Probe: null, CanProbe: true } && plan.Index.Count > 0)
        {
            // Whatever is wrong is reported once, by the run that reads the probe.
            _result.Diagnostics.Clear();
            _result.WriteCode(_request.PathOf("probe/" + BuildOutput.ConstantsFile), GeneratedNames.ForBuild(_request, plan));
            _result.AwaitsProbe = true;
        }
        else
        {
            Ship(_request.AssetsAreFixed ? FixedAssets.Fit(plan, PlanFromSource(), _request, _result.Diagnostics) : plan);
        }
    }

    // A file that is in the cache was opened by the build that compiled it, so it is known not to be a sprite sheet.
    private ProjectPlan Plan(CodeUsage usage)
    {
        _ = Task.Run(() => _cache.Value);
        return Planner.Plan(_request, usage, file => _cache.Value.Has(file) ? false : null, _result.Diagnostics);
    }

    private ProjectPlan PlanFromSource() => Plan(Planner.Scan(_request with { Probe = null }, []));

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
        OutputFile.Write(_request.PathOf(BuildOutput.UsageFile), hasLines || _request.Prune ? "" : plan.Usage.Digest());
        new BuildOutput(_request, plan, bundle, _result).Write();
        BuildSummary.Write(_request, plan, bundle, _result);
    }
}
