using System.Text.RegularExpressions;
using Microsoft.Build.Framework;

namespace IconBlazor.Build;

/// <summary>Has the fonts of the <c>IconFont</c> items cut, and says which of the app's static web assets give way to new ones.</summary>
public sealed class CutFonts : CompilerTask
{
    private const string Fingerprint = "#[.{fingerprint}]";

    private static readonly Regex Token = new(@"#\[(?<text>[^\]]*)\](?<mark>[!?]?)");

    /// <summary>All static web assets.</summary>
    public ITaskItem[] WebAssets { get; set; } = [];

    /// <summary>Their endpoints, from SDK 9 on.</summary>
    public ITaskItem[] Endpoints { get; set; } = [];

    /// <summary>Whether the SDK knows fingerprint tokens, as it does from version 9.</summary>
    public bool HasFingerprints { get; set; }

    /// <summary>The project's compiled assembly.</summary>
    public ITaskItem[] Assembly { get; set; } = [];

    /// <summary>The referenced assemblies.</summary>
    public ITaskItem[] References { get; set; } = [];

    /// <summary>The style sheets that have been rewritten, and their compressed copies.</summary>
    [Output]
    public ITaskItem[] ReplacedAssets { get; private set; } = [];

    /// <summary>The endpoints of those.</summary>
    [Output]
    public ITaskItem[] ReplacedEndpoints { get; private set; } = [];

    /// <summary>The cut fonts and the new style sheets, each with its <c>RelativePath</c>.</summary>
    [Output]
    public ITaskItem[] NewAssets { get; private set; } = [];

    private protected override void Run()
    {
        var built = new Exchange(OutputDirectory, "build").RequestPath;
        var assets = WebAssets.Where(IsSource).ToLookup(asset => UrlOf(asset, token => ""));
        var files = assets
            .SelectMany(same =>
                same.Select(asset => new WebAsset(
                    same.Key,
                    asset.FullPath(),
                    asset.GetMetadata("SourceType") == "Package" ? asset.GetMetadata("SourceId") : ""
                ))
            )
            .ToList();
        var request = File.Exists(built) ? File.ReadAllText(built) : "";
        if (request.Length == 0 || !(files.Exists(file => file.IsFont) || RequestFile.Parse(request).Fonts.Count > 0))
        {
            return;
        }

        var assemblies = Assembly
            .Concat(References.Where(MayDrawIcons))
            .Select(file => new WebAsset("", file.FullPath(), file.GetMetadata("NuGetPackageId")))
            .ToList();
        var inputs = files
            .Concat(assemblies)
            .Select(file => file.Path)
            .Concat(RequestFile.Parse(request).Scanned)
            .Concat(RequestFile.Parse(request).Libraries);
        request += string.Concat(
            files
                .Select(file => file.Format(nameof(RequestFile.WebAssets)))
                .Concat(assemblies.Select(file => file.Format(nameof(RequestFile.Assemblies))))
        );
        var exchange = new Exchange(OutputDirectory, "fonts");
        var result = Compile(exchange, "fonts", request, new(Stamp.Of(request, [CompilerProcess.AssemblyIn(Tools), .. inputs]), ""));

        var replaced = new HashSet<string>(result.Assets.SelectMany(asset => assets[asset.HashedName]).Select(Items.FullPath));
        ReplacedAssets =
        [
            .. WebAssets.Where(asset => replaced.Contains(asset.FullPath()) || replaced.Contains(asset.GetMetadata("RelatedAsset"))),
        ];
        replaced.UnionWith(ReplacedAssets.Select(Items.FullPath));
        ReplacedEndpoints = [.. Endpoints.Where(endpoint => replaced.Contains(endpoint.GetMetadata("AssetFile")))];
        NewAssets = [.. result.Assets.Select(asset => Describe(asset, assets[asset.HashedName].FirstOrDefault()))];
    }

    // A page that only the build serves is read for its classes. The build's list for a service worker is not the published one.
    private static bool IsSource(ITaskItem asset) =>
        asset.GetMetadata("AssetRole") != "Alternative"
        && (asset.GetMetadata("AssetKind") != "Build" || asset.GetMetadata("Extension") == ".html")
        && File.Exists(asset.FullPath());

    private static bool MayDrawIcons(ITaskItem reference) =>
        reference.GetMetadata("FrameworkReferenceName").Length == 0
        && !Regex.IsMatch(
            reference.GetMetadata("Filename"),
            @"^(System\.|Microsoft\.(AspNetCore|Extensions|EntityFrameworkCore|CodeAnalysis)|IconBlazor$)"
        );

    private static string UrlOf(ITaskItem asset, MatchEvaluator token)
    {
        var basePath = asset.GetMetadata("SourceType") is "Discovered" or "Computed" ? "" : asset.GetMetadata("BasePath");
        return $"{basePath}/{Token.Replace(asset.GetMetadata("RelativePath"), token)}".Replace('\\', '/').TrimStart('/');
    }

    // A sheet gets the fingerprint of its new content, unless other files have been written with its old one in them.
    private ITaskItem Describe(AssetFile asset, ITaskItem? sheet)
    {
        var item = Items.Of(asset.Path);
        string Keep(Match token) =>
            token.Groups["mark"].Value == "!" && sheet.GetMetadata("AssetTraitName") == "ScopedCss"
                ? Regex.Replace(token.Groups["text"].Value, @"\{[^}]*\}", sheet.GetMetadata("Fingerprint"))
                : Fingerprint + token.Groups["mark"].Value;
        item.SetMetadata(
            "RelativePath",
            sheet is not null ? UrlOf(sheet, Keep)
                : HasFingerprints ? Regex.Replace(asset.HashedName, @"\.\w+(?=\.woff2$)", Fingerprint + "!")
                : asset.HashedName
        );
        return item;
    }
}
