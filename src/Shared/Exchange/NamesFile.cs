using System.Text;

namespace IconBlazor.Shared;

/// <summary>What the analyzer must know of a project's icons. It reaches the C# compiler as an additional file.</summary>
internal sealed class NamesFile
{
    public const string Extension = ".icon-names";

    /// <summary>The file that says what a build dropped. </summary>
    public const string Final = "final" + Extension;

    /// <summary>The other file for the analyzer's assembly. SDK 8 reloads a file only if its name ends in <c>.cs</c>.</summary>
    public const string LiveChanges = "IconChanges.g.cs";

    /// <summary>Whether the build drops what is not named, so that a wrong name is an error.</summary>
    public bool Prunes { get; set; }

    /// <summary>A library's wrappers may name what only the app that uses it has.</summary>
    public bool IsLibrary { get; set; }

    /// <summary>Whether the project's Content Security Policy blocks inline styles.</summary>
    public bool ForbidsStyles { get; set; }

    public bool ForbidsDataImages { get; set; }

    /// <summary>Icons and aliases.</summary>
    public HashSet<string> Names { get; } = [];

    /// <summary>Those of <see cref="Names"/> that this build is certain not to ship.</summary>
    public HashSet<string> Dropped { get; } = [];

    /// <summary>The namespaces of which a pruned build drops some icons.</summary>
    public HashSet<string> Thinned { get; } = [];

    /// <summary>The namespaces that libraries offer, which <c>iconblazor add</c> would not add to.</summary>
    public HashSet<string> Offered { get; } = [];

    /// <summary>The files of the icons that only a client's server has.</summary>
    public Dictionary<string, string> InServer { get; } = [];

    /// <summary>For each name that several libraries have, those libraries. The last one wins.</summary>
    public Dictionary<string, string[]> Ambiguous { get; } = [];

    public static NamesFile Parse(string text)
    {
        var file = new NamesFile();
        foreach (var record in Records.Parse(text))
        {
            switch (record.Kind)
            {
                case "project":
                    (file.Prunes, file.IsLibrary) = (record.Next() == "prunes", record.Next() == "library");
                    (file.ForbidsStyles, file.ForbidsDataImages) = (record.Next() == "no-styles", record.Next() == "no-data");
                    break;
                case "names":
                    file.Names.UnionWith(record.Next().Split(' '));
                    break;
                case "dropped":
                    file.Dropped.UnionWith(record.Next().Split(' '));
                    break;
                case "thinned":
                    file.Thinned.Add(record.Next());
                    break;
                case "offered":
                    file.Offered.UnionWith(record.Next().Split(' '));
                    break;
                case "server":
                    file.InServer[record.Next()] = record.Next();
                    break;
                case "ambiguous":
                    file.Ambiguous[record.Next()] = record.Next().Split('/');
                    break;
            }
        }

        return file;
    }

    public string Format() =>
        new StringBuilder(
            Records.Format(
                "project",
                Prunes ? "prunes" : "",
                IsLibrary ? "library" : "",
                ForbidsStyles ? "no-styles" : "",
                ForbidsDataImages ? "no-data" : ""
            )
        )
            .Append(Records.Format("names", string.Join(" ", Names)))
            .Append(Records.Format("dropped", string.Join(" ", Dropped)))
            .Append(string.Concat(Thinned.Select(space => Records.Format("thinned", space))))
            .Append(Records.Format("offered", string.Join(" ", Offered)))
            .Append(string.Concat(InServer.Select(icon => Records.Format("server", icon.Key, icon.Value))))
            .Append(string.Concat(Ambiguous.Select(icon => Records.Format("ambiguous", icon.Key, string.Join("/", icon.Value)))))
            .ToString();
}
