using IconBlazor.Compiler.Building;
using IconBlazor.Compiler.Building.Requests;

namespace IconBlazor.Compiler.Tests.Support;

/// <summary>A project on disk that is built without MSBuild.</summary>
internal sealed class TestProject(string name = "App") : IDisposable
{
    public TempFolder Folder { get; } = new();

    public string LibraryFile => Folder[$"bin/{name}.iconblazor"];

    public string Catalog => Folder.Read("obj/IconCatalog.g.cs");

    public string[] Shipped => [.. Compiler.Sources.Libraries.LibraryFile.Read(LibraryFile).Shipped.Order(StringComparer.Ordinal)];

    public BuildRequest Request =>
        new(Folder["App.csproj"], name, Folder["obj"])
        {
            RootNamespace = name,
            LibraryFile = LibraryFile,
            Sets = Directory.Exists(Folder["Icons"]) ? [new(Folder["Icons"], null, new())] : [],
            Scanned = Directory.GetFiles(Folder.Root),
            ValueFiles = [.. Directory.GetFiles(Folder.Root, "appsettings*.json"), .. Directory.GetFiles(Folder.Root, "*.resx")],
        };

    public TestProject WithIcons(params string[] paths)
    {
        foreach (var path in paths)
        {
            Folder.Write($"Icons/{path}.svg", Sample.Svg($"<path d=\"M1 1h{2 + (path.Sum(c => c) % 20)}v9H1z\"/>"));
        }

        return this;
    }

    public TestProject WithPage(string razor)
    {
        Folder.Write("Page.razor", "@using IconBlazor\n" + razor);
        return this;
    }

    public BuildResult Build(Func<BuildRequest, BuildRequest> adjust = null)
    {
        var result = new BuildResult();
        ProjectBuild.Run(adjust is null ? Request : adjust(Request), result);
        return result;
    }

    /// <summary>What the analyzer is told.</summary>
    public NamesFile Names => NamesFile.Parse(Folder.Read("obj/build" + NamesFile.Extension));

    public void Dispose() => Folder.Dispose();
}
