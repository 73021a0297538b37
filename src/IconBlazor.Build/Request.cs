using System.Text;
using System.Xml.Linq;
using IconBlazor.Shared;
using Microsoft.Build.Framework;

namespace IconBlazor.Build;

/// <summary>The task's inputs as the compiler reads them.</summary>
internal sealed class Request
{
    private readonly StringBuilder _text = new();

    public Request(RunIconCompiler task)
    {
        foreach (var setting in task.Settings)
        {
            Add(setting.ItemSpec, setting.GetMetadata("Value"));
        }

        string Setting(string name) => task.Settings.First(setting => setting.ItemSpec == name).GetMetadata("Value");
        Inputs.Add(Setting("Folder"));
        foreach (var set in task.Sets)
        {
            AddInput("IconSet", set.GetMetadata("FullPath"), set.GetMetadata("Name"), set.GetMetadata("Mode"), set.GetMetadata("Colors"));
        }

        foreach (var keep in task.Keeps.Select(keep => keep.ItemSpec).Where(keep => !File.Exists(keep)).Union(task.ProjectFiles.SelectMany(GlobbedKeeps)))
        {
            Add("IconKeep", keep);
        }

        foreach (var alias in task.Aliases)
        {
            Add("IconAlias", alias.ItemSpec, alias.GetMetadata("For"));
        }

        AddCode(task);
        var hasLibraries = AddReferences(task.References);
        IsNeeded = Setting("HasWebAssets") == "true" || hasLibraries || task.Sets.Length > 0 || Directory.Exists(Setting("Folder"));
    }

    /// <summary>False in a project that has nothing to do with icons, and gets these targets only by reference.</summary>
    public bool IsNeeded { get; }

    /// <summary>The files and folders that icons come from.</summary>
    public List<string> Inputs { get; } = [];

    /// <summary>The files that are searched for names.</summary>
    public List<string> Scanned { get; } = [];

    public string Text => _text.ToString();

    // MSBuild leaves "flags:*" alone, but takes "arrow-*" and "*" for file globs, so those are read from the XML.
    private static IEnumerable<string> GlobbedKeeps(string project) => !File.Exists(project) || !File.ReadAllText(project).Contains("IconKeep") ? [] : XDocument.Load(project)
        .Descendants()
        .Where(element => element.Name.LocalName == "IconKeep")
        .SelectMany(element => ((string?)element.Attribute("Include") ?? "").Split(';'))
        .Select(pattern => pattern.Trim())
        .Where(pattern => pattern.Contains('*') && !pattern.Contains('(') && pattern.LastIndexOf(':') <= 1);

    private void AddCode(RunIconCompiler task)
    {
        var generated = Path.GetFullPath(task.IntermediateDirectory).TrimEnd(Path.DirectorySeparatorChar) + Path.DirectorySeparatorChar;
        var code = task.Code
            .Where(item => Path.GetExtension(item.ItemSpec).ToLowerInvariant() is ".cs" or ".razor" or ".cshtml")
            .Select(item => item.GetMetadata("FullPath"))
            .Where(path => !path.StartsWith(generated, StringComparison.Ordinal) && File.Exists(path));
        foreach (var path in code.Union(task.DataFiles.Select(item => item.GetMetadata("FullPath"))).OrderBy(path => path, StringComparer.Ordinal))
        {
            AddScan(path);
        }
    }

    private bool AddReferences(ITaskItem[] references)
    {
        var hasLibraries = false;
        foreach (var reference in references.Where(reference => reference.GetMetadata("FrameworkReferenceName").Length == 0))
        {
            var assembly = reference.GetMetadata("FullPath");
            var library = Path.ChangeExtension(assembly, ".iconblazor");
            if (File.Exists(library))
            {
                AddInput("Library", library);
                hasLibraries = true;
            }

            if (reference.GetMetadata("ReferenceSourceTarget") == "ProjectReference" && reference.GetMetadata("Filename") != "IconBlazor" && File.Exists(assembly))
            {
                AddScan(assembly);
            }
        }

        return hasLibraries;
    }

    private void AddInput(params string[] record)
    {
        Add(record);
        Inputs.Add(record[1]);
    }

    private void AddScan(string path)
    {
        Add("Scan", path);
        Scanned.Add(path);
    }

    private void Add(params string[] record) => _text.Append(Records.Format(record));
}
