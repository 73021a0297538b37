namespace IconBlazor.Benchmarks;

/// <summary>An app from an SDK template, with or without the package.</summary>
internal sealed class App
{
    private readonly string _home;

    public App(Bench bench, string name, bool hasPackage, params string[] template)
    {
        Folder = bench.Empty(name);
        Bench.Run(Folder, ["dotnet", "new", .. template, "--name", "Site", "--output", ".", "--no-restore"]);
        _home = Directory.GetFiles(Folder, "Home.razor", SearchOption.AllDirectories).Single();
        if (hasPackage)
        {
            Bench.Run(Folder, "dotnet", "add", "package", "IconBlazor", "--version", Bench.Version);
            File.AppendAllText(Directory.GetFiles(Folder, "_Imports.razor", SearchOption.AllDirectories).Single(), "\n@using IconBlazor\n");
        }
    }

    public string Folder { get; }

    public string IconFolder => Path.Combine(Folder, "Icons");

    /// <summary>Tags for icons spread evenly over a folder, or repeated if it has too few.</summary>
    public static string Tags(string folder, int count, string space = "") =>
        string.Concat(Bench.Spread(folder, count).Select(file => Tag(folder, file, space)));

    public static string Tag(string folder, string file, string space = "") =>
        $"<Icon Name=\"{space}{Path.ChangeExtension(Path.GetRelativePath(folder, file), null)}\" />\n";

    public void AddItem(string xml) => Edit("Site.csproj", "</Project>", $"<ItemGroup>{xml}</ItemGroup></Project>");

    public void Edit(string file, string from, string to) =>
        File.WriteAllText(Path.Combine(Folder, file), File.ReadAllText(Path.Combine(Folder, file)).Replace(from, to));

    public void AppendToHome(string markup) => File.AppendAllText(_home, "\n" + markup);

    public void AddPage(string name, string markup) =>
        File.WriteAllText(Path.Combine(Path.GetDirectoryName(_home)!, $"{name}.razor"), $"@page \"/{name}\"\n{markup}");

    public Task<Server> PublishAndStartAsync(string mode)
    {
        var output = $"{Folder}-{mode}";
        Bench.Run(Folder, "dotnet", "publish", "--output", output, $"-p:IconBlazorMode={mode}");
        return Server.StartAsync(Shell.Prepare(output, "dotnet", "Site.dll", "--urls", Server.AnyPort));
    }

    public string[] Publish() => ["dotnet", "publish", Folder, "--output", Folder + "-published"];

    public string[] Build() => ["dotnet", "build", Folder];

    /// <summary>Removes what earlier builds left, so that the returned command is a first build.</summary>
    public string[] FirstBuild(string configuration = "Debug")
    {
        Directory.Delete(Path.Combine(Folder, "obj", configuration), recursive: true);
        return [.. Build(), "-c", configuration];
    }

    public string[] EditPageAndBuild()
    {
        AppendToHome("<br />");
        return Build();
    }
}
