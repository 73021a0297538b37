using ArchUnitNET.Loader;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Tests;

public class ArchitectureTests
{
    private const string Root = "IconBlazor.Compiler.";

    // Lowest first, as in docs/architecture.md. Folders on one line may not use each other.
    private static readonly string[] Layers =
    [
        "Common",
        "Markup",
        "Sources",
        "Cleaning",
        "Geometry",
        "Fonts",
        "Usage",
        "Delivery",
        "Bundling",
        "Building Exports",
    ];

    private static readonly (string From, string To, string Example)[] Uses =
    [
        .. new ArchLoader()
            .LoadAssembly(typeof(IconSource).Assembly)
            .Build()
            .Types.SelectMany(type =>
                type.Dependencies.Select(use =>
                    (
                        From: type.Namespace?.FullName ?? "",
                        To: use.Target.Namespace?.FullName ?? "",
                        Example: $"{type.Name} uses {use.Target.Name}"
                    )
                )
            )
            .Where(use =>
                use.From != use.To
                && use.From.StartsWith(Root, StringComparison.Ordinal)
                && use.To.StartsWith(Root, StringComparison.Ordinal)
            )
            .Select(use => (use.From[Root.Length..], use.To[Root.Length..], use.Example))
            .Distinct(),
    ];

    [Fact]
    public void A_folder_uses_only_those_below_it()
    {
        static string Top(string folder) => folder.Split('.')[0];
        static int Height(string folder) => Array.FindIndex(Layers, layer => layer.Split(' ').Contains(Top(folder)));

        Assert.InRange(Uses.Length, 200, 5000);
        Assert.All(Uses, use =>
            Assert.True(Height(use.To) >= 0 && (Top(use.From) == Top(use.To) || Height(use.From) > Height(use.To)), use.Example)
        );
    }

    [Fact]
    public void No_subfolders_use_each_other_in_a_circle()
    {
        var remaining = Uses.ToList();
        while (remaining.RemoveAll(use => !remaining.Exists(next => next.From == use.To)) > 0) { }

        Assert.Empty(remaining);
    }

    [Fact]
    public void Each_file_has_its_folders_namespace()
    {
        var files = Directory
            .GetFiles(Repository.PathOf("src"), "*.cs", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(Repository.PathOf("src"), file).Replace('\\', '/'))
            .Where(file => !file.Contains("/obj/"));

        Assert.All(files, file =>
        {
            var lines = File.ReadAllLines(Repository.PathOf("src/" + file));
            Assert.True(
                file.Split('/') is not ["IconBlazor.Compiler" or "IconBlazor.Cli", not "Program.cs", ..]
                    || lines.Contains($"namespace {file[..file.LastIndexOf('/')].Replace('/', '.')};")
            );
        });
    }
}
