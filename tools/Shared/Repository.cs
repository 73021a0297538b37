#nullable enable

namespace IconBlazor.Testing;

internal static class Repository
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static string PathOf(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    public static string NodeModule(string relative) => PathOf("node_modules/" + relative);

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "IconBlazor.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder)!);
}
