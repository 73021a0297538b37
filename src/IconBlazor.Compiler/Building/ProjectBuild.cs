using System.Text;
using IconBlazor.Compiler.Bundling;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Fonts;
using IconBlazor.Compiler.Sources;
using IconBlazor.Compiler.Usage.Scanning;

namespace IconBlazor.Compiler.Building;

/// <summary>One build of one project, from its request to the files in <c>obj</c>.</summary>
internal static class ProjectBuild
{
    public static void Run(BuildRequest request, BuildResult result) => Run(request, ProjectPlan.Scan(request, result.Diagnostics), result);

    /// <summary>For a project in which nothing but code has changed since a build that succeeded.</summary>
    public static void RunAfterCodeEdit(BuildRequest request, BuildResult result)
    {
        var usage = ProjectPlan.Scan(request, result.Diagnostics);
        result.IsUnchanged = result.Diagnostics.Count == 0 && LastUsage.IsSame(request, usage);
        if (!result.IsUnchanged)
        {
            Run(request, usage, result);
        }
    }

    /// <param name="request">The project.</param>
    /// <param name="plan">Its plan.</param>
    /// <param name="icons">The icons that it ships.</param>
    /// <param name="diagnostics">Takes what is wrong with the fonts' use.</param>
    /// <param name="newLock">The lock file's new content, if icons were added to it.</param>
    /// <param name="cache">The icons of earlier builds.</param>
    public static Bundle Pack(
        BuildRequest request, ProjectPlan plan, List<CompiledIcon> icons, List<Diagnostic> diagnostics, out byte[]? newLock, IconCache? cache = null)
    {
        var codePoints = request.CodePointLock is { } path ? InputException.Guard(path, diagnostics, () => CodePointLock.Read(path)) ?? [] : [];
        var pinned = codePoints.Count;
        var fonts = InputException.Guard(request.Project, diagnostics, () =>
        {
            if (request.CodePointLock is not null)
            {
                // Unused icons too, so that Debug and Release write the same file.
                var names = plan.Index.Icons.Where(icon => (icon.Source.Settings.Mode ?? request.Mode) == IconMode.Font).Select(icon => icon.Source.Name);
                CodePoints.Assign(codePoints, names, request.Font.FirstCodePoint);
            }

            // Glyph data compresses only half as well as markup. With pruning off, a namespace is wanted whole.
            var bytesPerFont = request.Prune ? request.SplitBytes * 5 / 8 : int.MaxValue;
            return FontPart.Build(icons, request.Font with { CompressesFully = !request.IsDebug }, codePoints, bytesPerFont);
        });
        newLock = request.CodePointLock is not null && codePoints.Count > pinned ? CodePointLock.Write(codePoints) : null;

        var bundle = new Bundle();
        bundle.AddSvg(
            request is { Prune: false, PrunesInProduction: true } ? DebugShortcuts.EmbedUnnamedImages(icons, plan) : icons,
            request.SplitBytes,
            byTopFolder: request.IsDebug && DebugShortcuts.HasManyNamespaces(icons));
        bundle.AddFonts(fonts ?? [], request.Assembly);
        IconStyles.Add(bundle, request, plan, cache, diagnostics);
        bundle.Inlined.AddRange(CarriedIcon.Compile(plan.Inlined.Select(name => plan.Index[name].Source), request.Font, []));
        if (NeedsLoader(request, plan))
        {
            bundle.Add(new("iconblazor", Bundle.LoaderExtension, Encoding.UTF8.GetBytes(Resource.Text("loader.js"))));
        }

        diagnostics.AddRange(FontWarnings.Find(request, plan, icons));
        var urls = AssetUrls.Own(request, bundle).Concat(AssetUrls.Borrowed(request, plan));
        diagnostics.AddRange(request.ServiceWorkers.SelectMany(worker => OfflineCache.Check(worker, urls)));
        return bundle;
    }

    public static bool NeedsLoader(BuildRequest request, ProjectPlan plan) =>
        request.HasWebAssets && (plan.Usage.LoadsLazily || request.BaseUrl.Contains("//"));

    private static void Run(BuildRequest request, CodeUsage usage, BuildResult result)
    {
        // The cache loads while the folders are listed, and is saved while the icons are packed.
        var cache = Task.Run(() => new IconCache(request.PathOf(IconCache.FileName), $"{request.Mode} {request.Font.UnitsPerEm} {request.Font.Top}"));
        IconCache Cache() => cache.GetAwaiter().GetResult();
        var plan = new ProjectPlan(request, usage, file => Cache().Has(file) ? false : null, result.Diagnostics);
        var icons = new IconCompiler(request.Mode, request.Font) { Cache = Cache() }.Compile(plan.Shipment.ToCompile, result.Diagnostics);
        var saving = plan.Classes.Count == 0 ? Task.Run(Cache().Save) : null;
        var bundle = Pack(request, plan, icons, result.Diagnostics, out var newLock, Cache());
        (saving ?? Task.Run(Cache().Save)).GetAwaiter().GetResult();
        result.Relax(request);
        if (result.Failed)
        {
            return;
        }

        if (newLock is not null)
        {
            OutputFile.WriteText(request.CodePointLock!, newLock);
        }

        new BuildOutput(request, plan, bundle, result).Write();
        BuildSummary.Write(plan, bundle, result);
    }
}
