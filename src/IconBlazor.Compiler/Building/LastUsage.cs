using IconBlazor.Compiler.Usage.Scanning;

namespace IconBlazor.Compiler.Building;

/// <summary>What the last build took from the code. Most edits say nothing new about icons, and then that build still holds.</summary>
internal static class LastUsage
{
    public const string FileName = "usage.txt";

    /// <summary>A digest, and the names that have no namespace. Empty if a diagnostic points into the code, as any edit may move its line.</summary>
    public static string Write(BuildRequest request, ProjectPlan plan, List<Diagnostic> diagnostics)
    {
        if (diagnostics.Select(diagnostic => diagnostic.Path).Intersect(request.Scanned).Any())
        {
            return "";
        }

        var bareNames = plan.Index.Names.Where(name => !name.Contains(':')).ToHashSet();
        return string.Join('\n', bareNames.Prepend(Digest(plan.Usage, bareNames)));
    }

    public static bool IsSame(BuildRequest request, CodeUsage usage)
    {
        var lines = File.Exists(request.PathOf(FileName)) ? File.ReadAllLines(request.PathOf(FileName)) : [];
        return lines is [var digest, .. var bareNames] && digest == Digest(usage, [.. bareNames]);
    }

    // Any string with a colon counts, since it may name an icon in a sheet that a pruned build has not opened.
    private static string Digest(CodeUsage usage, HashSet<string> bareNames) => usage.Digest(literal => literal.Contains(':') || bareNames.Contains(literal));
}
