namespace IconBlazor.Benchmarks;

/// <summary>An app from an SDK template, with the icons in its folder, and with or without the package.</summary>
internal sealed class App
{
    private readonly string _page;

    public App(Bench bench, string name, string template, bool hasPackage, string markup, string icons = "sets")
    {
        Folder = bench.Empty(name);
        Bench.Run(Folder, "dotnet", "new", template, "--name", "Site", "--output", ".", "--no-restore");
        Bench.Copy(bench[icons], Path.Combine(Folder, "Icons"));
        _page = Directory.GetFiles(Folder, "Home.razor", SearchOption.AllDirectories).Single();
        if (hasPackage)
        {
            Bench.Run(Folder, "dotnet", "add", "package", "IconBlazor", "--version", Bench.Version);
            File.AppendAllText(_page, $"\n@using IconBlazor\n{markup}\n");
        }
    }

    public string Folder { get; }

    /// <summary>Tags for icons spread evenly over a folder.</summary>
    public static string Tags(string folder, int count, string attributes = "")
    {
        var files = Bench.Icons(folder);
        return string.Concat(Enumerable.Range(0, count).Select(n => $"<Icon Name=\"{Path.ChangeExtension(Path.GetRelativePath(folder, files[n * files.Length / count]), null)}\"{attributes} />\n"));
    }

    public string[] Build(params string[] options) => ["dotnet", "build", Folder, .. options];

    public string[] EditPageAndBuild(params string[] options)
    {
        File.AppendAllText(_page, "<br />");
        return Build(options);
    }
}
