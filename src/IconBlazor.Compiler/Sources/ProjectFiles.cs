using System.Text.RegularExpressions;
using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Compiler.Sources;

/// <summary>Finds a WebAssembly client's server and the other way round, from the text of the project files.</summary>
internal static partial class ProjectFiles
{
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
            : Below(parent, depth: 1).Where(project => IsServer(project) && ClientsOf(project).Contains(DiskPath.Of(client)));

    /// <summary>The project files in a folder, and in its subfolders down to a depth.</summary>
    public static IEnumerable<string> Below(string folder, int depth) =>
        OrNothing(() => Directory.GetFiles(folder, "*.csproj", new EnumerationOptions()), [])
            .Concat(
                OrNothing(() => depth > 0 ? Directory.GetDirectories(folder, "*", new EnumerationOptions()) : [], [])
                    .SelectMany(inner => Below(inner, depth - 1))
            );

    private static bool HasSdk(string project, string sdk) =>
        OrNothing(() => InputFile.ReadText(project), "").Replace('\'', '"').Contains($"\"{sdk}\"", StringComparison.OrdinalIgnoreCase);

    // What lies beside a project can be anything, such as a disconnected drive. A neighbour that cannot be read is not its server.
    private static T OrNothing<T>(Func<T> read, T nothing)
    {
        try
        {
            return read();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or InputException)
        {
            return nothing;
        }
    }

    [GeneratedRegex("""<ProjectReference\s[^>]*?Include\s*=\s*["']([^"']+)""")]
    private static partial Regex Reference();
}
