using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Building;

internal static class ServerIcons
{
    /// <summary>The files of the icons that a client's server has, by name. The client cannot draw those, and is built first.</summary>
    public static Dictionary<string, string> Find(BuildRequest request)
    {
        var folders = !request.IsClient ? [] : ProjectFiles.ServersOf(request.Project)
            .Select(server => Path.Combine(Path.GetDirectoryName(server)!, Path.GetFileName(request.Folder)))
            .Where(Directory.Exists);
        var sources = new SourceFinder(_ => false, []).Find([.. folders.Select(folder => new IconSet(folder, null, new()))]);
        return sources.ToDictionary(source => source.Name, source => source.Path);
    }
}
