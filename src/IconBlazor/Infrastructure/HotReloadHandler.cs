using System.Reflection.Metadata;
using IconBlazor.Catalog;
using IconBlazor.Infrastructure;

[assembly: MetadataUpdateHandler(typeof(HotReloadHandler))]

namespace IconBlazor.Infrastructure;

/// <summary>Hot reload does not run a module initializer again, so the catalog is read afresh from the updated methods.</summary>
internal static class HotReloadHandler
{
    private static bool _hasReloaded;

    /// <summary>
    /// An edit may name an icon that the last build's scan did not find. The runtime interns the strings that stand in code
    /// and no others, which tells such a name, or its fixed part, from one that comes from data.
    /// </summary>
    public static bool IsNamedSinceBuild(string name)
    {
        if (!_hasReloaded)
        {
            return false;
        }

        static bool InCode(string text) => string.IsInterned(text) is not null;
        var isNamed = InCode(name);
        for (var i = 1; i < name.Length - 1; i++)
        {
            isNamed |=
                name[i] is ':' or '/' or '-' or '_'
                && (InCode(name[..(i + 1)]) || (InCode(name[..i]) && (InCode(name[i..]) || InCode(name[(i + 1)..]))));
        }

        return isNamed;
    }

    /// <summary>Called by the runtime, before Blazor renders again.</summary>
    public static void ClearCache(Type[]? _)
    {
        _hasReloaded = true;
        CatalogSnapshot.Invalidate();
    }
}
