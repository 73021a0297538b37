using IconBlazor.Compiler.Usage.Scanning;

namespace IconBlazor.Compiler.Usage.Selection;

/// <summary>An icon that CSS draws for a class.</summary>
internal sealed record IconClass(ClassesItem Item, string Class, string Icon, Place Place)
{
    /// <summary>Whether a library's style sheet may have a rule for the class too, which this one must undo.</summary>
    public bool IsOverride { get; init; }
}

/// <summary>An icon that a CSS variable holds.</summary>
internal sealed record IconVariable(string Variable, string Icon, Place Place);

/// <summary>Matches the classes and variables in the code against the names that exist.</summary>
internal static class StyledIcons
{
    // Shorter words are mostly a font's modifiers, such as fa-lg and fa-fw.
    private const int ShortestNearMiss = 4;

    public static IEnumerable<IconClass> FindClasses(ClassesItem item, IconIndex index, CodeUsage usage, string project, List<Diagnostic> diagnostics)
    {
        var start = item.Set.Length == 0 ? "" : item.Set + ":";
        var names = index.Names.Where(name => name.StartsWith(start, StringComparison.Ordinal))
            .DistinctBy(name => name.Replace(':', '-'))
            .ToDictionary(name => item.Prefix + name[start.Length..].Replace(':', '-'));
        var words = usage.Classes.Where(word => word.What.StartsWith(item.Prefix, StringComparison.Ordinal)).ToList();
        var found = StyleWords.Match(names.Keys, item.Prefix, words, usage).Select(use => (Class: use.Word, use.Place));
        var kept = usage.Patterns.Where(keep => keep.Rule == KeepRule.IconKeep).SelectMany(keep =>
            names.Where(name => keep.What.Matches(name.Value) || keep.What.Matches(name.Key)).Select(name => (Class: name.Key, keep.Place)));
        var classes = found.Concat(kept).DistinctBy(use => use.Class)
            .Select(use => new IconClass(item, use.Class, index.Resolve(names[use.Class])!, use.Place))
            .ToList();

        var problem = names.Count == 0 ? Problems.ClassesOfNothing(item.Set, NearestName.Hint(item.Set, index.Names.Select(IconName.NamespaceOf).Distinct()))
            : classes.Count + words.Count == 0 ? Problems.PrefixNotUsed(item.Set, item.Prefix)
            : null;
        diagnostics.AddRange(problem is null ? [] : [problem.At(project)]);
        return classes;
    }

    /// <summary>The classes that no item has an icon for, and that are a slip away from one.</summary>
    public static IEnumerable<Diagnostic> FindNearMisses(IReadOnlyList<ClassesItem> items, List<IconClass> classes, IconIndex index, CodeUsage usage)
    {
        var known = classes.Select(found => found.Class).Concat(items.SelectMany(item => item.With.Split(' '))).ToHashSet();
        var misses =
            from word in usage.Classes
            where word.Place.Line > 0 && !word.What.EndsWith('*') && !known.Contains(word.What)
            from item in items
            where item.Prefix.Length > 0
            where word.What.StartsWith(item.Prefix, StringComparison.Ordinal) && word.What.Length - item.Prefix.Length >= ShortestNearMiss
            let local = index.Names.Where(name => IconName.NamespaceOf(name) == item.Set).Select(IconName.LocalNameOf)
            let nearest = NearestName.Find(word.What[item.Prefix.Length..], local)
            where nearest is not null
            select word.Place.Report(Problems.NearMiss("class", word.What, item.Prefix + nearest));
        return misses.DistinctBy(miss => (miss.Path, miss.Line, miss.Column));
    }

    public static List<IconVariable> FindVariables(IconIndex index, List<Mention<string>> words, CodeUsage usage, List<Diagnostic> diagnostics)
    {
        if (words.Count == 0)
        {
            return [];
        }

        var names = index.Names.ToLookup(name => TokenFinder.VariablePrefix + name.Replace(':', '-'));
        var variables = names.Select(name => name.Key).ToList();
        foreach (var (variable, place, _) in words.Where(word => word.Place.Line > 0 && !word.What.EndsWith('*')))
        {
            var key = variable[TokenFinder.VariablePrefix.Length..];
            if (names[variable].ToList() is [var first, var second, ..])
            {
                diagnostics.Add(place.Report(Problems.SameVariable(variable, first, second)));
            }
            else if (!names.Contains(variable) && NearestName.Find(key, variables.Select(name => name[TokenFinder.VariablePrefix.Length..])) is { } nearest)
            {
                diagnostics.Add(place.Report(Problems.NearMiss("variable", variable, TokenFinder.VariablePrefix + nearest)));
            }
        }

        var used = StyleWords.Match(variables, TokenFinder.VariablePrefix, words, usage);
        return [.. used.Select(use => new IconVariable(use.Word, index.Resolve(names[use.Word].First())!, use.Place))];
    }
}
