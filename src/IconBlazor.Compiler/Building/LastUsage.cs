using IconBlazor.Compiler.Usage.Scanning;
using IconBlazor.Compiler.Usage.Selection;

namespace IconBlazor.Compiler.Building;

/// <summary>What the last build took from the code. Most edits say nothing new about icons, and then that build still holds.</summary>
internal static class LastUsage
{
    public const string FileName = "usage.txt";

    /// <summary>A digest, and the words that names are made of. Empty if a diagnostic points into the code, as any edit may move its line.</summary>
    public static string Write(BuildRequest request, ProjectPlan plan, List<Diagnostic> diagnostics)
    {
        if (diagnostics.Select(diagnostic => diagnostic.Path).Intersect(request.Scanned).Any())
        {
            return "";
        }

        var words = plan.Index.Names.SelectMany(name => name.Split(':', '-')).ToHashSet();
        words.UnionWith([.. words.Select(word => word.TrimEnd(NameComposer.Digits))]);
        return string.Join('\n', words.Prepend(Digest(plan.Usage, words)));
    }

    public static bool IsSame(BuildRequest request, CodeUsage usage)
    {
        var lines = File.Exists(request.PathOf(FileName)) ? File.ReadAllLines(request.PathOf(FileName)) : [];
        return lines is [var digest, .. var words] && digest == Digest(usage, [.. words]);
    }

    // Any string with a colon counts, since it may name an icon in a sheet that a pruned build has not opened.
    private static string Digest(CodeUsage usage, HashSet<string> words) =>
        usage.Digest(text => text.Contains(':') || text.Split('-', StringSplitOptions.RemoveEmptyEntries).All(words.Contains));
}
