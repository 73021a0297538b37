using IconBlazor.Cli.Projects;
using IconBlazor.Compiler.Building.Planning;
using IconBlazor.Compiler.Bundling;
using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Cli.Commands;

/// <summary>Weighs the icons that a project serves. Where libraries or cut fonts add to them, a real Release build says which files those are.</summary>
internal static class BudgetCheck
{
    /// <returns>The bytes after Brotli.</returns>
    public static long Run(Workspace workspace, ProjectPlan plan, Bundle bundle, double budget, List<Diagnostic> diagnostics)
    {
        var request = workspace.Request;
        var release =
            workspace.IsProject
            && (plan.Libraries.Exists(library => library.Shipped.Count > 0 || library.HasStyles) || ReleaseBuild.HasFonts(request))
                ? new ReleaseBuild(workspace)
                : null;
        var files = release?.FindIconFiles().Select(File.ReadAllBytes) ?? bundle.IconFiles.Select(asset => asset.Content);
        var bytes =
            files.AsParallel().Sum(content => (long)Math.Min(Brotli.Compress(content).Length, content.Length))
            + bundle.MeasureInlineIcons()
            + plan.Libraries.Sum(library => library.InlineBytes)
            + (release?.Fonts.Sum(font => font.Bytes) ?? 0);
        if (bytes > budget)
        {
            var largest = bundle
                .Placements.Select(placement => (placement.Icon.Name, Bytes: (long)placement.Icon.Bytes))
                .Concat(
                    plan.Libraries.Where(library => library.Shipped.Count > 0)
                        .Select(library => (Name: $"the icons of {library.Assembly}", library.Bytes))
                )
                .Concat(release?.Fonts.Select(font => (Name: font.Url, font.Bytes)) ?? [])
                .OrderByDescending(part => part.Bytes);
            diagnostics.Add(
                Problems.TooHeavy(bytes, budget, string.Join(", ", largest.Take(3).Select(part => part.Name))).At(request.Project)
            );
        }

        return bytes;
    }
}
