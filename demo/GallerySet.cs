namespace IconBlazor.Demo;

/// <summary>A set of the gallery, and how an app gets the same icons under the same names.</summary>
public sealed record GallerySet(string Name, string Command, string? Item = null)
{
    public static IReadOnlyList<GallerySet> All { get; } =
    [
        new("lucide", "dotnet add package IconBlazor.Lucide --prerelease"),
        new("bi", "dotnet add package IconBlazor.Bootstrap --prerelease"),
        FromNpm("twemoji", "@twemoji/svg", ""),
        FromNpm("flags", "flag-icons", "/flags/4x3"),
        FromNpm("devicon", "devicon", "/icons"),
    ];

    /// <summary>Whether its icons are lines, whose width can be changed without ruining them.</summary>
    public bool HasLines => Name == "lucide";

    private static GallerySet FromNpm(string name, string package, string folder) =>
        new(name, $"npm install {package}", $"<IconSet Include=\"node_modules/{package.Replace("@", "%40")}{folder}\" Name=\"{name}\" />");
}
