using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace IconBlazor.Build;

/// <summary>Between our own types and MSBuild's.</summary>
internal static class Items
{
    public static string FullPath(this ITaskItem item) => item.GetMetadata("FullPath");

    public static ITaskItem Of(string path) => new TaskItem(path.Replace("%", "%25").Replace(";", "%3B"));

    public static ITaskItem Of(AssetFile asset)
    {
        var item = Of(asset.Path);
        item.SetMetadata("HashedName", asset.HashedName);
        return item;
    }

    public static void Report(this TaskLoggingHelper log, Diagnostic diagnostic)
    {
        var (_, isError, message, path, line, column) = diagnostic;
        if (isError)
        {
            log.LogError(null, diagnostic.Id, null, path, line, column, 0, 0, "{0}", message);
        }
        else
        {
            log.LogWarning(null, diagnostic.Id, null, path, line, column, 0, 0, "{0}", message);
        }
    }
}
