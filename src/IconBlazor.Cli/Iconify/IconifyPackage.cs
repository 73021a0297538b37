using System.Formats.Tar;
using System.IO.Compression;
using System.Text.Json;
using System.Text.Json.Nodes;
using IconBlazor.Cli.Processes;
using IconBlazor.Cli.Projects;

namespace IconBlazor.Cli.Iconify;

/// <summary>An <c>@iconify-json</c> package. It is read as an archive: nothing is installed, and none of its scripts run.</summary>
internal sealed record IconifyPackage(JsonObject Icons, JsonNode? Info, JsonNode? Metadata, string Version)
{
    /// <summary>Of its icons and aliases.</summary>
    public IEnumerable<string> Names =>
        ((string[])["icons", "aliases"]).SelectMany(member => Icons[member] as JsonObject ?? []).Select(icon => icon.Key);

    public static IconifyPackage Download(string set, string version)
    {
        var folder = Directory.CreateTempSubdirectory("iconblazor");
        try
        {
            // npm runs in the project's folder, so that its own .npmrc applies.
            Tools.Run(
                "npm",
                Path.GetFullPath(Workspace.Nearest()),
                Problems.SetNotDownloaded,
                "pack",
                $"@iconify-json/{set}@{version}",
                "--ignore-scripts",
                "--loglevel=error",
                "--pack-destination",
                folder.FullName
            );
            var files = ReadJsonFiles(folder.GetFiles("*.tgz").Single());
            var actual = files["package.json"]["version"]?.ToString() ?? version;
            return new(
                files["icons.json"].AsObject(),
                files.GetValueOrDefault("info.json"),
                files.GetValueOrDefault("metadata.json"),
                actual
            );
        }
        catch (Exception e) when (e is KeyNotFoundException or JsonException or InvalidDataException or InvalidOperationException)
        {
            throw new InputException(Problems.PackageHasNoSet($"@iconify-json/{set}"));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static Dictionary<string, JsonNode> ReadJsonFiles(FileInfo archive)
    {
        using var tar = new TarReader(new GZipStream(archive.OpenRead(), CompressionMode.Decompress));
        var files = new Dictionary<string, JsonNode>();
        while (tar.GetNextEntry() is { } entry)
        {
            if (
                entry.Name.Split('/') is [_, ("icons.json" or "info.json" or "metadata.json" or "package.json") and var name]
                && entry.DataStream is { } data
                && JsonNode.Parse(data) is { } json
            )
            {
                files[name] = json;
            }
        }

        return files;
    }
}
