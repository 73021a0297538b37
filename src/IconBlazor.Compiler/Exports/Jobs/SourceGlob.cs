using Microsoft.Extensions.FileSystemGlobbing;

namespace IconBlazor.Compiler.Exports.Jobs;

/// <summary>A source such as <c>icons/**/arrow-*.svg</c>. Its icons are named as in the folder before the first wildcard.</summary>
internal static class SourceGlob
{
    public static bool Is(string source) => source.Contains('*') && !Path.Exists(source);

    /// <summary>The folder that a glob searches. Any other source is its own base.</summary>
    public static string BaseOf(string source) =>
        !Is(source) ? source
        : Path.GetDirectoryName(source[..source.IndexOf('*')] + "x") is [_, ..] folder ? folder
        : ".";

    /// <summary>A test of a file's full path. A folder that the glob matches brings all that is in it.</summary>
    public static Func<string, bool> MatcherOf(string source)
    {
        var folder = DiskPath.Of(BaseOf(source));
        var pattern = Path.GetRelativePath(Path.GetFullPath(BaseOf(source)), Path.GetFullPath(source));
        var matcher = new Matcher().AddInclude(pattern).AddInclude(pattern + "/**/*");
        return file => matcher.Match(folder, file).HasMatches;
    }
}
