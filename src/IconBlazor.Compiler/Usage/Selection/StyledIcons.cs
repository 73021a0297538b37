using IconBlazor.Compiler.Usage.Mentions;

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
    public static IEnumerable<IconClass> FindClasses(ClassesItem item, IconIndex index, CodeUsage usage)
    {
        var classes = FontAwesomeStyles.Expand(item, index).SelectMany(style => FindClassesOfSet(style, index, usage));

        // Of two styles that have the same class, the first wins. A font's own style sheet tells its styles apart by itself.
        return classes.DistinctBy(use => (use.Class, use.Item.With, index[use.Icon].Source.Glyph is null ? "" : use.Icon));
    }

    /// <summary>The icon of each class that an item can draw.</summary>
    public static Dictionary<string, string> ClassesOf(ClassesItem item, IconIndex index)
    {
        var start = item.Set.Length == 0 ? "" : item.Set + ":";
        string ClassOf(string name) =>
            index.Resolve(name) == name
            && index[name].Source.Glyph is { } glyph
            && glyph.Class.StartsWith(item.Prefix, StringComparison.Ordinal)
                ? glyph.Class
                : item.Prefix + name[start.Length..].Replace(':', '-');
        return index.Names.Where(name => name.StartsWith(start, StringComparison.Ordinal)).DistinctBy(ClassOf).ToDictionary(ClassOf);
    }

    public static List<IconVariable> FindVariables(
        IconIndex index,
        List<Mention<string>> words,
        CodeUsage usage,
        List<Diagnostic> diagnostics
    )
    {
        if (words.Count == 0)
        {
            return [];
        }

        var names = index.Names.ToLookup(name => StyleUsage.VariablePrefix + name.Replace(':', '-'));
        var variables = names.Select(name => name.Key).ToList();
        foreach (var (variable, place, _) in words.Where(word => word.Place.Line > 0 && !word.What.EndsWith('*')))
        {
            var key = variable[StyleUsage.VariablePrefix.Length..];
            if (names[variable].ToList() is [var first, var second, ..])
            {
                diagnostics.Add(place.Report(Problems.SameVariable(variable, first, second)));
            }
            else if (
                !names.Contains(variable)
                && NearestName.Find(key, variables.Select(name => name[StyleUsage.VariablePrefix.Length..])) is { } nearest
            )
            {
                diagnostics.Add(place.Report(Problems.NearMiss("variable", variable, StyleUsage.VariablePrefix + nearest)));
            }
        }

        var used = StyleWords.Match(variables, StyleUsage.VariablePrefix, words, usage);
        return [.. used.Select(use => new IconVariable(use.Word, index.Resolve(names[use.Word].First())!, use.Place))];
    }

    private static IEnumerable<IconClass> FindClassesOfSet(ClassesItem item, IconIndex index, CodeUsage usage)
    {
        var names = ClassesOf(item, index);
        var words = usage.Styles.Classes.Where(word => word.What.StartsWith(item.Prefix, StringComparison.Ordinal)).ToList();
        var found = StyleWords.Match(names.Keys, item.Prefix, words, usage).Select(use => (Class: use.Word, use.Place));
        var kept = usage
            .Names.Patterns.Where(keep => keep.Rule == KeepRule.IconKeep)
            .SelectMany(keep =>
                names
                    .Where(name => keep.What.Matches(name.Value) || keep.What.Matches(name.Key))
                    .Select(name => (Class: name.Key, keep.Place))
            );
        var characters = usage.Styles.CodePoints.ToLookup(character => (int?)character.What);
        var drawnAsCharacters =
            from name in names
            let source = index[index.Resolve(name.Value)!].Source
            from character in characters[source.CodePoint]
            where source.Glyph is { } glyph && glyph.Sheet.Path != character.Place.Path
            select (Class: name.Key, character.Place);
        return found
            .Concat(kept)
            .Concat(drawnAsCharacters)
            .DistinctBy(use => use.Class)
            .Select(use => new IconClass(item, use.Class, index.Resolve(names[use.Class])!, use.Place));
    }
}
