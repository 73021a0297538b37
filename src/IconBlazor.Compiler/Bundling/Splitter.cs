using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Common.Naming;
using IconBlazor.Compiler.Delivery;

namespace IconBlazor.Compiler.Bundling;

/// <summary>The icons of one file.</summary>
/// <param name="Namespace">The namespace that they share.</param>
/// <param name="Stem">The file's name without its fingerprint and extension.</param>
/// <param name="Icons">In name order.</param>
internal sealed record Part(string Namespace, string Stem, List<CompiledIcon> Icons)
{
    /// <summary>The stem, with a name in place of the root namespace's underscore.</summary>
    public string StemOr(string rootName) =>
        Namespace.Length == 0 ? rootName + Stem[1..]
        : Slug.Of(Namespace) == rootName ? "_" + Stem
        : Stem;
}

/// <summary>
/// Groups icons by namespace, and splits a group that does not fit one file. Cuts depend on names alone, so
/// editing an icon never moves another to a different file. Neighbours stay together, as they compress well.
/// </summary>
internal static class Splitter
{
    private const int SmallBytes = 8_000;

    // Each file costs the SDK time when it publishes. A namespace ends up with about 1.5 times this many.
    private const int MostSmallFiles = 64;

    public static IEnumerable<Part> Split(IEnumerable<CompiledIcon> icons, Func<List<CompiledIcon>, bool> fits, bool byTopFolder = false) =>
        icons
            .OrderBy(icon => icon.Name, StringComparer.Ordinal)
            .GroupBy(icon => byTopFolder ? icon.Name[..Math.Max(icon.Name.IndexOf(':'), 0)] : IconName.NamespaceOf(icon.Name))
            .SelectMany(group =>
                Halve([.. group], fits)
                    .Select((part, index) => new Part(group.Key, StemOf(group.Key, index == 0 ? null : part[0].Name), part))
            );

    /// <summary>Small files, for each namespace that has enough icons for several.</summary>
    public static IEnumerable<Part> SplitSmall(IEnumerable<CompiledIcon> icons, int mostBytes) =>
        from icon in icons
        group icon by IconName.NamespaceOf(icon.Name) into space
        let total = space.Sum(icon => icon.Bytes)
        where total > 4 * SmallBytes
        let bytes = Math.Min(Math.Max(SmallBytes, total / MostSmallFiles), mostBytes)
        from part in Halve([.. space.OrderBy(icon => icon.Name, StringComparer.Ordinal)], part => part.Sum(icon => icon.Bytes) <= bytes)
        select new Part(space.Key, StemOf(space.Key, part[0].Name), part);

    // The root namespace is "_", which no folder's slug can be.
    private static string StemOf(string space, string? firstIcon) =>
        (space.Length == 0 ? "_" : Slug.Of(space)) + (firstIcon is null ? "" : "--" + Hash.Short(firstIcon, 6));

    private static IEnumerable<List<CompiledIcon>> Halve(List<CompiledIcon> icons, Func<List<CompiledIcon>, bool> fits)
    {
        if (icons.Count == 1 || fits(icons))
        {
            return [icons];
        }

        var margin = Math.Max(icons.Count / 3, 1);
        var cut = Enumerable.Range(margin, icons.Count - (2 * margin) + 1).MinBy(index => Hash.Of(icons[index].Name));
        return Halve(icons[..cut], fits).Concat(Halve(icons[cut..], fits));
    }
}
