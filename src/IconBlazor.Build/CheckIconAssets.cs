using System.Runtime.Serialization.Json;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using Microsoft.Build.Framework;

namespace IconBlazor.Build;

/// <summary>
/// Fails the build unless the SDK serves each URL that the catalog holds. It reads the manifest that the app will run with,
/// and not our own items, so that it also holds for an SDK that ignores those.
/// </summary>
public sealed class CheckIconAssets : Microsoft.Build.Utilities.Task
{
    /// <summary>The URLs, relative to the app's base.</summary>
    public string[] Urls { get; set; } = [];

    /// <summary>The app's bundle of scoped CSS, whose import of our style sheet must be served too.</summary>
    public string[] StyleBundles { get; set; } = [];

    /// <summary>The path of <c>staticwebassets.development.json</c>.</summary>
    public string Manifest { get; set; } = "";

    /// <summary>The routes that <c>MapStaticAssets</c> will have; none before SDK 9.</summary>
    public string[] Routes { get; set; } = [];

    /// <summary>The SDK's version.</summary>
    public string Sdk { get; set; } = "";

    /// <inheritdoc />
    public override bool Execute()
    {
        var files = ReadManifest();

        // A library's routes start with its base path, and its own manifest's files do not.
        var routed = new HashSet<string>(Routes.Select(route => route.Substring(route.LastIndexOf('/') + 1)));
        bool IsRouted(string url) => routed.Count == 0 || routed.Contains(url.Substring(url.LastIndexOf('/') + 1));

        var imports = StyleBundles
            .Where(File.Exists)
            .Select(bundle => Regex.Match(File.ReadAllText(bundle), "_content/IconBlazor/[^'\"]+").Value)
            .Where(url => url.Length > 0);
        var missing = Urls.Concat(imports).Where(url => !files.Contains(url) || !IsRouted(url)).ToList();
        if (missing.Count > 0)
        {
            Log.Report(Problems.NotServed(missing[0], missing.Count - 1, Sdk).At(""));
        }

        return missing.Count == 0;
    }

    private static void Collect(XElement? node, string path, HashSet<string> files)
    {
        if (node?.Element("Asset")?.HasElements == true)
        {
            files.Add(path.TrimStart('/'));
        }

        // The reader names an element "item" where the JSON name is no XML name.
        foreach (var child in node?.Element("Children")?.Elements() ?? [])
        {
            Collect(child, $"{path}/{(string?)child.Attribute("item") ?? child.Name.LocalName}", files);
        }
    }

    private HashSet<string> ReadManifest()
    {
        var files = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        try
        {
            using var reader = JsonReaderWriterFactory.CreateJsonReader(File.ReadAllBytes(Manifest), XmlDictionaryReaderQuotas.Max);
            Collect(XElement.Load(reader).Element("Root"), "", files);
        }
        catch (Exception e) when (e is IOException or ArgumentException or XmlException)
        {
            Log.LogMessage(MessageImportance.Normal, "IconBlazor cannot read the manifest of static web assets: {0}", e.Message);
        }

        return files;
    }
}
