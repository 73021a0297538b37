using System.Text;
using System.Text.RegularExpressions;
using IconBlazor.Compiler.Building.Planning;
using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Bundling;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Sources.Libraries;
using IconBlazor.Compiler.Usage.Mentions;

namespace IconBlazor.Compiler.Building.Packing;

/// <summary>The one script of a project, which Blazor loads by itself, and the index that the script reads after a deployment.</summary>
internal static partial class PageScript
{
    public const string IndexStem = "_index";

    public static bool NeedsLoader(BuildRequest request, ProjectPlan plan) =>
        request.HasWebAssets && (plan.Usage.Has(Traits.LoadsLazily) || request.BaseUrl.Contains("//"));

    public static void AddTo(Bundle bundle, BuildRequest request, ProjectPlan plan)
    {
        var files = bundle.Placements.Where(icon => icon.Asset?.Extension == ".svg").GroupBy(icon => icon.Asset!.HashedName).ToList();
        if (files.Count > 0 && !request.IsDebug)
        {
            var index = files.Select(file => $"\"{file.Key}\":[{string.Join(',', file.Select(icon => $"\"{icon.Content}\""))}]");
            bundle.Add(new(IndexStem, ".json", Encoding.UTF8.GetBytes($"{{{string.Join(',', index)}}}")));
        }

        // A server loads the script of its WebAssembly client too.
        bool HasFiles(IconLibrary library) => library.Urls.Any(url => url.EndsWith(".svg", StringComparison.Ordinal));
        var retries =
            request is { IsApp: true, HasWebAssets: true }
            && (files.Count > 0 || plan.Libraries.Exists(HasFiles))
            && !plan.Libraries.Exists(library => library.IsApp && HasFiles(library));
        var script =
            (NeedsLoader(request, plan) ? Resource.Text("loader.js") : "")
            + (retries ? Padding().Replace(Comment().Replace(Resource.Text("retry.js"), ""), "") : "");
        if (script.Length > 0)
        {
            bundle.Add(new("iconblazor", Bundle.LoaderExtension, Encoding.UTF8.GetBytes(script)));
        }
    }

    [GeneratedRegex(@"/\*\*.*?\*/|^\s*//.*", RegexOptions.Multiline)]
    private static partial Regex Comment();

    [GeneratedRegex(@"(?<!\w)\s+|\s+(?!\w)")]
    private static partial Regex Padding();
}
