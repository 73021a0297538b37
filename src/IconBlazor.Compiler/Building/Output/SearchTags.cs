using IconBlazor.Compiler.Building.Planning;
using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Bundling;
using IconBlazor.Compiler.Bundling.CodeGeneration;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Sources;
using IconBlazor.Compiler.Usage.Mentions;

namespace IconBlazor.Compiler.Building.Output;

/// <summary>Adds the words that icons are found by to the catalog of a project that searches. Other projects carry none.</summary>
internal static class SearchTags
{
    public static void AddTo(CatalogText catalog, BuildRequest request, ProjectPlan plan, Bundle bundle, List<Diagnostic> diagnostics)
    {
        if (!plan.Usage.Has(Traits.Searches) && !plan.Libraries.Exists(library => library.Searches))
        {
            return;
        }

        var (files, ofLibraries) = (
            new SetTags(),
            plan.Libraries.Where(library => !library.Searches).SelectMany(library => library.Shipped)
        );
        var tags = bundle
            .Placements.Select(placement => placement.Icon.Name)
            .Union(ofLibraries)
            .Where(name => plan.Index.Resolve(name) == name)
            .ToDictionary(name => name, name => files.Of(plan.Index[name].Source));

        diagnostics.AddRange(files.Warnings.Distinct());

        // A set keeps an icon's older names as copies of it, and has tags only for the current name.
        var originals = bundle
            .Placements.Select(placement => placement.Icon)
            .Where(icon => icon.Utf8.Length > 0 && tags.ContainsKey(icon.Name))
            .GroupBy(icon => (IconName.NamespaceOf(icon.Name), Hash.Of(icon.Utf8.ToArray())), icon => icon.Name)
            .SelectMany(same =>
                same.Select(name => (name, tags[name].Length > 0 ? null : same.FirstOrDefault(other => tags[other].Length > 0)))
            )
            .ToDictionary();
        foreach (var (name, own) in tags.OrderBy(icon => icon.Key, StringComparer.Ordinal))
        {
            var (words, original) = ($"{own} {request.Explain(name)}".Trim(), originals.GetValueOrDefault(name));
            if (words.Length > 0 || original is not null)
            {
                catalog.Add(CatalogFormat.Tags, name, words, original ?? "");
            }
        }
    }
}
