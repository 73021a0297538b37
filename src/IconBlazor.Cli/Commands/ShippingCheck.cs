using IconBlazor.Cli.Projects;
using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Cli.Commands;

/// <summary>Checks a list of names against a real Release build. The list is not code, so it cannot keep an icon by itself.</summary>
internal static class ShippingCheck
{
    /// <returns>A line for the summary.</returns>
    public static string? Run(Workspace workspace, string list, List<Diagnostic> diagnostics) =>
        InputException.Guard(list, diagnostics, () =>
        {
            var wanted = InputFile
                .ReadText(list)
                .ReplaceLineEndings("\n")
                .Split('\n')
                .Select((line, index) => (Name: IconName.Normalize(line.Trim()), Written: line.Trim(), Line: index + 1))
                .Where(entry => entry.Name.Length > 0)
                .ToList();
            if (wanted.Count == 0)
            {
                throw new InputException(Problems.EmptyList());
            }

            var release = new ReleaseBuild(workspace);
            var (built, drawn) = (release.Names, release.Fonts.SelectMany(font => font.Drawn).Select(IconName.Normalize).ToHashSet());
            var cutAway = release.Fonts.SelectMany(font => font.Dropped).Select(IconName.Normalize).ToHashSet();
            var existing = workspace.Plan([]).Index;
            var missing = wanted.FindAll(entry =>
                !drawn.Contains(entry.Name) && (!built.Names.Contains(entry.Name) || built.Dropped.Contains(entry.Name))
            );
            diagnostics.AddRange(
                missing.Select(entry =>
                    (
                        cutAway.Contains(entry.Name) ? Problems.ListedButDropped(entry.Written)
                        : existing.Resolve(entry.Name) is null
                            ? Problems.NoSuchIcon(entry.Name, NearestName.Hint(entry.Name, existing.Names), canBeAdded: false)
                        : Problems.ListedButDropped(entry.Name)
                    ).At(list, entry.Line)
                )
            );
            return $"The Release build ships {wanted.Count - missing.Count:N0} of the {wanted.Count:N0} listed names.\n";
        });
}
