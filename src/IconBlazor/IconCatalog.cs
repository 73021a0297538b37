using System.Reflection;
using System.Security;
using System.Text;
using IconBlazor.Catalog;
using IconBlazor.Rendering;

namespace IconBlazor;

/// <summary>The icons that the app and its libraries ship. It is safe to use from any thread.</summary>
public static class IconCatalog
{
    /// <summary>Every shipped icon, in name order. Aliases are not listed.</summary>
    public static IReadOnlyList<IconInfo> Icons => CatalogSnapshot.Current.Infos;

    /// <summary>Whether an icon of this name is shipped.</summary>
    /// <param name="name">A name or an alias, in any accepted spelling.</param>
    public static bool Contains(string? name) => CatalogSnapshot.Current.Find(name) is not null;

    /// <summary>The icon of this name, or null if none is shipped.</summary>
    /// <param name="name">A name or an alias, in any accepted spelling.</param>
    public static IconInfo? Find(string? name) => CatalogSnapshot.Current.Find(name)?.Info;

    /// <summary>The shipped icons whose name, aliases or tags match, best first. Case does not matter, and a small typo is forgiven.</summary>
    /// <param name="query">What a person has typed. Only its first 100 characters and 6 words count. If it is empty, all icons match.</param>
    /// <param name="namespaces">The only namespaces to search, each with those nested in it. Write <c>":"</c> for the icons that have none.</param>
    public static IReadOnlyList<IconInfo> Search(string? query, params string[] namespaces) =>
        [.. CatalogSearch.Find(query, namespaces).Select(icon => icon.Info)];

    /// <summary>An icon as an <c>svg</c> element, for another library's icon parameter. An unknown name is logged, and an empty one gives nothing.</summary>
    /// <param name="name">A name or an alias, in any accepted spelling.</param>
    /// <param name="size">The height, as for <see cref="IconBase.Size"/>. Without it, the icon fills the <c>svg</c> element that it is put in.</param>
    [DynamicSecurityMethod]
    public static string GetMarkup([IconName] string? name, string? size = null) =>
        IconMarkup.Element(Assembly.GetCallingAssembly(), name, size);

    /// <summary>An icon as an SVG file that needs no other, for e-mail, PDF and the like. An empty name gives nothing.</summary>
    /// <param name="name">A name or an alias. One that is known only at run time needs <c>IconKeep</c> with <c>Inline="true"</c>.</param>
    [DynamicSecurityMethod]
    public static string GetSvg([IconName] string? name) => IconMarkup.Document(Assembly.GetCallingAssembly(), name);

    /// <summary>What <see cref="GetSvg"/> gives, as a <c>data:</c> URI for an image or a favicon.</summary>
    /// <inheritdoc cref="GetSvg" />
    [DynamicSecurityMethod]
    public static string GetDataUri([IconName] string? name) =>
        IconMarkup.Document(Assembly.GetCallingAssembly(), name) is { Length: > 0 } svg
            ? "data:image/svg+xml;base64," + Convert.ToBase64String(Encoding.UTF8.GetBytes(svg))
            : "";
}
