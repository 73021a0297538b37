using System.ComponentModel;
using System.Reflection;
using IconBlazor.Catalog;
using IconBlazor.Rendering;

namespace IconBlazor.Infrastructure;

/// <summary>Where generated code hands over an assembly's icons. Not for use in your own code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class IconRegistry
{
    /// <summary>The script that draws lazy and cross-origin icons, for a page with no Blazor to load it. Null or empty if there is none.</summary>
    public static string? LoaderUrl => CatalogSnapshot.Current.LoaderUrl;

    /// <summary>Adds an assembly's icons to the catalog. Nothing is read until an icon is needed.</summary>
    /// <param name="assembly">The assembly's name. A second call with one name does nothing.</param>
    /// <param name="rank">Where two assemblies ship one name, the higher rank wins.</param>
    /// <param name="catalog">Gives the icons as built.</param>
    /// <param name="changes">Gives the icons that hot reload has changed since.</param>
    public static void Register(string assembly, int rank, Func<string> catalog, Func<string> changes) =>
        CatalogSnapshot.Register(new(assembly, rank, catalog, changes));

    /// <summary>What <see cref="IconCatalog.GetMarkup"/> gives when <paramref name="caller"/> calls it. The generated <c>IconSvg</c> uses this.</summary>
    public static string GetMarkup(Assembly caller, string name) => IconMarkup.Element(caller, name, size: null);

    /// <summary>Makes the icons that the calling <c>async</c> method renders work in a page with no <c>base</c> element.</summary>
    /// <param name="pathBase">The request's path base, escaped for a URL.</param>
    /// <param name="findAssembly">Gives the view's assembly, whose icon is drawn where several libraries have one name.</param>
    public static void EnterView(string pathBase, Func<Assembly?>? findAssembly) => ViewScope.Current = new(pathBase, findAssembly);
}
