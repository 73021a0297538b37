using IconBlazor.Compiler.Sources;
using IconBlazor.Compiler.Sources.Collections;

namespace IconBlazor.Compiler.Exports.Jobs;

/// <summary>Gives icons the names that an export asks for: first from a file, and then without a prefix.</summary>
internal static class Renaming
{
    public static List<IconSource> Apply(List<IconSource> icons, ExportOptions options, List<Diagnostic> diagnostics)
    {
        List<IconSource> Rename(List<IconSource> before, string option, Func<IconSource, string, string?> rename)
        {
            var names = before.ConvertAll(icon => rename(icon, IconName.LocalNameOf(icon.Name)));
            diagnostics.AddRange(
                before.Count > 0 && names.TrueForAll(name => name is null) ? [Problems.RenamesNothing(option).At(options.Source)] : []
            );
            return
            [
                .. before.Zip(names, (icon, name) =>
                    name is null ? icon : icon with { Name = icon.Name[..(icon.Name.LastIndexOf(':') + 1)] + name }
                ),
            ];
        }

        if (options.Names is { } path && InputException.Guard(path, diagnostics, () => NameFile.Read(path)) is { } map)
        {
            icons = Rename(icons, "--names", (icon, local) =>
                map.GetValueOrDefault($"{icon.CodePoint:x}") ?? map.GetValueOrDefault(local) ?? (map.ContainsValue(local) ? local : null)
            );
        }

        if (options.TrimPrefix is { } prefix)
        {
            var start = IconName.Normalize(prefix) + "-";
            icons = Rename(icons, "--trim-prefix", (_, local) =>
                local.StartsWith(start, StringComparison.Ordinal) ? local[start.Length..] : null
            );
        }

        diagnostics.AddRange(
            icons.Where(icon => icon.Name.Split(':').Contains("")).Select(icon => Problems.UnusableName(icon.Name).At(icon.Path))
        );
        diagnostics.AddRange(
            icons
                .GroupBy(icon => icon.Name)
                .Where(same => same.Count() > 1)
                .Select(same => Problems.SameName(same.Key, same.First().Path, same.Last().Path).At(same.Last().Path))
        );
        return [.. icons.DistinctBy(icon => icon.Name).OrderBy(icon => icon.Name, StringComparer.Ordinal)];
    }
}
