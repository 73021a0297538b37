using System.Text.RegularExpressions;
using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Compiler.Sources;

/// <summary>Finds a WebAssembly client's server and the other way round, from the text of the project files.</summary>
internal static partial class ProjectFiles
{
    private static readonly EnumerationOptions Nearby = new() { RecurseSubdirectories = true, MaxRecursionDepth = 1 };

    public static bool IsClient(string project) => HasSdk(project, "Microsoft.NET.Sdk.BlazorWebAssembly");

    public static bool IsServer(string project) => HasSdk(project, "Microsoft.NET.Sdk.Web");

    public static IEnumerable<string> ClientsOf(string server) =>
        Reference()
            .Matches(InputFile.ReadText(server))
            .Select(match => DiskPath.Of(Path.Combine(Path.GetDirectoryName(server)!, match.Groups[1].Value.Replace('\\', '/'))))
            .Where(IsClient);

    /// <summary>The web projects beside a client that reference it.</summary>
    public static IEnumerable<string> ServersOf(string client) =>
        Path.GetDirectoryName(Path.GetDirectoryName(client)) is not { Length: > 0 } parent
            ? []
            : Directory
                .EnumerateFiles(parent, "*.csproj", Nearby)
                .Where(project => IsServer(project) && ClientsOf(project).Contains(DiskPath.Of(client)));

    private static bool HasSdk(string project, string sdk) =>
        File.Exists(project) && InputFile.ReadText(project).Replace('\'', '"').Contains($"\"{sdk}\"", StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex("""<ProjectReference\s[^>]*?Include\s*=\s*["']([^"']+)""")]
    private static partial Regex Reference();
}
