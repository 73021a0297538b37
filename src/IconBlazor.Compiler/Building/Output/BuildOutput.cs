using IconBlazor.Compiler.Building.Checks;
using IconBlazor.Compiler.Building.Packing;
using IconBlazor.Compiler.Building.Planning;
using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Bundling;
using IconBlazor.Compiler.Bundling.CodeGeneration;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Sources.Libraries;
using IconBlazor.Compiler.Usage.Mentions;

namespace IconBlazor.Compiler.Building.Output;

/// <summary>Writes a successful build's files, and removes those that it no longer makes.</summary>
internal sealed class BuildOutput(BuildRequest request, ProjectPlan plan, Bundle bundle, BuildResult result)
{
    public const string ConstantsFile = "IconNames.g.cs";
    public const string CatalogFile = "IconCatalog.g.cs";

    /// <summary>The digest of what the code said in the last build.</summary>
    public const string UsageFile = "usage.txt";

    public void Write()
    {
        WriteAssets();
        WriteCode();
        WriteOtherFiles();
    }

    /// <summary>A page with a <c>base</c> element of its own keeps relative URLs, which start there.</summary>
    private void WriteViewStartup()
    {
        if (
            request.IsServer
            && !plan.Usage.Has(Traits.HasOwnBase)
            && (plan.Usage.Has(Traits.HasViews) || plan.Libraries.Exists(library => library.HasViews))
        )
        {
            result.WriteCode(request.PathOf("IconViews.g.cs"), CSharpText.Header + Resource.Text("ViewStartup.cs.txt"));
        }
    }

    private void WriteCode()
    {
        var names = GeneratedNames.ForBuild(request, plan);
        var catalog = WriteCatalog();

        // An assembly with nothing to register does not refer to IconBlazor's, so trimming can remove that one.
        var registration =
            request.Prune && plan.Shipment.Shippers.Count == 0 && !catalog.HasRecords
                ? RegistrationWriter.WriteStandIn(request.Assembly)
                : RegistrationWriter.Write(request.Assembly, plan.Index.Rank, plan.Shipment.Shippers, catalog.ToString(), request.IsDebug);
        result.WriteCode(request.PathOf(ConstantsFile), names);
        result.WriteCode(request.PathOf(CatalogFile), registration);
        WriteViewStartup();
        result.WriteForAnalyzer(request.PathOf(NamesFile.LiveChanges), RegistrationWriter.WriteChanges(request.Assembly));
    }

    private void WriteOtherFiles()
    {
        OutputFile.Write(request.PathOf(BuiltIcons.FileName), BuiltIcons.Format(plan));
        result.Files.AddRange(((string[])[BuiltIcons.FileName, UsageFile, IconCache.FileName]).Select(request.PathOf).Where(File.Exists));
        result.Files.AddRange(File.Exists(request.CodePointLock) ? [request.CodePointLock] : []);
        WriteNames();
        if (request.LibraryFile is { } path)
        {
            // Touched even if unchanged: its time tells the projects that reference this one that its icons may have changed.
            OutputFile.Write(path, LibraryFile.Write(Describe()));
            BusyFile.Retry(path, () => File.SetLastWriteTimeUtc(path, DateTime.UtcNow));
            result.Files.Add(path);
        }
    }

    // A pruned build drops a constant only if the compiler found it unreachable, so the analyzer is not told of that.

    private void WriteNames()
    {
        var names = AnalyzerNames.Of(request, plan.Index);
        var dropped = AnalyzerNames.FindDropped(plan).ToList();

        names.Dropped.UnionWith(request.Prune ? [] : dropped);
        var unnamed = plan
            .Index.Icons.Select(icon => icon.Source.Name)
            .Where(name => (request.Prune || request.PrunesInProduction) && !plan.IsNamed(plan.Index.Resolve(name)!));
        names.Thinned.UnionWith(request.IsApp ? unnamed.Select(IconName.NamespaceOf) : []);
        result.WriteNames(request.PathOf("build"), names);

        names.Dropped.UnionWith(dropped);
        OutputFile.Write(request.PathOf(NamesFile.Final), names.Format());
        result.Files.Add(request.PathOf(NamesFile.Final));
    }

    public void WriteAssets()
    {
        result.Urls.AddRange(AssetUrls.ToCheck(request, plan, bundle));
        var folder = Directory.CreateDirectory(request.PathOf("assets")).FullName;
        foreach (var asset in bundle.Assets)
        {
            // The SDK adds the fingerprint to the name.
            var path = Path.Combine(folder, asset.Stem + asset.Extension);
            OutputFile.Write(path, asset.Content);
            result.Assets.Add(new(path, asset.HashedName));
        }

        foreach (var stale in Directory.GetFiles(folder).Except(result.Assets.Select(asset => asset.Path)))
        {
            BusyFile.Delete(stale);
        }
    }

    private CatalogText WriteCatalog()
    {
        var catalog = new CatalogText(request.AssetPath);
        if (request.BaseUrl.Length > 0)
        {
            catalog.Add(CatalogFormat.BaseUrl, request.BaseUrl);
        }

        if (PageScript.NeedsLoader(request, plan))
        {
            catalog.Add(CatalogFormat.Loader, request.AssetPath + AssetUrls.LoaderName(request));
        }

        if (bundle.FontStyleSheet is { } styleSheet)
        {
            catalog.AddStyleSheet(styleSheet);
        }

        if (bundle.IconStyleSheet is { } styles)
        {
            catalog.Add(CatalogFormat.Sheet, request.AssetPath + styles.HashedName);
        }

        if (request is { IsApp: true, Prune: false, PrunesInProduction: true })
        {
            catalog.Add(CatalogFormat.Mark, request.MarksPruned ? CatalogFormat.On : "");
        }

        if (request.Defaults != ("", "", "") || (request.IsApp && !request.Policy.AllowsStyles))
        {
            catalog.Add(
                CatalogFormat.Defaults,
                request.Defaults.Size,
                request.Defaults.Class,
                request.Defaults.StrokeWidth,
                request.Policy.AllowsStyles ? "" : CatalogFormat.Strict
            );
        }

        bundle.Inlined.ForEach(catalog.AddCarried);
        bundle.Placements.ForEach(placement =>
            catalog.AddIcon(placement, !request.PrunesInProduction || plan.IsNamed(placement.Icon.Name))
        );
        foreach (
            var name in plan.Named.Places.Keys.Except(plan.Shipment.ToCompile.Select(source => source.Name)).Order(StringComparer.Ordinal)
        )
        {
            catalog.Add(CatalogFormat.Named, name);
        }

        foreach (var name in plan.Index.Ambiguous.Keys.Where(name => !request.Prune || plan.IsNamed(name)).Order(StringComparer.Ordinal))
        {
            catalog.Add(CatalogFormat.Shared, name);
        }

        bool IsShipped(string icon) =>
            !request.Prune || plan.IsNamed(icon) || plan.Libraries.Exists(library => library.Shipped.Contains(icon));
        var aliases = plan.Index.Aliases.Where(alias => IsShipped(alias.Value));
        foreach (var (alias, target) in aliases.OrderBy(alias => alias.Key, StringComparer.Ordinal))
        {
            catalog.Add(CatalogFormat.Alias, alias, target);
        }

        SearchTags.AddTo(catalog, request, plan, bundle, result.Diagnostics);

        return catalog;
    }

    private IconLibrary Describe() =>
        new(request.Assembly, plan.Index.Rank, request.Mode)
        {
            IsApp = request.IsApp,
            HasFonts = bundle.FontStyleSheet is not null,
            HasIconHead = plan.Usage.Has(Traits.HasIconHead),
            ForcesInlining = plan.Usage.Has(Traits.ForcesInlining),
            HasStyles = bundle.IconStyleSheet is not null,
            HasViews = plan.Usage.Has(Traits.HasViews) && !plan.Usage.Has(Traits.HasOwnBase),
            Variables = [.. plan.Usage.Styles.Variables.Select(variable => variable.What).Distinct().Order(StringComparer.Ordinal)],
            Classes = plan.Classes.ConvertAll(use => new LibraryClass(use.Class, use.Item.With, use.Icon)),
            Inlined = [.. plan.Inlined],
            Shipped = bundle.Placements.ConvertAll(placement => placement.Icon.Name),
            Named = [.. plan.Named.Places.Keys.Order(StringComparer.Ordinal)],
            Aliases = plan.Index.Aliases.Where(alias => request.Aliases.ContainsKey(alias.Key)).ToDictionary(),
            Sets = request.Sets,
            Fonts = request.Fonts,
            Keeps = [.. request.Keeps.Where(keep => !keep.Contains(':'))],
            References = plan.Libraries.ConvertAll(library => library.Assembly),
            Client = ClientHandover.Describe(request, plan),
            Urls = [.. AssetUrls.Own(request, bundle)],
            Notices = Notices.Of(plan),
            NarrowedPrefixes = request.NarrowedPrefixes,
            Searches = plan.Usage.Has(Traits.Searches),
            Bytes = bundle.Bytes,
            InlineBytes = request.IsDebug ? 0 : bundle.MeasureInlineIcons(),
        };
}
