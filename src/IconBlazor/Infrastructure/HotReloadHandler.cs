using System.Reflection.Metadata;
using IconBlazor.Catalog;
using IconBlazor.Infrastructure;

[assembly: MetadataUpdateHandler(typeof(HotReloadHandler))]

namespace IconBlazor.Infrastructure;

/// <summary>Hot reload does not run a module initializer again, so the catalog is read afresh from the updated methods.</summary>
internal static class HotReloadHandler
{
    /// <summary>After an edit, what the last build's scan found may no longer hold.</summary>
    public static bool HasReloaded { get; private set; }

    /// <summary>Called by the runtime, before Blazor renders again.</summary>
    public static void ClearCache(Type[]? _)
    {
        HasReloaded = true;
        CatalogSnapshot.Invalidate();
    }
}
