using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using Microsoft.Build.Framework;

namespace IconBlazor.Build;

/// <summary>
/// MSBuild leaves the IconKeep "flags:*" alone, but takes "arrow-*" and "*" for file globs, and makes no item where no file matches.
/// The same goes for an IconFont that is a URL. So those patterns are read from the XML of the project and of the files that it imports.
/// </summary>
internal sealed class GlobbedItems
{
    private readonly HashSet<string> _read = [];
    private readonly Dictionary<string, string> _properties = new(StringComparer.OrdinalIgnoreCase);

    private readonly (string Item, string Metadata) _sought;

    /// <param name="files">The project file, and then its <c>Directory.Build</c> files.</param>
    /// <param name="item">The type of the items.</param>
    /// <param name="flag">The metadata to read with each.</param>
    public GlobbedItems(string[] files, string item, string flag)
    {
        _sought = (item, flag);
        _properties["MSBuildProjectDirectory"] = files.Select(Path.GetDirectoryName).FirstOrDefault() ?? "";

        // Directory.Build.props comes first, as its properties may be in the project's imports.
        foreach (var file in files.OrderBy(file => !file.EndsWith(".props", StringComparison.OrdinalIgnoreCase)))
        {
            Read(file);
        }
    }

    private List<(string Pattern, string Flag)> Patterns { get; } = [];

    /// <summary>The items as they were written, each with whether its flag is set.</summary>
    public List<(string Pattern, bool IsSet)> Merge(IEnumerable<ITaskItem> items) =>
        [
            .. items
                .Where(item => !HasMatched(item.ItemSpec))
                .Select(item => (Pattern: item.ItemSpec, Flag: item.GetMetadata(_sought.Metadata)))
                .Union(Patterns)
                .Select(item => (item.Pattern, item.Flag.Equals("true", StringComparison.OrdinalIgnoreCase))),
        ];

    /// <summary>Whether an item is only a file that one of the patterns happened to match.</summary>
    private bool HasMatched(string item) =>
        File.Exists(item)
        && Patterns.Exists(keep =>
            Regex.IsMatch(item.Replace('\\', '/'), $"^{Regex.Escape(keep.Pattern.Replace('\\', '/')).Replace(@"\*", ".*")}$")
        );

    private void Read(string file)
    {
        if (!File.Exists(file) || !_read.Add(Path.GetFullPath(file)))
        {
            return;
        }

        var folder = Path.GetDirectoryName(Path.GetFullPath(file));
        foreach (var element in Parse(file))
        {
            if (element.Parent?.Name.LocalName == "PropertyGroup")
            {
                _properties[element.Name.LocalName] = Expand(element.Value, folder);
            }
            else if (element.Name.LocalName == "Import")
            {
                FindImports(Expand((string?)element.Attribute("Project") ?? "", folder), folder).ToList().ForEach(Read);
            }
            else if (element.Name.LocalName == _sought.Item)
            {
                var flag = (string?)element.Attribute(_sought.Metadata)
                    ?? (string?)element.Element(element.Name.Namespace + _sought.Metadata)
                    ?? "";
                var patterns = Expand((string?)element.Attribute("Include") ?? "", folder).Split(';').Select(pattern => pattern.Trim());
                Patterns.AddRange(patterns.Where(IsFileGlob).Select(pattern => (pattern, flag)));
            }
        }
    }

    private static bool IsFileGlob(string pattern) => pattern.Contains('*') && !pattern.Contains('(') && pattern.LastIndexOf(':') <= 1;

    private static IEnumerable<XElement> Parse(string file)
    {
        try
        {
            return XDocument.Load(file).Descendants();
        }
        catch (XmlException)
        {
            // MSBuild cannot have imported this unreadable file, because that would have stopped the build.
            return [];
        }
    }

    private static IEnumerable<string> FindImports(string import, string folder)
    {
        if (Regex.Match(import, @"Get\w+OfFileAbove\(.*?([\w.-]+\.(props|targets))") is { Success: true } above)
        {
            return DiskPath.Upward(folder).Skip(1).Select(parent => Path.Combine(parent, above.Groups[1].Value)).Where(File.Exists).Take(1);
        }

        return from part in import.Replace('\\', '/').Split(';')
            where part.Trim().Length > 0 && part.IndexOfAny(['$', '"', '<', '>', '|']) < 0
            let path = Path.Combine(folder, part.Trim())
            where Directory.Exists(Path.GetDirectoryName(path))
            from file in Directory.GetFiles(Path.GetDirectoryName(path), Path.GetFileName(path))
            select file;
    }

    private string Expand(string text, string folder) => Regex.Replace(text, @"\$\((\w+)\)", use => use.Groups[1].Value switch
            {
                "MSBuildThisFileDirectory" => folder + Path.DirectorySeparatorChar,
                var name => _properties.TryGetValue(name, out var value) ? value : use.Value,
            });
}
