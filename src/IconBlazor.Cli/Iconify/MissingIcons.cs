using IconBlazor.Compiler.Building.Planning;
using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Common.Naming;
using IconBlazor.Compiler.Usage.Mentions;

namespace IconBlazor.Cli.Iconify;

/// <summary>An icon of an Iconify set that the code names and the project lacks.</summary>
/// <param name="Set">The set's prefix.</param>
/// <param name="Written">What the code says.</param>
/// <param name="Place">Where; null for a guess, which is not worth a report if the set has no such icon.</param>
/// <param name="Matches">Tells its name within the set.</param>
internal sealed record MissingIcon(string Set, string Written, Place? Place, Func<string, bool> Matches);

internal static class MissingIcons
{
    public static List<MissingIcon> Find(BuildRequest request, ProjectPlan plan)
    {
        var (index, usage) = (plan.Index, plan.Usage);
        var added = index.Own.Select(icon => IconName.NamespaceOf(icon.Name)).ToHashSet();
        var offered = index
            .Icons.Where(icon => icon.Library is not null)
            .Select(icon => IconName.NamespaceOf(icon.Source.Name))
            .ToHashSet();

        // Look-up takes "map/index" for a name too, but in code that is a URL.
        bool HasColon(Mention<string> name) =>
            name.Place.Line == 0
                ? added.Contains(IconName.NamespaceOf(name.What))
                : File.ReadLines(name.Place.Path).ElementAtOrDefault(name.Place.Line - 1) is { } line
                    && line.ElementAtOrDefault(name.Place.Column - 1 + name.What.IndexOf(':')) == ':';
        var project = new Place(request.Project);
        var literals = usage
            .Names.Literals.Where(name => name.What.Split(':') is [var set, [_, ..]] && IconifySets.Has(set) && HasColon(name))
            .Concat(request.Aliases.Values.Select(target => new Mention<string>(target, project)))
            .Where(name => index.Resolve(name.What) is null)
            .Select(name => new MissingIcon(
                IconName.NamespaceOf(name.What),
                name.What,
                name.Place,
                IconName.LocalNameOf(name.What).Equals
            ));
        var keeps =
            from keep in request.Keeps.Select(keep => new NamePattern(keep))
            let set = IconName.NamespaceOf(keep.Text)
            where index.Resolve(keep.Text) is null
            select new MissingIcon(set, keep.Text, project, name => keep.Matches($"{set}:{name}"));
        var constants =
            from constant in usage.Names.Constants
            where constant.What.Length >= 2 && !index.Constants.Resolve(constant.What).Any()
            let set = IconName.Normalize(constant.What[0])
            select new MissingIcon(set, string.Join('.', constant.What), constant.Place, name =>
                Identifier.Pascal(name) == constant.What[1]
            );
        var classes =
            from item in request.Classes
            from word in usage.Styles.Classes
            where
                word.What.StartsWith(item.Prefix, StringComparison.Ordinal)
                && index.Resolve($"{item.Set}:{word.What[item.Prefix.Length..]}") is null
            select new MissingIcon(item.Set, word.What, null, word.What[item.Prefix.Length..].Equals);
        return
        [
            .. literals
                .Concat(keeps)
                .Concat(constants)
                .Concat(classes)
                .Where(icon => IconifySets.Has(icon.Set) && !offered.Contains(icon.Set)),
        ];
    }
}
