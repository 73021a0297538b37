using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Bundling;

namespace IconBlazor.Compiler.Building.Planning;

/// <summary>The files that a page will ask for, relative to the app's base.</summary>
internal static class AssetUrls
{
    /// <summary>Blazor loads a script of this name by itself.</summary>
    public static string LoaderName(BuildRequest request) => request.PackageId + Bundle.LoaderExtension;

    public static IEnumerable<string> Own(BuildRequest request, Bundle bundle) =>
        bundle.IconFiles.Select(asset => request.AssetPath + asset.HashedName);

    /// <summary>The files of the libraries whose icons this project draws as they ship them.</summary>
    public static IEnumerable<string> Borrowed(BuildRequest request, ProjectPlan plan) =>
        plan.Libraries.Where(library => !library.IsApp && library.Mode == request.Mode).SelectMany(library => library.Urls);

    /// <summary>As the project's own manifest must have them. A library gets its base path only when an app takes it in.</summary>
    public static IEnumerable<string> ToCheck(BuildRequest request, ProjectPlan plan, Bundle bundle)
    {
        var basePath = request.AssetPath.LastIndexOf("_icons/", StringComparison.Ordinal);
        var own = Own(request, bundle).Select(url => url[Math.Max(basePath, 0)..]);
        return request.OwnsPage ? own.Concat(Borrowed(request, plan)) : own;
    }
}
