using IconBlazor.Compiler.Building.Planning;
using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Sources;
using IconBlazor.Compiler.Usage.Selection;

namespace IconBlazor.Compiler.Building.Output;

/// <summary>Tells the analyzer which names exist.</summary>
internal static class AnalyzerNames
{
    public static NamesFile Of(BuildRequest request, IconIndex index)
    {
        var file = new NamesFile
        {
            Prunes = request.Prune,
            IsLibrary = !request.IsApp,
            ForbidsStyles = !request.Policy.AllowsStyles,
            ForbidsDataImages = !request.Policy.AllowsDataImages,
        };
        file.Names.UnionWith(index.Names);
        file.Offered.UnionWith(index.Icons.Where(icon => icon.Rank != index.Rank).Select(icon => IconName.NamespaceOf(icon.Source.Name)));
        foreach (var (name, libraries) in index.Ambiguous)
        {
            file.Ambiguous[name] = [.. libraries];
        }

        foreach (var source in FindServerIcons(request))
        {
            file.InServer[source.Name] = source.Path;
        }

        return file;
    }

    /// <summary>The names and aliases whose icon neither this project nor a library ships.</summary>
    public static IEnumerable<string> FindDropped(ProjectPlan plan)
    {
        var shipped = plan
            .Shipment.ToCompile.Select(icon => icon.Name)
            .Concat(plan.Libraries.SelectMany(library => library.Shipped))
            .ToHashSet();
        return plan.Index.Names.Where(name => !shipped.Contains(plan.Index.Resolve(name)!));
    }

    // A WebAssembly client is built before its server, so the server's folder is read here, to explain why its icons are missing.
    private static List<IconSource> FindServerIcons(BuildRequest request)
    {
        var folders = !request.IsClient
            ? []
            : ProjectFiles
                .ServersOf(request.Project)
                .Select(server => Path.Combine(Path.GetDirectoryName(server)!, Path.GetFileName(request.Folder)))
                .Where(Directory.Exists);
        return new SourceFinder(_ => false, []).Find([.. folders.Select(folder => new IconSet(folder, null, new()))]);
    }
}
