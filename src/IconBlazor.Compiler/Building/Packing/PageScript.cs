using System.Text;
using System.Text.Json;
using IconBlazor.Compiler.Building.Planning;
using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Bundling;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Usage.Mentions;

namespace IconBlazor.Compiler.Building.Packing;

/// <summary>The one script of a project, which Blazor loads by itself, and the indexes that the script reads after a deployment.</summary>
internal static class PageScript
{
    public static bool NeedsLoader(BuildRequest request, ProjectPlan plan) =>
        request.HasWebAssets && (plan.Usage.Has(Traits.LoadsLazily) || request.BaseUrl.Contains("//"));

    public static void AddTo(Bundle bundle, BuildRequest request, ProjectPlan plan)
    {
        if (!request.IsDebug)
        {
            AddIndex(bundle, "_index", IndexOfSprites(bundle));
            AddIndex(bundle, "_fonts", IndexOfFonts(bundle));
        }

        // A server loads the script of its WebAssembly client too.
        bool Retries(string extension) =>
            request is { IsApp: true, HasWebAssets: true }
            && plan.Libraries.FindAll(library => library.Urls.Any(url => Path.GetExtension(url) == extension)) is var libraries
            && (libraries.Count > 0 || bundle.Assets.Exists(asset => asset.Extension == extension))
            && !libraries.Exists(library => library.IsApp);
        var script =
            (NeedsLoader(request, plan) ? Resource.Text("loader.js") : "")
            + (Retries(".svg") ? Resource.Text("retry-sprites.min.js") : "")
            + (Retries(".woff2") ? Resource.Text("retry-fonts.min.js") : "");
        if (script.Length > 0)
        {
            bundle.Add(new("iconblazor", Bundle.LoaderExtension, Encoding.UTF8.GetBytes(script)));
        }
    }

    private static IEnumerable<(string Key, IEnumerable<string> Values)> IndexOfSprites(Bundle bundle) =>
        bundle
            .Placements.Where(icon => icon.Asset?.Extension == ".svg")
            .GroupBy(icon => icon.Asset!.HashedName, icon => icon.Content, (file, ids) => (file, ids));

    private static IEnumerable<(string Key, IEnumerable<string> Values)> IndexOfFonts(Bundle bundle) =>
        bundle
            .Assets.Where(asset => asset.Extension == ".css")
            .Select(sheet => (sheet.Stem, (IEnumerable<string>)[sheet.HashedName]))
            .Concat(bundle.Placements.SelectMany(icon => icon.Glyphs));

    private static void AddIndex(Bundle bundle, string name, IEnumerable<(string Key, IEnumerable<string> Values)> entries)
    {
        if (entries.DistinctBy(entry => entry.Key).ToDictionary() is { Count: > 0 } index)
        {
            using var content = new MemoryStream();
            using (var json = new Utf8JsonWriter(content))
            {
                json.WriteStartObject();
                index.ToList().ForEach(entry => json.WriteStrings(entry.Key, entry.Value));
                json.WriteEndObject();
            }

            bundle.Add(new(name, ".json", content.ToArray()));
        }
    }
}
