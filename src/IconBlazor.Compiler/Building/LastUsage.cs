using IconBlazor.Compiler.Usage.Scanning;
using IconBlazor.Compiler.Usage.Selection;

namespace IconBlazor.Compiler.Building;

/// <summary>What the last build took from the code. Most edits say nothing new about icons, and then that build still holds.</summary>
internal static class LastUsage
{
    public const string FileName = "usage.txt";

    /// <summary>A digest, whether there is a client, and the words that names are made of.</summary>
    public static string Write(BuildRequest request, ProjectPlan plan, List<Diagnostic> diagnostics)
    {
        // Any edit may move the line of a diagnostic.
        if (diagnostics.Select(diagnostic => diagnostic.Path).Intersect(request.Scanned).Any())
        {
            return "";
        }

        var words = plan.Index.Names.SelectMany(name => name.Split(':', '-')).ToHashSet();
        words.UnionWith([.. words.Select(word => word.TrimEnd(NameComposer.Digits))]);
        var hasClient = plan.Libraries.Exists(library => library.Client is not null);
        return string.Join('\n', [Digest(plan.Usage, hasClient, words), $"{hasClient}", .. words]);
    }

    public static bool IsSame(BuildRequest request, CodeUsage usage)
    {
        var lines = File.Exists(request.PathOf(FileName)) ? File.ReadAllLines(request.PathOf(FileName)) : [];
        return lines is [var digest, var hasClient, .. var words] && digest == Digest(usage, hasClient == bool.TrueString, [.. words]);
    }

    // Any string with a colon counts, since it may name an icon in a sheet that a pruned build has not opened.
    private static string Digest(CodeUsage usage, bool hasClient, HashSet<string> words) =>
        usage.Digest(text => text.Contains(':') || text.Split('-', StringSplitOptions.RemoveEmptyEntries).All(words.Contains), hasClient);
}
